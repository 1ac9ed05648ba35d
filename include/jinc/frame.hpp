#pragma once
#include "jinc/detail/hide_macros.h"

#include <cstddef>
#include <span>
#include <type_traits>

#include "jinc/plan.hpp"
#include "jinc/stream_options.hpp"

namespace jinc {

/// Pixels that someone else owns. T is a sample type, const for a source.
template <class T>
struct ImageView {
  T* data = nullptr;  ///< The top row.
  int width = 0;      ///< In pixels.
  int height = 0;
  std::ptrdiff_t stride = 0;  ///< Bytes from a row to the one below; negative for bottom-up.

  T* row(int y) const {
    using Byte = std::conditional_t<std::is_const_v<T>, const std::byte, std::byte>;
    return reinterpret_cast<T*>(reinterpret_cast<Byte*>(data) + y * stride);
  }

  constexpr operator ImageView<const T>() const requires(!std::is_const_v<T>) {
    return {data, width, height, stride};
  }
};

/// A run of destination rows.
struct Stripe {
  int first_row = 0;
  int rows = 0;
};

/// Computes part of what filter_frame() does, with the same result. Stripes may run at the same
/// time, each in its own workspace, so the source must not overlap the destination.
template <Sample T>
[[nodiscard]] JINC_API Status filter_stripe(const Plan& plan,
                                            std::type_identity_t<ImageView<const T>> source,
                                            ImageView<T> destination, Stripe stripe,
                                            const StreamOptions& options,
                                            std::span<std::byte> workspace);

/// Filters a whole frame. The destination has the source's decimated_size(). It may have the
/// source's data and stride, to filter in place; any other overlap gives wrong pixels.
template <Sample T>
[[nodiscard]] Status filter_frame(const Plan& plan, std::type_identity_t<ImageView<const T>> source,
                                  ImageView<T> destination, const StreamOptions& options,
                                  std::span<std::byte> workspace) {
  return filter_stripe<T>(plan, source, destination, {0, destination.height}, options, workspace);
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
