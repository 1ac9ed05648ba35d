#pragma once
#include "jinc/detail/hide_macros.h"

#include <concepts>
#include <span>
#include <type_traits>

#include "jinc/design.hpp"

// Marks a member function whose result points into its object, so that Clang warns when the result
// outlives a temporary. Deleting the function for temporaries would also refuse
// `f(circular<5>(c))`.
#if __has_cpp_attribute(clang::lifetimebound)
#define JINC_VIEW_OF_THIS [[clang::lifetimebound]]
#else
#define JINC_VIEW_OF_THIS
#endif

namespace jinc {

/// Taps that someone else owns, row by row from the top. Filtering is a true convolution:
/// out(x, y) is the sum of kernel(i, j) * in(x - i, y - j).
struct KernelView {
  std::span<const double> taps;
  Extent extent;
  Status status = Status::ok;  ///< Why the design failed; planning passes it on.

  /// (0, 0) is the centre.
  constexpr double operator()(int x, int y) const {
    const int index = (y + extent.height / 2) * extent.width + x + extent.width / 2;
    return taps[static_cast<std::size_t>(index)];
  }
};

namespace detail {

/// Deduced for a forwarding reference: a temporary that holds taps, as opposed to a view of them.
template <class T>
concept TemporaryKernel = !std::is_lvalue_reference_v<T> && std::convertible_to<T, KernelView> &&
                          !std::derived_from<T, KernelView>;

/// The same, for a temporary container such as a std::vector.
template <class T>
concept TemporaryTaps =
    std::convertible_to<T, std::span<const double>> && !std::ranges::borrowed_range<T>;

/// The KernelView in a struct of options. The struct outlives the statement that fills it, so this
/// refuses a temporary kernel: give the kernel a name first.
struct KeptKernelView : KernelView {
  constexpr KeptKernelView() = default;
  constexpr KeptKernelView(KernelView view) : KernelView(view) {}
  constexpr KeptKernelView(std::span<const double> values, Extent size = {},
                           Status outcome = Status::ok)
      : KernelView{values, size, outcome} {}
  template <std::convertible_to<KernelView> Owner>
  constexpr KeptKernelView(const Owner& kernel) : KernelView(static_cast<KernelView>(kernel)) {}

  // NOLINTBEGIN(bugprone-forwarding-reference-overload): the concepts leave out this class.
  template <TemporaryKernel Owner>
  KeptKernelView(Owner&& temporary_kernel_would_dangle) = delete;
  template <TemporaryTaps Taps>
  KeptKernelView(Taps&& temporary_taps_would_dangle, Extent = {}, Status = {}) = delete;
  // NOLINTEND(bugprone-forwarding-reference-overload)
};

}  // namespace detail
}  // namespace jinc

#include "jinc/detail/restore_macros.h"
