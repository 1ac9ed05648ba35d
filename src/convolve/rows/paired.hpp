#pragma once

#include "convolve/rows/strands.hpp"

// Mirrored horizontal sums in float, for vectors so wide that every unaligned load crosses a cache
// line and loads are the limit. With even and odd samples apart, what the odd outputs need for one
// tap is what the even ones need for the next, so each load serves twice. The order of operations,
// and so every pixel, is that of weighted_sums().
//
// Such lanes have zip(even, odd), which interleaves the two in place, and load_once.
namespace jinc::detail {

template <class L>
concept Zips = requires(typename L::Value value) {
  L::zip(value, value);
};

template <class L>
JINC_INLINE bool suits_pairs(const StreamState& state) {
  return state.stages.horizontal.mirrored && state.layout.step == 1 &&
         state.layout.ring_phases == 1;
}

/// Adds one line's products for 2 * Pairs vectors of output; `at` finds a sample by its column.
template <class L, int Pairs, class At>
JINC_INLINE void add_paired_line(typename L::Sum (&sums)[2 * Pairs], const At& at, int first,
                                 int last, const std::uint32_t* tap_words) {
  using Value = typename L::Value;
  typename L::Sum own[2 * Pairs];
  Value near[Pairs];
  Value far[Pairs];
  JINC_UNROLLED
  for (int v = 0; v < Pairs; ++v) {
    own[2 * v] = own[2 * v + 1] = L::zero();
    near[v] = L::load(at(first) + v * L::width);
    far[v] = L::load(at(last + 1) + v * L::width);
  }
  const auto add_tap = [&](const float* next_near, const float* next_far) JINC_INLINE_LAMBDA {
    const Value tap = L::broadcast(tap_words++);
    JINC_UNROLLED
    for (int v = 0; v < Pairs; ++v) {
      const Value odd_near = L::load_once(next_near + v * L::width);
      const Value even_far = L::load_once(next_far + v * L::width);
      own[2 * v] = L::add_product(own[2 * v], L::add(near[v], even_far), {tap, tap});
      own[2 * v + 1] = L::add_product(own[2 * v + 1], L::add(odd_near, far[v]), {tap, tap});
      near[v] = odd_near;
      far[v] = even_far;
    }
  };
  // Two columns on is the next sample of the same half.
  const float* nears[2] = {at(first + 1), at(first + 2)};
  const float* fars[2] = {at(last), at(last - 1)};
  for (; first + 1 < last; first += 2, last -= 2) {
    add_tap(nears[0]++, fars[0]--);
    add_tap(nears[1]++, fars[1]--);
  }
  if (first <= last) add_tap(nears[0], fars[0]);
  JINC_UNROLLED
  for (int i = 0; i < 2 * Pairs; ++i) sums[i] = L::add(sums[i], own[i]);
}

template <class L>
struct PairOf {
  static constexpr int width = 2 * L::width;
};

/// Moves each line of the tile one down, into its even and then its odd samples.
template <class L, class Out>
[[gnu::noinline]] void sum_pairs(const StreamState& state, float* tile, Out* to, int length) {
  const Stage stage = state.stages.horizontal;
  const std::ptrdiff_t stride = state.layout.line_stride;
  const std::ptrdiff_t half = stride / 2;
  for (int index = stage.lines - 1; index >= 0; --index) {
    float* line = tile + index * stride;
    split_by<L, 2, float>(
        line, line + stride, line + stride + half, nullptr, nullptr,
        (length + state.layout.overlap + widest_vector - 1) / widest_vector * (widest_vector / 2));
  }

  const std::uint32_t* words = state.table + stage.offset;
  const int first = *state.at<std::int32_t>(state.layout.column_offsets);
  for_each_vector<PairOf<L>, 3>(length, [&]<int Pairs>(std::ptrdiff_t x) JINC_INLINE_LAMBDA {
    const typename L::Finish finish = L::finish(words, output_range<L>(state));
    typename L::Sum sums[2 * Pairs];
    JINC_UNROLLED
    for (int i = 0; i < 2 * Pairs; ++i) sums[i] = L::start(finish);
    for (int index = 0; index < stage.lines; ++index) {
      const float* line = tile + (index + 1) * stride;
      const auto at = [&](int column)
                          JINC_INLINE_LAMBDA { return line + (column & 1) * half + (column >> 1); };
      const int column = static_cast<int>(x) + first;
      add_paired_line<L, Pairs>(sums, at, column, column + stage.length - 1,
                                words + 2 + index * (stage.taps + stage.taps % 2));
    }
    JINC_UNROLLED
    for (int v = 0; v < Pairs; ++v) L::zip(sums[2 * v], sums[2 * v + 1]);
    store_run<L>(to + x, sums, finish);
  });
}

}  // namespace jinc::detail
