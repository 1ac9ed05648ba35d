#pragma once

#include <span>
#include <string>
#include <vector>

#include "plot/canvas.hpp"

namespace jinc::plot {

/// The values at the left and right, or at the bottom and top, of a plot.
struct Axis {
  double from = 0;
  double to = 1;
  const char* label = "";
  double least_step = 0;  ///< Between ticks; 1 for an axis of whole numbers.

  /// 0 at `from` and 1 at `to`.
  double part(double value) const { return (value - from) / (to - from); }
  double value(double part) const { return from + part * (to - from); }
  /// Round values, no more than fit `pixels` at `spacing` apart.
  std::vector<double> ticks(double pixels, double spacing) const;
};

/// A short number with a true minus sign.
std::string tick_text(double value, int digits = 6);

struct LegendEntry {
  std::string label;
  Pen pen;
};

/// A box on the canvas, in the units of what it shows. Its labels lie outside it.
struct Axes {
  Box box;
  Axis x;
  Axis y;

  Point at(double x_value, double y_value) const;

  void draw_grid(Canvas& canvas) const;
  void draw_frame(Canvas& canvas, const std::string& title) const;
  /// Opposite the title.
  void draw_note(Canvas& canvas, const std::string& note) const;
  /// In a line below the x axis.
  void draw_legend(Canvas& canvas, std::span<const LegendEntry> entries) const;
};

}  // namespace jinc::plot
