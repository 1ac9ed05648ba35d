#include <algorithm>
#include <cmath>
#include <numbers>

#include "plot/color_scale.hpp"
#include "plot/panels.hpp"

namespace jinc::plot {
namespace {

using analysis::Frequency;

constexpr Pen cutoff_pen{muted, 1, 4};
constexpr Pen limit_pen{ink, 2};

double decibels(double gain) { return 20 * std::log10(std::max(std::abs(gain), 1e-300)); }

Frequency polar(double radius, double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

/// Deep enough to show the stop band's ripples, and no deeper than the gain goes.
Axis gain_axis(const analysis::Figures& figures, const char* label) {
  if (figures.peak_gain < 1e-280) return {-80, 0, label};
  const double peak = decibels(figures.peak_gain);
  const double depth = figures.stop.rings.empty()
                           ? 60
                           : std::clamp(40 - decibels(figures.stop.deviation), 60., 260.);
  const double least = std::max(decibels(figures.least_gain), peak - depth);
  const double unit = peak - least > 30 ? 10 : peak - least > 10 ? 5 : 1;
  return {unit * std::floor(least / unit - 0.01), peak + 0.04 * std::max(peak - least, 10.0),
          label};
}

/// How far out the plots go. A narrow response would be a speck in the whole spectrum.
double radius_shown(const Subject& subject, const Axis& gain) {
  double visible = 0;
  for (const analysis::Circle& circle : subject.profile.circles()) {
    if (decibels(circle.highest.height) > gain.from) visible = circle.radius;
  }
  if (const auto& design = subject.intent.design) {
    visible = std::max(visible, design->cutoff.fraction());
  }
  for (const double radius : {0.1, 0.2, 0.3, 0.4}) {
    if (visible > 0 && visible < radius) return radius;
  }
  return detail::corner_radius;
}

std::vector<double> cutoffs(const analysis::Intent& intent) {
  if (!intent.design) return {};
  std::vector<double> radii{intent.design->cutoff.fraction()};
  if (intent.design->band == Band::band_pass) {
    radii.push_back(intent.design->lower_cutoff.fraction());
  }
  return radii;
}

void draw_circle(Canvas& canvas, const Axes& axes, double radius) {
  std::vector<Point> points;
  for (int degrees = 0; degrees <= 360; degrees += 2) {
    const Frequency at = polar(radius, degrees);
    points.push_back(axes.at(at.u, at.v));
  }
  // Two tones show on every colour.
  canvas.curve(points, {white, 1.5}, axes.box);
  canvas.curve(points, {ink, 1.5, cutoff_pen.dash}, axes.box);
}

void draw_cut(Canvas& canvas, const Axes& axes, const analysis::Spectrum& spectrum, double degrees,
              Pen pen) {
  const double reach = std::min(1 / polar(1, degrees).u, axes.x.to);
  const int last = 4 * spectrum.intervals();
  std::vector<Point> points;
  for (int i = 0; i <= last; ++i) {
    const double radius = reach * i / last;
    const double level = decibels(spectrum.gain(polar(radius, degrees)));
    points.push_back(axes.at(radius, std::max(level, axes.y.value(-0.1))));
  }
  canvas.curve(points, pen, axes.box);
}

}  // namespace

void draw_response_map(Canvas& canvas, Box box, const Subject& subject) {
  const analysis::Spectrum& spectrum = subject.profile.spectrum();
  const ColorScale scale{gain_axis(subject.figures, "dB")};
  const double reach = std::min(radius_shown(subject, scale.values), 1.0);
  const Axes axes{box,
                  {-reach, reach, "horizontal frequency (1 = Nyquist)"},
                  {reach, -reach, "vertical frequency (1 = Nyquist)"}};
  // A large kernel's ripples are finer than the pixels, and would make moire if sampled once.
  const int samples = 2 + spectrum.intervals() / 300;
  canvas.paint(box, [&](int x, int y) {
    double sum = 0;
    for (int j = 0; j < samples; ++j) {
      for (int i = 0; i < samples; ++i) {
        sum += std::abs(spectrum.gain({axes.x.value((x + (i + 0.5) / samples) / box.width),
                                       axes.y.value(1 - (y + (j + 0.5) / samples) / box.height)}));
      }
    }
    return scale.color_of(decibels(sum / (samples * samples)));
  });

  for (const double radius : cutoffs(subject.intent)) draw_circle(canvas, axes, radius);
  const LegendEntry legend[] = {{"cut-off circle", {ink, 1, cutoff_pen.dash}}};
  if (subject.intent.design) axes.draw_legend(canvas, legend);
  axes.draw_frame(canvas, "Frequency response");
  scale.draw_bar(canvas, box);
}

void draw_cuts(Canvas& canvas, Box box, const Subject& subject) {
  const analysis::Spectrum& spectrum = subject.profile.spectrum();
  const Axis gain = gain_axis(subject.figures, "gain (dB)");
  const Axes axes{box, {0, radius_shown(subject, gain), "radial frequency (1 = Nyquist)"}, gain};
  axes.draw_grid(canvas);
  for (const double radius : cutoffs(subject.intent)) {
    canvas.rule(axes.at(radius, axes.y.from), axes.at(radius, axes.y.to), cutoff_pen);
  }

  // Each line is thinner than the one below it, so all three show where they agree.
  std::vector<LegendEntry> legend{{"0°", {orange, 4}}, {"22.5°", {blue, 2}}, {"45°", {plum, 1}}};
  const double thinning = spectrum.intervals() > 300 ? 0.6 : 1;
  for (int i = 0; i < 3; ++i) {
    const Pen pen{legend[i].pen.color, legend[i].pen.width * thinning};
    draw_cut(canvas, axes, spectrum, 22.5 * i, pen);
  }
  if (subject.intent.design) legend.push_back({"cut-off", cutoff_pen});
  if (const auto& asked = subject.intent.specification) {
    const Point corner = axes.at(asked->stop.fraction(), -asked->attenuation);
    const Point limit[] = {{corner.x, box.top}, corner, {box.right(), corner.y}};
    canvas.curve(limit, limit_pen, box);
    const Point pass = axes.at(asked->pass.fraction(), 0);
    const Point floor[] = {{box.left, pass.y}, pass, {pass.x, box.bottom()}};
    canvas.curve(floor, limit_pen, box);
    legend.push_back({"specification", limit_pen});
  }
  axes.draw_legend(canvas, legend);
  axes.draw_frame(canvas, "Cuts from the centre");
  if (axes.x.to < 1) axes.draw_note(canvas, "further out: below " + tick_text(gain.from) + " dB");
}

}  // namespace jinc::plot
