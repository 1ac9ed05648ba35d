#pragma once

#include <span>

#include "jinc/detail/design/low_pass.hpp"

namespace jinc::detail {

/// Fills a kernel's grid with one low-pass, or with a weighted sum of two.
class TapGrid {
  // First in the class, because Clang cannot evaluate a member template defined after its use.
  /// Visits one tap of each set that symmetry makes equal, which also keeps the symmetry exact.
  template <class Visit>
  constexpr void for_each_orbit(Visit visit) const {
    for (int y = mirrors_y() ? 0 : -(extent_.height / 2); y <= extent_.height / 2; ++y) {
      const int first = transposes() ? y : mirrors_x() ? 0 : -(extent_.width / 2);
      for (int x = first; x <= extent_.width / 2; ++x) visit(x, y);
    }
  }

 public:
  constexpr TapGrid(const Design& design, double* taps)
      : design_(design), extent_(kernel_extent(design)), taps_(taps) {}

  /// taps = keep * taps + weight * low_pass, with the low-pass normalised if the design says so.
  constexpr Status blend(double keep, double weight, const LowPass& low_pass) const {
    if (design_.normalize) {
      double sum = 0;
      double magnitude = 0;
      for_each_orbit([&](int x, int y) {
        const double tap = tap_of(low_pass, x, y) * orbit_size(x, y);
        sum += tap;
        magnitude += abs(tap);
      });
      if (sum < 1e-100 || sum < 1e-6 * magnitude) return Status::sum_too_near_zero;
      weight /= sum;
    }
    for_each_orbit([&](int x, int y) {
      store_orbit(x, y, (keep == 0 ? 0 : keep * at(x, y)) + weight * tap_of(low_pass, x, y));
    });
    return Status::ok;
  }

 private:
  constexpr bool mirrors_x() const { return design_.sampling.shift_x == 0; }
  constexpr bool mirrors_y() const { return design_.sampling.shift_y == 0; }
  constexpr bool transposes() const {
    return mirrors_x() && mirrors_y() && design_.sampling.step_x == design_.sampling.step_y;
  }

  constexpr int orbit_size(int x, int y) const {
    return (mirrors_x() && x != 0 ? 2 : 1) * (mirrors_y() && y != 0 ? 2 : 1) *
           (transposes() && x != y ? 2 : 1);
  }

  constexpr void store_orbit(int x, int y, double tap) const {
    const int other_x = mirrors_x() ? -x : x;
    const int other_y = mirrors_y() ? -y : y;
    at(x, y) = at(other_x, y) = at(x, other_y) = at(other_x, other_y) = tap;
    if (transposes()) at(y, x) = at(-y, x) = at(y, -x) = at(-y, -x) = tap;
  }

  constexpr double tap_of(const LowPass& low_pass, int x, int y) const {
    return low_pass(abs(x + design_.sampling.shift_x), abs(y + design_.sampling.shift_y));
  }

  constexpr double& at(int x, int y) const {
    return taps_[(y + extent_.height / 2) * extent_.width + x + extent_.width / 2];
  }

  const Design& design_;
  Extent extent_;
  double* taps_;
};

constexpr Status compute_taps(const Design& design, std::span<double> taps) {
  if (const Status status = validate(design); status != Status::ok) return status;
  if (taps.size() < kernel_extent(design).area()) return Status::buffer_too_small;

  const TapGrid grid(design, taps.data());
  const LowPass low_pass{design, design.shape, design.cutoff.fraction()};
  if (design.band == Band::low_pass) return grid.blend(0, 1, low_pass);

  // The identity, or with a fractional shift the interpolator that stands in for it.
  const LowPass all_pass{design, Shape::square, 1};
  const LowPass lower{design, design.shape, design.lower_cutoff.fraction()};
  const bool band_pass = design.band == Band::band_pass;
  const double amount = design.band == Band::unsharp ? design.amount : 1;
  const Status status = grid.blend(0, -amount, band_pass ? lower : low_pass);
  if (status != Status::ok) return status;
  return grid.blend(1, design.band == Band::unsharp ? 1 + amount : 1,
                    band_pass ? low_pass : all_pass);
}

}  // namespace jinc::detail
