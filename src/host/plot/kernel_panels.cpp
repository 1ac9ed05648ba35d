#include <algorithm>
#include <cmath>

#include "plot/color_scale.hpp"
#include "plot/panels.hpp"

namespace jinc::plot {
namespace {

// These keep every scale clear of underflow and overflow.
constexpr double least_range = 1e-290;
constexpr double widest_range = 1e290;

/// Both axes of a kernel span its longer side, so that taps are square.
Axis offset_axis(Extent extent, const char* label) {
  const double half = std::max(extent.width, extent.height) / 2.0;
  return {-half, half, label, 1};
}

/// The largest tap, unless that is a centre tap that would drown the others, as in a high-pass.
double color_range(KernelView kernel) {
  const std::size_t centre = kernel.extent.area() / 2;
  double others = 0;
  for (std::size_t i = 0; i < kernel.extent.area(); ++i) {
    if (i != centre) others = std::max(others, std::abs(kernel.taps[i]));
  }
  const double middle = std::abs(kernel(0, 0));
  const double range =
      middle > 6 * others && others > 1e-6 * middle ? others : std::max(middle, others);
  return range < least_range ? 1 : std::min(range, widest_range);
}

void write_tap(Canvas& canvas, Box cell, double tap, double largest) {
  const double size = std::min(cell.width / 6.2, 16.0);
  const Color color = std::abs(tap) > 0.45 * largest ? white : ink;
  const double shown = std::abs(tap) < 1e-12 * largest ? 0 : tap;
  canvas.text(cell.centre(), tick_text(shown, 3),
              {.size = size, .align = Align::centre, .color = color, .room = cell.width - 6});
}

void draw_slice(Canvas& canvas, const Axes& axes, const std::vector<double>& taps, Pen pen) {
  const int radius = static_cast<int>(taps.size()) / 2;
  std::vector<Point> points;
  for (int x = -radius; x <= radius; ++x) points.push_back(axes.at(x, taps[x + radius]));
  canvas.curve(points, pen, axes.box);
  const double pitch = axes.box.width / (axes.x.to - axes.x.from);
  if (pitch < 6) return;
  for (const Point point : points) canvas.dot(point, pen.width + (pitch < 20 ? 0.5 : 2), pen.color);
}

}  // namespace

void draw_heat_map(Canvas& canvas, Box box, KernelView kernel) {
  constexpr double least_cell_for_text = 56;
  const double largest = color_range(kernel);
  const ColorScale scale{{-largest, largest, "tap"}, true};
  Axes axes{box, offset_axis(kernel.extent, "x (pixels)"),
            offset_axis(kernel.extent, "y (pixels)")};
  std::swap(axes.y.from, axes.y.to);

  canvas.fill(box, faint);
  for (int y = -kernel.extent.height / 2; y <= kernel.extent.height / 2; ++y) {
    for (int x = -kernel.extent.width / 2; x <= kernel.extent.width / 2; ++x) {
      const Point from = axes.at(x - 0.5, y - 0.5);
      const Point to = axes.at(x + 0.5, y + 0.5);
      const Box cell{std::round(from.x), std::round(from.y), std::round(to.x) - std::round(from.x),
                     std::round(to.y) - std::round(from.y)};
      canvas.fill(cell, scale.color_of(kernel(x, y)));
      if (to.x - from.x >= least_cell_for_text) write_tap(canvas, cell, kernel(x, y), largest);
    }
  }
  axes.draw_frame(canvas, "Kernel");
  scale.draw_bar(canvas, box);
  if (std::abs(kernel(0, 0)) > largest) {
    axes.draw_note(canvas, "centre tap " + tick_text(kernel(0, 0), 3) + " is off the scale");
  }
}

void draw_centre_slice(Canvas& canvas, Box box, KernelView kernel) {
  std::vector<double> row;
  std::vector<double> column;
  for (int x = -kernel.extent.width / 2; x <= kernel.extent.width / 2; ++x) {
    row.push_back(kernel(x, 0));
  }
  for (int y = -kernel.extent.height / 2; y <= kernel.extent.height / 2; ++y) {
    column.push_back(kernel(0, y));
  }
  const double low = std::min({0.0, std::ranges::min(row), std::ranges::min(column)});
  const double high = std::max({0.0, std::ranges::max(row), std::ranges::max(column)});
  const double margin = high - low < least_range ? 1 : 0.06 * high - 0.06 * low;
  const Axes axes{box,
                  offset_axis(kernel.extent, "offset from the centre (pixels)"),
                  {low - margin, high + margin, "tap"}};

  axes.draw_grid(canvas);
  canvas.rule(axes.at(axes.x.from, 0), axes.at(axes.x.to, 0), {muted});
  const LegendEntry legend[] = {{"centre row", {blue, 2}}, {"centre column", {orange, 3}}};
  if (column != row) {
    draw_slice(canvas, axes, column, legend[1].pen);
    axes.draw_legend(canvas, legend);
  }
  draw_slice(canvas, axes, row, legend[0].pen);
  axes.draw_frame(canvas, "Centre slice");
}

}  // namespace jinc::plot
