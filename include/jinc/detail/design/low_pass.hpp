#pragma once

#include <algorithm>

#include "jinc/design.hpp"
#include "jinc/detail/design/bessel.hpp"

// One windowed low-pass as a function of position. Frequencies are fractions of Nyquist.
namespace jinc::detail {

constexpr double window_at(const Design& design, double t) {
  constexpr double first_zero_of_j1 = 3.8317059702075125;
  if (design.window == Window::none) return 1;
  if (t >= 1) return 0;
  switch (design.window) {
    case Window::hamming: return 0.54 + 0.46 * cos_pi(t);
    case Window::blackman: return 0.42 + 0.5 * cos_pi(t) + 0.08 * cos_pi(2 * t);
    case Window::kaiser: return bessel_i0(design.beta * sqrt(1 - t * t)) / bessel_i0(design.beta);
    case Window::jinc: return jinc_function(first_zero_of_j1 * t);
    default: return 0.5 + 0.5 * cos_pi(t);
  }
}

/// The ideal 1-D low-pass.
constexpr double sinc_tap(double cutoff, double x) {
  return x == 0 ? cutoff : sin_pi(cutoff * x) / (pi * x);
}

/// The kernel of an ellipse with semi-axes a and b, less what lies past the plane's Nyquist limit.
/// The closed form would fold that part back, and so double the gain of the finest detail.
constexpr double clipped_ellipse_tap(double a, double b, double x, double y) {
  // Up to u = flat the pass band is the full height of the spectrum.
  const double flat = b > 1 ? std::min(1.0, a * sqrt(1 - 1 / (b * b))) : 0;
  double tap = sinc_tap(flat, x) * sinc_tap(1, y);
  if (flat >= std::min(a, 1.0)) return tap;

  // The rest is integrated along the arc. With u = a (1 - s^2) the integrand is smooth in s.
  constexpr double nodes[] = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281,
                              0.9305681557970263};
  constexpr double weights[] = {0.1739274225687269, 0.3260725774312731, 0.3260725774312731,
                                0.1739274225687269};
  const double first = sqrt(1 - 1 / std::max(a, 1.0));
  const double length = sqrt(1 - flat / a) - first;
  const int panels = 4 + static_cast<int>(4 * length * (a * x + b * y));
  for (int node = 0; node < 4 * panels; ++node) {
    const int panel = node / 4;
    const double s = first + length * (panel + nodes[node % 4]) / panels;
    const double height = b * s * sqrt(2 - s * s);
    tap += weights[node % 4] * length / panels * 2 * a * s * cos_pi(a * (1 - s * s) * x) *
           sinc_tap(height, y);
  }
  return tap;
}

struct LowPass {
  const Design& design;
  Shape shape;
  double cutoff;

  /// The tap at a distance of (x, y) plane samples from the centre; x, y >= 0.
  constexpr double operator()(double x, double y) const {
    const int window_radius = design.size / 2 + 1;
    const double tx = x * design.sampling.step_x / window_radius;
    const double ty = y * design.sampling.step_y / window_radius;
    if (tx >= 1 || ty >= 1) return 0;
    const double a = cutoff * design.sampling.step_x;
    const double b = cutoff * design.sampling.step_y;
    if (shape == Shape::square) {
      return (sinc_tap(std::min(a, 1.0), x) * window_at(design, tx)) *
             (sinc_tap(std::min(b, 1.0), y) * window_at(design, ty));
    }
    // Squared distances in whole pixels are exact, so a tap on the window's edge is exactly 0.
    const double px = x * design.sampling.step_x;
    const double py = y * design.sampling.step_y;
    const double r = sqrt(px * px + py * py);
    const bool outside = px * px + py * py >= window_radius * window_radius;
    const double window = window_at(design, outside ? 1 : r / window_radius);
    if (window == 0) return 0;
    if (a > 1 || b > 1) return window * clipped_ellipse_tap(a, b, x, y);
    return window * (pi * a * b / 4) * jinc_function(pi * cutoff * r);
  }
};

}  // namespace jinc::detail
