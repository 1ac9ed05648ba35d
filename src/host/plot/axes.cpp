#include "plot/axes.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/number_text.hpp"

namespace jinc::plot {
namespace {

constexpr double x_spacing = 48;
constexpr double tick_length = 4;

/// A square plot gets the same ticks on both axes.
double y_spacing(Box box) { return box.width == box.height ? x_spacing : 30; }

}  // namespace

std::vector<double> Axis::ticks(double pixels, double spacing) const {
  const auto [low, high] = std::minmax(from, to);
  const double least = std::max((high - low) * spacing / pixels, least_step);
  const double decade = std::pow(10, std::floor(std::log10(least)));
  const double step = decade * (least <= decade       ? 1
                                : least <= 2 * decade ? 2
                                : least <= 5 * decade ? 5
                                                      : 10);
  std::vector<double> values;
  const auto first = static_cast<long>(std::ceil(low / step - 1e-9));
  const auto last = static_cast<long>(std::floor(high / step + 1e-9));
  for (long i = first; i <= last; ++i) values.push_back(static_cast<double>(i) * step);
  return values;
}

std::string tick_text(double value, int digits) {
  std::string text = analysis::significant(value, digits);
  for (std::size_t at = 0; (at = text.find('-')) != text.npos;) text.replace(at, 1, "−");
  return text;
}

Point Axes::at(double x_value, double y_value) const {
  return {box.left + x.part(x_value) * box.width, box.bottom() - y.part(y_value) * box.height};
}

void Axes::draw_grid(Canvas& canvas) const {
  for (const double tick : x.ticks(box.width, x_spacing)) {
    canvas.rule(at(tick, y.from), at(tick, y.to), {faint});
  }
  for (const double tick : y.ticks(box.height, y_spacing(box))) {
    canvas.rule(at(x.from, tick), at(x.to, tick), {faint});
  }
}

void Axes::draw_frame(Canvas& canvas, const std::string& title) const {
  canvas.outline(box, {muted});
  canvas.text({box.left, box.top - 18}, title, {.size = 15, .bold = true});

  for (const double tick : x.ticks(box.width, x_spacing)) {
    const Point foot = at(tick, y.from);
    canvas.rule(foot, {foot.x, foot.y + tick_length + 1}, {muted});
    canvas.text({foot.x, foot.y + 15}, tick_text(tick), {12, Align::centre});
  }
  canvas.text({box.centre().x, box.bottom() + 35}, x.label, {13, Align::centre, muted});

  double widest = 0;
  for (const double tick : y.ticks(box.height, y_spacing(box))) {
    const Point foot = at(x.from, tick);
    const TextStyle style{.size = 12, .align = Align::right, .room = 58};
    canvas.rule({foot.x - tick_length - 1, foot.y}, foot, {muted});
    canvas.text({foot.x - 8, foot.y}, tick_text(tick), style);
    widest = std::max(widest, std::min(canvas.text_width(tick_text(tick), style), style.room));
  }
  canvas.text({box.left - widest - 23, box.centre().y}, y.label,
              {.size = 13, .align = Align::centre, .color = muted, .upwards = true});
}

void Axes::draw_note(Canvas& canvas, const std::string& note) const {
  canvas.text({box.right(), box.top - 18}, note, {12, Align::right, muted});
}

void Axes::draw_legend(Canvas& canvas, std::span<const LegendEntry> entries) const {
  constexpr double sample = 20;
  constexpr double gap = 14;
  const TextStyle style{.size = 12};
  const auto width_of = [&](const LegendEntry& entry) {
    return sample + 5 + canvas.text_width(entry.label, style) + gap;
  };
  Point next{box.centre().x + gap / 2, box.bottom() + 57};
  for (const LegendEntry& entry : entries) next.x -= width_of(entry) / 2;
  for (const LegendEntry& entry : entries) {
    canvas.rule(next, {next.x + sample, next.y}, entry.pen);
    canvas.text({next.x + sample + 5, next.y}, entry.label, style);
    next.x += width_of(entry);
  }
}

}  // namespace jinc::plot
