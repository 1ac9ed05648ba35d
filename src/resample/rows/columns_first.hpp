#pragma once

#include "resample/rows/lanes.hpp"

namespace jinc::detail::resample {

/// One output row's vertical filters, from some term on, for one channel.
template <class L>
struct VerticalPass {
  const typename L::Element* const* rows;
  int row_count;
  /// Pairs of rows at the top whose mirror images at the bottom have the same taps.
  int folded_pairs;
  int channel_offset;
  const std::uint32_t* taps;
  int term;
};

/// Filters the rows vertically by `Count` terms at once, into their sheets.
template <class L, int Count, bool Folds>
[[gnu::noinline]] void filter_columns(const State& state, const VerticalPass<L>& pass) {
  using E = typename L::Element;
  const int stride = state.workspace.sheet_stride;
  const int tap_stride = state.header.rank * L::pair_words;
  const std::uint32_t* const first_taps = pass.taps + pass.term * L::pair_words;
  std::uint32_t* const sheet =
      state.at<std::uint32_t>(state.workspace.sheets) + pass.term * L::pair_words / 2 * stride;
  // Copies that the stores cannot change, so that they leave the loop.
  const E* const* const first_row = pass.rows;
  const E* const* const end_row = pass.rows + pass.row_count;
  const E* const* const end_folded = pass.rows + (Folds ? 2 * pass.folded_pairs : 0);
  const E* const* const end_plain = end_row - (end_folded - first_row);
  const std::ptrdiff_t columns = state.workspace.columns;
  const std::ptrdiff_t channel_offset = pass.channel_offset;
  std::uint32_t shift[Count];
  JINC_UNROLLED
  for (int k = 0; k < Count; ++k) shift[k] = state.table[header_words + pass.term + k];

  for (std::ptrdiff_t x = 0; x < columns; x += L::width) {
    typename L::Columns sums[Count];
    JINC_UNROLLED
    for (int k = 0; k < Count; ++k) sums[k] = L::start(shift[k]);
    const std::uint32_t* taps = first_taps;
    const auto add = [&](const typename L::Rows& both) JINC_INLINE_LAMBDA {
      JINC_UNROLLED
      for (int k = 0; k < Count; ++k)
        sums[k] = L::add_rows(sums[k], both, taps + k * L::pair_words);
      taps += tap_stride;
    };
    const std::ptrdiff_t at = channel_offset + x;
    const E* const* row = first_row;
    if constexpr (Folds) {
      const E* const* mirror = end_row;
      do {
        add(L::load_folded(row[0] + at, row[1] + at, mirror[-1] + at, mirror[-2] + at));
        mirror -= 2;
      } while ((row += 2) < end_folded);
      if (row < end_plain) add(L::load_rows(row[0] + at, row[1] + at));
    } else {
      do {
        add(L::load_rows(row[0] + at, row[1] + at));
      } while ((row += 2) < end_plain);
    }
    JINC_UNROLLED
    for (int k = 0; k + 1 < Count; k += 2) {
      L::store_two(sheet + k / 2 * L::pair_words * stride + x, stride, sums[k], sums[k + 1],
                   shift + k);
    }
    if constexpr (Count % 2 != 0) {
      L::store_one(reinterpret_cast<E*>(sheet + Count / 2 * L::pair_words * stride) + x,
                   sums[Count - 1], shift[Count - 1]);
    }
  }
}

/// An output midway between two rows has the same taps above and below, as at 2:1 or 4:1. Adding
/// the rows first then halves the products, and int16 sums come out the same.
template <class L>
int count_folded_pairs(const State& state, const std::uint32_t* taps) {
  const int count = state.rows_under_kernel;
  const int rank = state.header.rank;
  if (count % 2 != 0 || state.header.max_value > 32767) return 0;
  for (int pair = 0; pair < count / 4; ++pair) {
    for (int k = 0; k < rank; ++k) {
      const std::uint32_t mirrored = taps[(count / 2 - 1 - pair) * rank + k];
      if (taps[pair * rank + k] != (mirrored << 16 | mirrored >> 16)) return 0;
    }
  }
  return count / 4;
}

/// The sums of a group of outputs.
template <class L>
struct Group {
  using E = typename L::Element;
  static constexpr int pairs = group_outputs / 2;

  typename L::Pair sums[pairs]{};
  std::ptrdiff_t starts[pairs];

