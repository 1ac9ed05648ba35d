#pragma once
#include "jinc/detail/hide_macros.h"

#include <cstddef>

#include "jinc/detail/math.hpp"
#include "jinc/status.hpp"

namespace jinc {

inline constexpr int max_kernel_size = 255;

/// A frequency, which says its unit where it is written.
class Cutoff {
 public:
  constexpr Cutoff() = default;
  /// 1 is Nyquist: pi radians, or half a cycle, per pixel.
  static constexpr Cutoff nyquist(double fraction) { return Cutoff(fraction); }
  static constexpr Cutoff radians(double per_pixel) {
    return Cutoff(detail::is_finite(per_pixel) ? per_pixel / detail::pi : per_pixel);
  }

  constexpr double fraction() const { return fraction_; }
  constexpr double omega() const { return fraction_ * detail::pi; }

 private:
  constexpr explicit Cutoff(double fraction) : fraction_(fraction) {}
  double fraction_ = 0;
};

enum class Shape { circular, square };

enum class Window { hann, hamming, blackman, kaiser, jinc, none };

constexpr const char* name(Window window) {
  switch (window) {
    case Window::hann: return "hann";
    case Window::hamming: return "hamming";
    case Window::blackman: return "blackman";
    case Window::kaiser: return "kaiser";
    case Window::jinc: return "jinc";
    case Window::none: return "none";
  }
  return "unknown";
}

enum class Band {
  low_pass,
  high_pass,  ///< The input less its low-pass.
  band_pass,  ///< Keeps from `lower_cutoff` to `cutoff`.
  unsharp,    ///< The input plus `amount` times its high-pass.
};

/// How a plane's samples lie in the picture, to which the cut-off and the size always refer.
struct Sampling {
  int step_x = 1;  ///< Picture pixels from one sample to the next: 2 for 4:2:0 chroma.
  int step_y = 1;
  double shift_x = 0;  ///< Output x is the filtered plane at x + shift_x, in the plane's samples.
  double shift_y = 0;
};

/// Everything that determines a kernel's taps.
struct Design {
  Cutoff cutoff{};
  int size = 0;  ///< Odd, 1 to 255; see suggested_size().
  Shape shape = Shape::circular;
  Window window = Window::hann;
  double beta = 5;        ///< For Window::kaiser, 0 to 50.
  bool normalize = true;  ///< Scales each low-pass to sum to 1.
  Band band = Band::low_pass;
  Cutoff lower_cutoff{};  ///< For Band::band_pass.
  double amount = 1;      ///< For Band::unsharp, 0 to 100.
  Sampling sampling{};
};

/// The size whose radius spans five half-periods of the cut-off, up to the largest size.
constexpr int suggested_size(Cutoff cutoff) {
  if (!detail::within(cutoff.fraction(), 5.0 / 127, 1)) return max_kernel_size;
  return 2 * static_cast<int>(detail::round(5 / cutoff.fraction())) + 1;
}

/// The columns and rows of a kernel; both are odd.
struct Extent {
  int width = 0;
  int height = 0;

  constexpr std::size_t area() const {
    return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  }
};

namespace detail {

constexpr Status check_size(int size) {
  if (size < 1 || size > max_kernel_size) return Status::size_out_of_range;
  return size % 2 == 1 ? Status::ok : Status::size_must_be_odd;
}

/// The taps along one axis that lie less than R + 1 picture pixels from the shifted centre.
constexpr int axis_size(int size, int step, double shift) {
  const int window_radius = size / 2 + 1;
  const double reach = static_cast<double>(window_radius) / step + abs(shift);
  const int radius = static_cast<int>(reach);
  return 2 * (radius == reach ? radius - 1 : radius) + 1;
}

constexpr bool axis_is_valid(int size, int step, double shift) {
  return step >= 1 && step <= 16 && within(shift, -127, 127) &&
         axis_size(size, step, shift) <= max_kernel_size;
}

template <class Enum>
constexpr bool is_enumerator(Enum value, Enum last) {
  return static_cast<unsigned>(value) <= static_cast<unsigned>(last);
}

}  // namespace detail

/// Checks every field that the design uses.
constexpr Status validate(const Design& design) {
  using detail::is_enumerator;
  using detail::within;
  const double cutoff = design.cutoff.fraction();
  const double lower = design.lower_cutoff.fraction();
  const Sampling& sampling = design.sampling;
  if (!within(cutoff, 0, 1) || cutoff == 0) return Status::cutoff_out_of_range;
  if (const Status status = detail::check_size(design.size); status != Status::ok) return status;
  if (!is_enumerator(design.shape, Shape::square) || !is_enumerator(design.window, Window::none) ||
      !is_enumerator(design.band, Band::unsharp)) {
    return Status::unknown_enumerator;
  }
  if (design.window == Window::kaiser && !within(design.beta, 0, 50)) {
    return Status::beta_out_of_range;
  }
  if (design.band == Band::band_pass && !(within(lower, 0, 1) && lower > 0 && lower < cutoff)) {
    return Status::band_edges_out_of_order;
  }
  if (design.band == Band::unsharp && !within(design.amount, 0, 100)) {
    return Status::amount_out_of_range;
  }
  if (!detail::axis_is_valid(design.size, sampling.step_x, sampling.shift_x) ||
      !detail::axis_is_valid(design.size, sampling.step_y, sampling.shift_y)) {
    return Status::sampling_out_of_range;
  }
  return Status::ok;
}

/// size x size, unless the sampling shrinks or shifts it. Empty for a design that is not valid.
constexpr Extent kernel_extent(const Design& design) {
  if (validate(design) != Status::ok) return {};
  return {detail::axis_size(design.size, design.sampling.step_x, design.sampling.shift_x),
          detail::axis_size(design.size, design.sampling.step_y, design.sampling.shift_y)};
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
