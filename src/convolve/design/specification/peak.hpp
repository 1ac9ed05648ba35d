#pragma once

#include <algorithm>

#include "jinc/detail/math.hpp"

// Finding the top of a lobe between the samples of a frequency response.
namespace jinc::detail {

/// In fractions of Nyquist: the spectrum is the square from -1 to 1.
struct Frequency {
  double u = 0;
  double v = 0;

  constexpr double radius() const { return sqrt(u * u + v * v); }
};

inline constexpr double corner_radius = 1.4142135623730951;

/// The part of the spectrum between two circles.
struct Ring {
  double inner = 0;
  double outer = corner_radius;

  constexpr bool contains(Frequency at) const {
    const double square = at.u * at.u + at.v * at.v;
    return square >= inner * inner && square <= outer * outer;
  }
};

struct Peak {
  Frequency at{};
  double height = 0;
};

/// Walks uphill within the ring, in steps that start at `step` and shrink to a hundredth of it.
/// The lobes of a circular kernel are ridges round the origin, so the steps go along the radius and
/// across it, and those that follow a ridge grow while they gain height.
template <class Height>
constexpr Peak climb(Peak peak, Ring ring, double step, const Height& height_at) {
  const auto try_move = [&](double outwards, double sideways) {
    const double from = peak.at.radius();
    const Frequency unit =
        from == 0 ? Frequency{1, 0} : Frequency{peak.at.u / from, peak.at.v / from};
    const double turn = sideways / (from + step);
    const Frequency aim{unit.u - unit.v * turn, unit.v + unit.u * turn};
    const double scale = std::clamp(from + outwards, ring.inner, ring.outer) / aim.radius();
    const Frequency to{std::clamp(aim.u * scale, -1.0, 1.0), std::clamp(aim.v * scale, -1.0, 1.0)};
    if (to.radius() < ring.inner - 1e-12) return false;
    const double height = height_at(to);
    if (height <= peak.height * (1 + 1e-9)) return false;
    peak = {to, height};
    return true;
  };
  constexpr int most_rounds = 100;
  double outwards = step;
  double sideways = step;
  for (int round = 0; round < most_rounds && std::max(outwards, sideways) > step / 100; ++round) {
    if (!try_move(outwards, 0) && !try_move(-outwards, 0)) outwards /= 2;
    const bool followed_ridge = try_move(0, sideways) || try_move(0, -sideways);
    sideways *= followed_ridge ? 1.5 : 0.5;
    // The crest need not be a circle.
    if (followed_ridge) outwards = std::max(outwards, std::min(sideways / 8, step));
  }
  return peak;
}

/// A circle's arc from the diagonal to the u axis, or to the spectrum's edge if that comes first.
/// `along` runs from 0 to 1.
constexpr Frequency on_octant_arc(double radius, double along) {
  const double first = sqrt(radius * radius - 1);
  const double v = first + along * (radius / corner_radius - first);
  return {sqrt(radius * radius - v * v), v};
}

}  // namespace jinc::detail
