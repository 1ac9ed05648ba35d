#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <cstddef>
#include <span>

#include "jinc/component.hpp"
#include "jinc/frame.hpp"
#include "jinc/pixel_format.hpp"

// Filters YUV, Bayer and packed raw frames as they are, row by row and with no heap. Each plane is
// filtered by itself; a Pipeline also converts, and weighs colour by alpha.
namespace jinc {

/// The Design::sampling that puts each output pixel of a decimated still image at the centre of
/// the block that it stands for, as image resizers do.
constexpr Sampling centered_sampling(int decimation) {
  return {.shift_x = (decimation - 1) / 2.0, .shift_y = (decimation - 1) / 2.0};
}

struct CameraOptions {
  PixelFormat format{};
  /// Its cut-off and size refer to the full picture; each component gets the kernel that means
  /// the same on its own samples.
  Design design{};
  /// If it has taps it replaces the design, and is used as given on each component's samples.
  detail::KeptKernelView kernel{};
  /// As in PlanOptions, but not for chroma or alpha. Those are filtered about neutral and opaque,
  /// which therefore stay as they are whatever the taps sum to.
  double offset = 0;
  double anti_ringing = 0;
  Border border = Border::reflect101;
  int border_value = 0;  ///< For Border::constant. Chroma is mid-scale there, and alpha opaque.
  /// The output has the decimated_size() of the width and the height, and the input's siting.
  int decimation = 1;
  bool centered = false;    ///< The grid of centered_sampling(). It needs a design.
  bool interlaced = false;  ///< Filters even and odd rows apart. Not for Bayer.
  bool unpack = false;      ///< The output is Packing::plain, whatever the input is.
  Backend backend = Backend::automatic;
  double tolerance = 1;  ///< These two are as in PlanOptions.
  bool least_memory = false;
};

/// Checks all that can be checked without planning.
JINC_API Status validate(const CameraOptions& options);

/// The plans for one format, at any frame size. Streams and threads may share it.
class JINC_API CameraPlan {
 public:
  /// The bytes, at any alignment, that init() needs; 0 if the options are not valid.
  static std::size_t table_size(const CameraOptions& options);
  static std::size_t scratch_size(const CameraOptions& options);

  /// `tables` must outlive the plan's use. A call that fails after overwriting them empties the
  /// plan. `scratch` and the kernel are free afterwards, so the scratch can become the workspace.
  [[nodiscard]] Status init(const CameraOptions& options, std::span<std::byte> tables,
                            std::span<std::byte> scratch);

  const CameraOptions& options() const { return options_; }
  PixelFormat output_format() const;
  /// Empty before init().
  std::span<const Component> components() const { return {components_.data(), count_}; }

  /// The bytes, at any alignment, for a frame call or for the stream of any one plane.
  /// It never shrinks as the width grows, and is 0 if the width is out of range.
  std::size_t workspace_size(int width) const;

 private:
  CameraOptions options_{};
  std::array<Component, 6> components_{};  // Luma, chroma and alpha of two fields.
  std::size_t count_ = 0;
};

namespace detail {
class Executor;
}

/// Filters one plane of frames of any height, row by row: write() each row, close() at the end of
/// the frame, and after each of those calls read() while ready(). Rows come out in order.
/// Planes do not depend on each other, so NV12 takes two streams, fed in any order.
class JINC_API CameraStream {
 public:
  constexpr CameraStream() = default;
  // A copy would share the workspace.
  CameraStream(const CameraStream&) = delete;
  CameraStream& operator=(const CameraStream&) = delete;

  /// `width` is the picture's. The workspace and the plan's tables must outlive the stream's use.
  [[nodiscard]] Status init(const CameraPlan& plan, int plane, int width,
                            std::span<std::byte> workspace);

  /// Takes input_bytes(), which may be overwritten as soon as the call returns.
  /// Rows of 16-bit words lie at even addresses.
  Status write(std::span<const std::byte> row);
  Status close();
  bool ready() const;
  /// Writes output_bytes().
  Status read(std::span<std::byte> destination);
  /// Abandons the frame.
  void reset();

  std::size_t input_bytes() const;
  std::size_t output_bytes() const;

 private:
  struct Side {
    std::uint32_t bytes = 0;
    std::uint32_t alignment = 1;
  };

  detail::Executor* executor_ = nullptr;  // Lies in the workspace.
  Side input_{};
  Side output_{};
};

/// Computes part of what filter_frame() does, with the same result. The stripe is in rows of the
/// destination picture, and a chroma row goes with the first row that it belongs to. Stripes may
/// run at the same time, each in its own workspace, so the source must not overlap the destination.
/// An empty stripe only checks the arguments.
[[nodiscard]] JINC_API Status filter_stripe(const CameraPlan& plan,
                                            const FrameView<const std::byte>& source,
                                            const FrameView<std::byte>& destination, Stripe stripe,
                                            std::span<std::byte> workspace);

/// Filters a whole frame, and leaves the destination's padding alone. The destination may have the
/// source's pointers and strides, to filter in place; any other overlap gives wrong pixels.
[[nodiscard]] inline Status filter_frame(const CameraPlan& plan,
                                         const FrameView<const std::byte>& source,
                                         const FrameView<std::byte>& destination,
                                         std::span<std::byte> workspace) {
  return filter_stripe(plan, source, destination, {0, destination.height}, workspace);
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
