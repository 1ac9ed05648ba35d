#include "plot/color_scale.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace jinc::plot {
namespace {

using Ramp = std::array<Color, 5>;

constexpr Ramp blue_to_red{{{22, 62, 140}, {104, 160, 214}, white, {238, 134, 100}, {150, 16, 34}}};
constexpr Ramp dark_to_light{
    {{20, 14, 54}, {52, 74, 142}, {36, 144, 146}, {122, 204, 104}, {253, 238, 130}}};

/// Few shades keep the PNG small; the eye cannot tell this many apart.
constexpr double shades = 64;

Color shade(const Ramp& ramp, double part) {
  const double position = std::round(std::clamp(part, 0.0, 1.0) * shades) / shades * 4;
  const auto index = std::min(static_cast<std::size_t>(position), ramp.size() - 2);
  const auto mix = [&](std::uint8_t Color::*channel) {
    const double weight = position - static_cast<double>(index);
    return static_cast<std::uint8_t>(
        std::lround(std::lerp(ramp[index].*channel, ramp[index + 1].*channel, weight)));
  };
  return {mix(&Color::red), mix(&Color::green), mix(&Color::blue)};
}

}  // namespace

Color ColorScale::color_of(double value) const {
  if (!diverging) return shade(dark_to_light, values.part(value));
  return shade(blue_to_red, 0.5 + std::copysign(std::sqrt(std::abs(value) / values.to), value) / 2);
}

void ColorScale::draw_bar(Canvas& canvas, Box plot) const {
  const Axes bar{{plot.right() + 14, plot.top, 14, plot.height}, {}, values};
  canvas.paint(bar.box,
               [&](int, int y) { return color_of(values.value(1 - (y + 0.5) / plot.height)); });
  canvas.outline(bar.box, {muted});
  for (const double tick : values.ticks(plot.height, 30)) {
    const Point foot = bar.at(1, tick);
    canvas.rule(foot, {foot.x + 5, foot.y}, {muted});
    canvas.text({foot.x + 8, foot.y}, tick_text(tick), {.size = 12, .room = 58});
  }
  canvas.text({bar.box.left, plot.top - 18}, values.label, {.size = 13, .bold = true});
}

}  // namespace jinc::plot
