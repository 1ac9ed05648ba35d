#pragma once

#include "plot/axes.hpp"

namespace jinc::plot {

struct ColorScale {
  Axis values;
  /// Blue through white to red, for values that are symmetric about 0. The colour deepens with the
  /// square root, so that a kernel's faint outer rings show. Otherwise it runs from dark to light.
  bool diverging = false;

  Color color_of(double value) const;
  /// To the right of the plot that it explains.
  void draw_bar(Canvas& canvas, Box plot) const;
};

}  // namespace jinc::plot
