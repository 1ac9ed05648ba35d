#pragma once

#include <algorithm>
#include <span>

#include "jinc/design.hpp"

// A kernel that is evaluated between samples moves the picture by exactly its shift only in the
// limit. One that is short, or has no window, misses by up to half a sample. These make up for it.
namespace jinc::detail {

/// One axis of a kernel's taps.
struct TapAxis {
  int radius;
  int stride;  ///< From a tap to the next in the array.
  int step;
  double shift;
  int window_radius;

  /// Smooth and positive within the window, so that a tilt changes only the lowest frequencies.
  constexpr double weight(int i) const {
    const double t = (i + shift) * step / window_radius;
    return std::max(0.0, 1 - t * t);
  }

  /// The sum of weight(i) * term(i).
  template <class Term>
  constexpr double weighted(Term term) const {
    double sum = 0;
    for (int i = -radius; i <= radius; ++i) sum += weight(i) * term(i);
    return sum;
  }
};

constexpr void place_along(const TapAxis& along, const TapAxis& across, double tolerance,
                           double* centre) {
  const auto for_each_tap = [&](auto visit) {
    for (int j = -across.radius; j <= across.radius; ++j) {
      for (int i = -along.radius; i <= along.radius; ++i) {
        visit(i, j, centre[i * along.stride + j * across.stride]);
      }
    }
  };
  // A convolution's taps are mirrored, so they belong around -shift.
  double sum = 0;
  double excess = 0;
  for_each_tap([&](int i, int /*j*/, double tap) {
    sum += tap;
    excess += (i + along.shift) * tap;
  });
  if (abs(excess) * along.step <= tolerance * abs(sum)) return;

  const auto one = [](int /*i*/) { return 1; };
  const double pivot = along.weighted([](int i) { return i; }) / along.weighted(one);
  const double leverage =
      along.weighted([&](int i) { return i * (i - pivot); }) * across.weighted(one);
  for_each_tap([&](int i, int j, double& tap) {
    tap -= excess / leverage * (i - pivot) * along.weight(i) * across.weight(j);
  });
}

/// The design's size, or the least at which its window holds a sample on both sides of a shift.
constexpr int size_to_interpolate(const Design& design) {
  const auto least = [](int step, double shift) {
    return shift == round(shift) ? 1 : 2 * step - 1;
  };
  const Sampling& sampling = design.sampling;
  return std::max({design.size, least(sampling.step_x, sampling.shift_x),
                   least(sampling.step_y, sampling.shift_y)});
}

/// Tilts the design's taps so that their centroid lies at its shift, along each axis where it is
/// more than `tolerance` picture pixels away. Their sum, which must not be 0, stays the same.
constexpr void place_centroid(const Design& design, double tolerance, std::span<double> taps) {
  const Extent extent = kernel_extent(design);
  const Sampling& sampling = design.sampling;
  const int window_radius = design.size / 2 + 1;
  const TapAxis x{extent.width / 2, 1, sampling.step_x, sampling.shift_x, window_radius};
  const TapAxis y{extent.height / 2, extent.width, sampling.step_y, sampling.shift_y,
                  window_radius};
  double* centre = &taps[extent.area() / 2];
  place_along(x, y, tolerance, centre);
  place_along(y, x, tolerance, centre);
}

}  // namespace jinc::detail
