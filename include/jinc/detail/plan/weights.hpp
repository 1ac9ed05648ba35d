#pragma once

#include "jinc/detail/plan/table_check.hpp"
#include "jinc/kernel.hpp"

namespace jinc::detail {

/// A kernel as the weight of each source offset, with the support and symmetry that it has.
///
/// The planner works in masses: a tap's mass is the total weight of all the samples that share it.
/// Masses add up to the gain, and their magnitudes to the worst-case error, however they fold.
class Weights {
 public:
  /// The taps must be finite.
  constexpr explicit Weights(KernelView kernel)
      : centre_(kernel.taps.data() + kernel.extent.area() / 2),
        pitch_(kernel.extent.width),
        radius_x(kernel.extent.width / 2),
        radius_y(kernel.extent.height / 2) {
    measure();
    find_symmetry();
  }

  constexpr double at(int dx, int dy) const { return centre_[-dy * pitch_ - dx]; }

  /// Writes the y.taps() rows of x.taps() masses.
  constexpr void fold(double* masses) const {
    for (int i = 0; i < y.taps(); ++i)
      fold_row(y.first + i, y.multiplicity(i), masses + i * x.taps());
  }

  constexpr void fold_row(int dy, int multiplicity, double* masses) const {
    const double* row = centre_ - dy * pitch_ - x.first;
    const int taps = x.taps();
    const int factor = multiplicity * x.multiplicity(0);
    for (int j = 0; j < taps; ++j) masses[j] = row[-j] * factor;
    masses[taps - 1] = row[1 - taps] * (multiplicity * x.multiplicity(taps - 1));
  }

  /// Whether all 8 pixels of every orbit share a weight.
  constexpr bool has_orbits() const {
    if (!is_centred(x) || !is_centred(y) || x.last != y.last) return false;
    for (int far = 1; far <= x.last; ++far) {
      for (int near = 0; near < far; ++near) {
        if (abs(at(near, far) - at(far, near)) > tolerance_) return false;
      }
    }
    return true;
  }

  /// The magnitude of the weights that lie `inset` taps inside the edge of a centred kernel.
  constexpr double edge_magnitude(int inset) const {
    const int right = x.last - inset;
    const int bottom = y.last - inset;
    double total = 0;
    for (int dx = -right; dx <= right; ++dx) total += 2 * abs(at(dx, bottom));
    for (int dy = 1 - bottom; dy < bottom; ++dy) total += 2 * abs(at(right, dy));
    return total;
  }

  /// Bounds the total weight that treating near-equal taps as equal has moved.
  constexpr double asymmetry() const { return 3 * tolerance_ * x.length() * y.length(); }

 private:
  constexpr void measure() {
    x = {radius_x, -radius_x};
    y = {radius_y, -radius_y};
    for (int dy = -radius_y; dy <= radius_y; ++dy) {
      for (int dx = -radius_x; dx <= radius_x; ++dx) {
        const double weight = centre_[-dy * pitch_ - dx];
        if (weight == 0) continue;
        sum += weight;
        magnitude += weight < 0 ? -weight : weight;
        x = {dx < x.first ? dx : x.first, dx > x.last ? dx : x.last};
        y = {dy < y.first ? dy : y.first, dy};
      }
    }
    if (magnitude == 0) x = y = {};
    // Another program's symmetric kernel may differ from its mirror image in the last digits.
    tolerance_ = 1e-12 * magnitude / (x.length() * y.length());
  }

  constexpr void find_symmetry() {
    int across = 0;
    int down = 0;
    for (int dy = y.first; dy <= y.last; ++dy) {
      const double* row = centre_ - dy * pitch_;
      const double* opposite = centre_ - (y.first + y.last - dy) * pitch_;
      for (int dx = x.first; dx <= x.last; ++dx) {
        const double a = row[-dx] - row[dx - x.first - x.last];
        const double d = row[-dx] - opposite[-dx];
        across += a > tolerance_ || -a > tolerance_ ? 1 : 0;
        down += d > tolerance_ || -d > tolerance_ ? 1 : 0;
      }
    }
    x.mirrored = across == 0 ? 1 : 0;
    y.mirrored = down == 0 ? 1 : 0;
  }

  const double* centre_;
  int pitch_;
  double tolerance_ = 0;

 public:
  int radius_x;
  int radius_y;
  Span x{};
  Span y{};
  double sum = 0;
  double magnitude = 0;  ///< The sum of absolute weights.
};

}  // namespace jinc::detail