  /// Adds the windows on a sheet that has `PerColumn` elements to a column, and moves `taps` on.
  /// `Words` is their length, or 0 if that is `words`.
  template <int PerColumn, int Words>
  JINC_INLINE void add_sheet(const E* sheet, int words, const std::uint32_t*& taps) {
    constexpr int step = pair_step * 4 / sizeof(E);
    if constexpr (Words == 0) {
      const E* const end = sheet + words * (4 / sizeof(E));
      do {
        add_sheet<PerColumn, pair_step>(sheet, 0, taps);
      } while ((sheet += step) != end);
    } else if constexpr (requires { L::loads_ahead; }) {
      JINC_UNROLLED
      for (int i = 0; i < Words / pair_step; ++i, taps += group_outputs * pair_step) {
        const E* windows[pairs];
        JINC_UNROLLED
        for (int pair = 0; pair < pairs; ++pair)
          windows[pair] = sheet + i * step + PerColumn * starts[pair];
        L::add_pairs(sums, windows, taps);
      }
    } else {
      JINC_UNROLLED
      for (int pair = 0; pair < pairs; ++pair) {
        const E* const window = sheet + PerColumn * starts[pair];
        JINC_UNROLLED
        for (int i = 0; i < Words / pair_step; ++i) {
          sums[pair] = L::add_pair(sums[pair], window + i * step,
                                   taps + (i * group_outputs + 2 * pair) * pair_step);
        }
      }
      taps += group_outputs * Words;
    }
  }
};

/// Sums each output's window on all sheets. `Window` is its length, or 0 for the table's.
template <class L, int Window>
void sum_windows(const State& state, typename L::Element* result) {
  using E = typename L::Element;
  constexpr int per_word = 4 / sizeof(E);
  const Sections& sections = state.sections;
  constexpr int odd_window = (Window / 2 + pair_step - 1) / pair_step * pair_step;
  const int words = sections.window_words;
  const int odd_words = sections.odd_words;
  const bool has_odd_sheet = per_word == 2 && sections.odd_words != 0;
  const std::ptrdiff_t stride = per_word * state.workspace.sheet_stride;
  const E* const first_sheet = state.at<E>(state.workspace.sheets);
  const E* const end_sheet = first_sheet + sections.sheets * stride;
  const std::int32_t* starts = state.at<std::int32_t>(state.workspace.starts);
  const std::uint32_t* const first_taps = state.table + sections.x_taps;
  const std::uint32_t* const end_taps = state.table + sections.y_taps;
  const int shift = state.header.shift;
  const std::uint32_t* taps = first_taps;
  for (const E* const end = result + state.header.x.output; result < end; result += group_outputs) {
    Group<L> group;
    JINC_UNROLLED
    for (int pair = 0; pair < group.pairs; ++pair) group.starts[pair] = starts[2 * pair];
    starts += group_outputs;
    // The smallest terms first, which keeps float sums accurate.
    if (has_odd_sheet) group.template add_sheet<1, odd_window>(end_sheet, odd_words, taps);
    const E* sheet = end_sheet;
    do {
      sheet -= stride;
      group.template add_sheet<per_word, Window>(sheet, words, taps);
    } while (sheet != first_sheet);
    L::store_group(result, group.sums, shift);
    if (taps == end_taps) taps = first_taps;
  }
}

template <class L>
void resample_columns_first(const State& state, int output_row) {
  using E = typename L::Element;
  // Where code size counts for more than speed, or there is nothing to gain.
  constexpr bool is_plain = L::width < 8 || !std::is_integral_v<E>;
  const Workspace& layout = state.workspace;
  VerticalPass<L> pass{state.at<const E*>(layout.weights),
                       state.rows_under_kernel,
                       0,
                       0,
                       state.table + state.sections.y_taps +
                           output_row % state.header.y.phases * state.sections.y_stride,
                       0};
  if constexpr (!is_plain) pass.folded_pairs = count_folded_pairs<L>(state, pass.taps);
  auto* sum = sum_windows<L, 0>;
  if constexpr (!is_plain) {
    // Three lobes, when enlarging and when shrinking by up to 2.6.
    unroll<4>([&](auto index) JINC_INLINE_LAMBDA {
      constexpr int window = (index + 2) * pair_step;
      if (state.sections.window == window) sum = sum_windows<L, window>;
    });
  }
  for (int c = 0; c < state.channels; ++c) {
    pass.channel_offset = c * layout.channel_stride;
    for_each_pass<L, L::most_terms>(state.header.rank,
                                    [&](int term, auto count) JINC_INLINE_LAMBDA {
                                      pass.term = term;
                                      if constexpr (!is_plain) {
                                        if (pass.folded_pairs != 0)
                                          return filter_columns<L, count, true>(state, pass);
                                      }
                                      filter_columns<L, count, false>(state, pass);
                                    });
    sum(state, state.at<E>(layout.result) + c * layout.outputs);
  }
}

}  // namespace jinc::detail::resample
