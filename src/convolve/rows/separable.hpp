#pragma once

#include "convolve/rows/paired.hpp"
#include "convolve/rows/sliding.hpp"
#include "convolve/rows/tiles.hpp"
#include "convolve/rows/weighted_sum.hpp"

namespace jinc::detail {

/// The offsets of the ring rows that have taps, top first.
template <class L>
JINC_INLINE const std::int32_t* rows_under_taps(const StreamState& state) {
  return state.at<std::int32_t>(state.layout.row_offsets) + state.header.radius_y +
         state.header.y.first;
}

/// All vertical filters in one pass over the ring, then the sum of the horizontal ones.
template <class L, class In, class Out>
void filter_low_rank(const StreamState& state, Out* to, int length) {
  using Middle = typename L::Middle;
  const Layout& layout = state.layout;
  const Pass vertical{&state.stages.vertical, state.table, rows_under_taps<L>(state), nullptr, {}};
  const Pass horizontal{&state.stages.horizontal, state.table,
                        state.at<std::int32_t>(layout.column_offsets),
                        state.at<std::int32_t>(layout.line_offsets), output_range<L>(state)};
  for_each_tile<L, In>(
      state, length, layout.line_stride,
      [&](const In* ring, Middle* tile, int count) {
        sum_outputs<L>(ring, vertical, tile, layout.line_stride, count);
      },
      [&](Middle* tile, int x, int count) {
        if constexpr (Zips<L>) {
          if (suits_pairs<L>(state)) return sum_pairs<L>(state, tile, to + x, count);
        }
        if constexpr (Slides<L>) {
          if (state.slide_count != 0) return sum_slides<L>(state, tile, to + x, count);
        }
        sum_lines<L>(tile, horizontal, to + x, count);
      });
}

/// A horizontal filter on each ring row, summed.
template <class L, class T>
void filter_direct(const StreamState& state, T* to) {
  const Pass pass{&state.stages.horizontal, state.table,
                  state.at<std::int32_t>(state.layout.column_offsets), rows_under_taps<L>(state),
                  output_range<L>(state)};
  sum_lines<L>(state.at<T>(state.layout.ring), pass, to, state.layout.length);
}

}  // namespace jinc::detail
