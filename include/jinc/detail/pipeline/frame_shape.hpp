#pragma once

#include <array>

#include "jinc/frame.hpp"
#include "jinc/frame_format.hpp"

namespace jinc::detail {

/// All that checking and stepping through a frame's rows has to know of its format.
struct FrameShape {
  FrameSize size{};
  int planes = 0;
  std::uint32_t alignment = 1;
  std::array<std::size_t, max_planes> row_bytes{};
  std::array<std::uint8_t, max_planes> row_step{};

  static constexpr FrameShape of(const FrameFormat& format, FrameSize size) {
    FrameShape shape{size, format.plane_count(), static_cast<std::uint32_t>(row_alignment(format))};
    for (int plane = 0; plane < shape.planes; ++plane) {
      const auto index = static_cast<std::size_t>(plane);
      shape.row_bytes[index] = format.row_bytes(plane, size.width);
      shape.row_step[index] = static_cast<std::uint8_t>(detail::row_step(format, plane));
    }
    return shape;
  }

  /// A chroma row goes with the first row of the picture that it belongs to.
  constexpr bool has_row(std::size_t plane, std::int64_t y) const {
    return plane < static_cast<std::size_t>(planes) && (y & (row_step[plane] - 1)) == 0;
  }
};

/// Each plane's row at one row of the picture. That of a plane which has none there is not used.
using SourceRows = std::array<const std::byte*, max_planes>;
using DestinationRows = std::array<std::byte*, max_planes>;

template <class T>
auto as_frame(ImageView<T> image) {
  using Byte = std::conditional_t<std::is_const_v<T>, const std::byte, std::byte>;
  return FrameView<Byte>{
      image.width, image.height, {reinterpret_cast<Byte*>(image.data)}, {image.stride}};
}

}  // namespace jinc::detail
