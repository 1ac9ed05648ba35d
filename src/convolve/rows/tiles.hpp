#pragma once

#include "convolve/rows/lanes.hpp"

namespace jinc::detail {

/// Runs a two-stage filter in tiles, which keeps the rows between the stages small and in cache.
/// vertical(ring, tile, length) runs once for each phase, then horizontal(tile, x, length).
template <class L, class In, class Vertical, class Horizontal>
JINC_INLINE void for_each_tile(const StreamState& state, int length, int line_stride,
                               const Vertical& vertical, const Horizontal& horizontal) {
  const Layout& layout = state.layout;
  const In* ring = state.at<In>(layout.ring) + layout.ring_trim * layout.step;
  auto* tile = reinterpret_cast<typename L::Middle*>(state.memory + layout.tile);
  int tile_length = line_stride - layout.overlap;
  // Whole runs of vectors, if there is more than one tile.
  if (tile_length < length) tile_length &= tile_length < 256 ? -widest_vector : -128;
  for (int next = 0; next < length; next += tile_length) {
    const int x = length - next < widest_vector ? length - widest_vector : next;
    const int count = length - x < tile_length ? length - x : tile_length;
    for (int phase = 0; phase < layout.ring_phases; ++phase) {
      vertical(ring + phase * layout.ring_phase_stride + x,
               tile + phase * layout.lines * layout.line_stride, count + layout.overlap);
    }
    horizontal(tile, x, count);
  }
}

}  // namespace jinc::detail
