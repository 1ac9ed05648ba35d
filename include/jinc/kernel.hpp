#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <span>

#include "jinc/design.hpp"
#include "jinc/detail/compile_error.hpp"
#include "jinc/detail/design/kernel_taps.hpp"
#include "jinc/detail/export.h"
#include "jinc/kernel_view.hpp"

namespace jinc {

// At run time the constexpr code runs from a copy inside the library. Compiled with the caller's
// flags it could fuse a * b + c, which moves taps.
namespace compiled {
JINC_API Status make_kernel(const Design& design, std::span<double> taps);
}

/// Writes kernel_extent(design).area() taps.
[[nodiscard]] constexpr Status make_kernel(const Design& design, std::span<double> taps) {
  if (__builtin_is_constant_evaluated()) return detail::compute_taps(design, taps);
  return compiled::make_kernel(design, taps);
}

/// A kernel that holds its taps. For your own: `Kernel<3>{{0, 1, 0, 1, -4, 1, 0, 1, 0}}`.
template <int Width, int Height = Width>
struct Kernel {
  static_assert(Width % 2 != 0 && Height % 2 != 0, "the kernel size must be odd");
  static_assert(Width >= 1 && Height >= 1 && Width <= max_kernel_size && Height <= max_kernel_size,
                "the kernel size must be from 1 to 255");

  std::array<double, Extent{Width, Height}.area()> taps{};
  Status status = Status::ok;  ///< Why a design failed at run time; planning passes it on.

  constexpr operator KernelView() const JINC_VIEW_OF_THIS {
    return {taps, {Width, Height}, status};
  }
  constexpr double operator()(int x, int y) const { return KernelView(*this)(x, y); }
};

/// Any design whose kernel_extent() is Width x Height. A size left at 0 means Width.
/// In a constant expression a bad design is a compile error that names the cause.
template <int Width, int Height = Width>
constexpr Kernel<Width, Height> kernel(Design design) {
  Kernel<Width, Height> result;
  if (design.size == 0) design.size = Width;
  result.status = make_kernel(design, result.taps);
  const Extent extent = kernel_extent(design);
  if (result.status == Status::ok && (extent.width != Width || extent.height != Height)) {
    result.status = Status::size_out_of_range;
  }
  detail::stop_build_on(result.status);
  return result;
}

/// The normalised low-pass that is the same in every direction.
template <int Size>
constexpr Kernel<Size> circular(Cutoff cutoff, Window window = Window::hann) {
  return kernel<Size>({.cutoff = cutoff, .window = window});
}

/// The normalised separable low-pass.
template <int Size>
constexpr Kernel<Size> square(Cutoff cutoff, Window window = Window::hann) {
  return kernel<Size>({.cutoff = cutoff, .shape = Shape::square, .window = window});
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
