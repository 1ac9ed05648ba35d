#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

#include "jinc/detail/export.h"
#include "jinc/status.hpp"

// How camera and video frames lie in memory.
namespace jinc {

inline constexpr int max_planes = 4;

/// Orders that filtering cannot tell apart share a layout: RGB and BGR, Cb Cr and Cr Cb, and the
/// four Bayer cells.
enum class PixelLayout {
  grey,
  rgb,           ///< Three interleaved channels.
  bayer,         ///< A mosaic of 2x2 cells.
  planar,        ///< Y, Cb and Cr planes.
  planar_alpha,  ///< Y, Cb, Cr and alpha planes.
  semi_planar,   ///< A Y plane, and one of Cb Cr pairs.
  yuyv,          ///< Y0 Cb Y1 Cr.
  uyvy,          ///< Cb Y0 Cr Y1.
};

enum class Packing {
  plain,         ///< A byte, or above 8 bits a little-endian word with the value in its low bits.
  high_aligned,  ///< A little-endian word with the value in its high bits, as in P010.
  big_endian,    ///< A big-endian word with the value in its low bits.
  mipi,          ///< Four 10-bit samples in five bytes, or two 12-bit samples in three.
};

/// Where a chroma sample lies among the pixels that share it.
enum class Siting {
  centered,  ///< JPEG.
  left,      ///< MPEG-2 and H.264; also co-sited 4:2:2 and 4:1:1.
  top_left,
};

struct PixelFormat {
  PixelLayout layout = PixelLayout::grey;
  int bits = 8;  ///< 8 to 16.
  Packing packing = Packing::plain;
  int chroma_step_x = 1;  ///< Pixels per chroma sample: 1, 2 or 4.
  int chroma_step_y = 1;  ///< 1 or 2.
  Siting siting = Siting::centered;

  constexpr int max_value() const { return (1 << bits) - 1; }
  friend constexpr bool operator==(const PixelFormat&, const PixelFormat&) = default;
};

struct NamedFormat {
  const char* name;
  PixelFormat format;
};

/// Every format that has a name: grey, y10p, srggb12, nv12, yuyv...
JINC_API std::span<const NamedFormat> named_formats();

/// Looks a name up in any letter case.
JINC_API std::optional<PixelFormat> find_format(std::string_view name);

JINC_API Status validate(const PixelFormat& format);

/// The separate arrays of rows in a frame: 2 for NV12, 1 for YUYV. 0 if the format is not valid.
JINC_API int plane_count(const PixelFormat& format);

/// A plane's row without padding, for a picture of this width. A last partial MIPI group or YUYV
/// pair takes a whole one's bytes. 0 if an argument is out of range.
JINC_API std::size_t row_bytes(const PixelFormat& format, int plane, int width);

/// A plane's rows, for a picture of this height; chroma rounds up.
JINC_API int plane_rows(const PixelFormat& format, int plane, int height);

/// A frame that someone else owns. Byte is std::byte, const for a source.
template <class Byte>
struct FrameView {
  int width = 0;  ///< In pixels of the picture.
  int height = 0;
  std::array<Byte*, max_planes> data{};  ///< Each plane's top row.
  /// Bytes from a row to the one below; negative for bottom-up.
  std::array<std::ptrdiff_t, max_planes> stride{};

  Byte* row(int plane, int y) const {
    const auto index = static_cast<std::size_t>(plane);
    return data[index] + y * stride[index];
  }

  constexpr operator FrameView<const Byte>() const requires(!std::is_const_v<Byte>) {
    return {width, height, {data[0], data[1], data[2], data[3]}, stride};
  }
};

/// Where the planes lie in one contiguous buffer.
struct FrameLayout {
  Status status = Status::not_initialized;
  int width = 0;
  int height = 0;
  std::array<std::size_t, max_planes> offset{};
  std::array<std::ptrdiff_t, max_planes> stride{};  ///< 0 for planes that the format has not.
  std::size_t size = 0;                             ///< The whole frame, padding included.

  /// `buffer` holds `size` bytes.
  template <class Byte>
  constexpr FrameView<Byte> view(Byte* buffer) const {
    return {width,
            height,
            {buffer + offset[0], buffer + offset[1], buffer + offset[2], buffer + offset[3]},
            stride};
  }
};

/// Lays the planes out one after another, as V4L2's single-buffer formats do. `stride`, in bytes,
/// and `padded_height` are the first plane's, and the others' follow from the subsampling;
/// 0 means no padding.
JINC_API FrameLayout frame_layout(const PixelFormat& format, int width, int height,
                                  std::size_t stride = 0, int padded_height = 0);

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
