#pragma once

#include "jinc/pixel_format.hpp"

namespace jinc::detail {

/// Along one axis, sample k lies at pixel origin + step * k of the picture.
struct GridAxis {
  int step = 1;
  double origin = 0;

  /// Its even samples for phase 0, and its odd ones for phase 1.
  constexpr GridAxis every_other(int phase) const { return {2 * step, origin + phase * step}; }
  friend constexpr bool operator==(const GridAxis&, const GridAxis&) = default;
};

/// Where a component's samples lie in the picture.
struct Grid {
  GridAxis x{};
  GridAxis y{};

  friend constexpr bool operator==(const Grid&, const Grid&) = default;
};

constexpr Grid chroma_grid(const PixelFormat& format) {
  const auto axis = [](int step, bool centered) {
    return GridAxis{step, centered ? (step - 1) / 2.0 : 0};
  };
  return {axis(format.chroma_step_x, format.siting == Siting::centered),
          axis(format.chroma_step_y, format.siting != Siting::top_left)};
}

}  // namespace jinc::detail
