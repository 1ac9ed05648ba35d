#pragma once

#include <vector>

#include "analysis/spectrum.hpp"

namespace jinc::analysis {

using detail::Ring;

/// The extremes of the gain over all directions, at one radius.
struct Circle {
  double radius = 0;
  detail::Peak lowest{};   ///< The smallest magnitude.
  detail::Peak highest{};  ///< The largest magnitude.
  double spread = 0;       ///< The largest difference between two directions.

  /// Where the magnitude is furthest from `target`, and by how much.
  detail::Peak deviation(double target) const;
};

/// A kernel's spectrum seen as circles round the origin, out to the corners.
class RadialProfile {
 public:
  explicit RadialProfile(KernelView kernel);

  const Spectrum& spectrum() const { return spectrum_; }
  const std::vector<Circle>& circles() const { return circles_; }
  Circle circle_at(double radius) const;

  /// The furthest that the magnitude gets from `target` within the ring.
  double largest_deviation(Ring ring, double target) const;

  /// The radius between two others at which `holds(circle)` stops being true.
  template <class Predicate>
  double boundary(double true_at, double false_at, Predicate holds) const {
    for (int step = 0; step < 20; ++step) {
      const double middle = (true_at + false_at) / 2;
      (holds(circle_at(middle)) ? true_at : false_at) = middle;
    }
    return true_at;
  }

 private:
  Spectrum spectrum_;
  std::vector<Circle> circles_;
};

}  // namespace jinc::analysis
