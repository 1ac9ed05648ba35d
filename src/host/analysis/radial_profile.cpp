#include "analysis/radial_profile.hpp"

#include <cmath>
#include <limits>
#include <span>

namespace jinc::analysis {

using detail::Peak;

Peak Circle::deviation(double target) const {
  const double above = highest.height - target;
  const double below = target - lowest.height;
  return above >= below ? Peak{highest.at, above} : Peak{lowest.at, below};
}

RadialProfile::RadialProfile(KernelView kernel) : spectrum_(kernel) {
  const double intervals = spectrum_.intervals();
  for (int i = 0; i < detail::corner_radius * intervals - 0.5; ++i) {
    circles_.push_back(circle_at(i / intervals));
  }
  circles_.push_back(circle_at(detail::corner_radius));
}

Circle RadialProfile::circle_at(double radius) const {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  Circle circle{radius, {.height = infinity}, {.height = -1}};
  double least = infinity;
  double most = -infinity;
  const Frequency first = detail::on_octant_arc(radius, 0);
  const double rise = radius / detail::corner_radius - first.v;
  const int last = 8 + static_cast<int>(rise * spectrum_.intervals());
  for (int i = 0; i <= last; ++i) {
    const auto [u, v] = detail::on_octant_arc(radius, static_cast<double>(i) / last);
    // Real taps give the same gain at opposite frequencies, so four octants cover all.
    const std::array<Frequency, 4> images{{{u, v}, {v, u}, {-u, v}, {-v, u}}};
    for (const Frequency at : std::span(images).first(spectrum_.is_eightfold() ? 1 : 4)) {
      const double gain = spectrum_.gain(at);
      if (std::abs(gain) < circle.lowest.height) circle.lowest = {at, std::abs(gain)};
      if (std::abs(gain) > circle.highest.height) circle.highest = {at, std::abs(gain)};
      least = std::min(least, gain);
      most = std::max(most, gain);
    }
  }
  circle.spread = most - least;
  return circle;
}

double RadialProfile::largest_deviation(Ring ring, double target) const {
  std::vector<Peak> starts{circle_at(ring.inner).deviation(target),
                           circle_at(ring.outer).deviation(target)};
  for (const Circle& circle : circles_) {
    if (circle.radius > ring.inner && circle.radius < ring.outer) {
      starts.push_back(circle.deviation(target));
    }
  }
  const auto height_at = [&](Frequency at) {
    return std::abs(std::abs(spectrum_.gain(at)) - target);
  };
  double largest = 0;
  for (const Peak& start : starts) {
    if (start.height <= largest / 2) continue;
    const Peak top = detail::climb(start, ring, 0.5 / spectrum_.intervals(), height_at);
    largest = std::max(largest, top.height);
  }
  return largest;
}

}  // namespace jinc::analysis
