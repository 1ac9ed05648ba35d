#pragma once
#include "jinc/detail/hide_macros.h"

#include <cstddef>
#include <optional>

#include "jinc/pixel_format.hpp"
#include "jinc/sample.hpp"

// What a frame's samples mean, which a conversion has to know and a filter need not.
namespace jinc {

struct FrameSize {
  int width = 0;
  int height = 0;

  friend constexpr bool operator==(const FrameSize&, const FrameSize&) = default;
};

enum class Encoding {
  integer,  ///< As PixelFormat's bits and packing say.
  float32,  ///< Grey or RGB in the CPU's byte order. Black is 0 and white is 1; nothing is clamped.
  rgb565,   ///< RGB in a little-endian word, with the first colour in the top 5 bits.
  rgb565_big_endian,
};

enum class ChannelOrder {
  normal,   ///< R G B, Cb Cr, or the Bayer cell RGGB.
  swapped,  ///< B G R, Cr Cb, or BGGR.
  grbg,     ///< Bayer only.
  gbrg,
};

/// One more sample in each grey or RGB pixel. Alpha is not premultiplied. Padding is not read, and
/// is written as opaque alpha would be.
enum class ExtraChannel { none, alpha_last, alpha_first, padding_last, padding_first };

/// An unspecified matrix is BT.601, or for a destination that of a YUV source.
enum class ColorMatrix { unspecified, bt601, bt709, bt2020 };

/// Limited is 16 to 235 at 8 bits, and 16 to 240 for chroma. Unspecified is limited for YUV and
/// full otherwise, or for a destination that of a source of its own kind. RGB is always full.
enum class ColorRange { unspecified, limited, full };

/// Any of the formats that a Pipeline reads and writes. frame_format() finds one by its name.
struct FrameFormat {
  PixelFormat pixels{};  ///< Its bits are 8 and its packing plain, unless the encoding is integer.
  Encoding encoding = Encoding::integer;
  ChannelOrder order = ChannelOrder::normal;
  ExtraChannel extra = ExtraChannel::none;
  ColorMatrix matrix = ColorMatrix::unspecified;
  ColorRange range = ColorRange::unspecified;
  /// With PixelLayout::grey, up to 1024 interleaved channels that are no colours, such as CMYK.
  int channels = 1;
  int max_value = 0;  ///< White in full-range grey, RGB or Bayer, if it is not 2^bits - 1.

  constexpr Status check() const;

  // These do what the functions of pixel_format.hpp do.
  constexpr int plane_count() const;
  constexpr std::size_t row_bytes(int plane, int width) const;
  constexpr int plane_rows(int plane, int height) const;
  constexpr FrameLayout frame_layout(FrameSize size, std::size_t stride = 0,
                                     int padded_height = 0) const;

  friend constexpr bool operator==(const FrameFormat&, const FrameFormat&) = default;
};

}  // namespace jinc

#include "jinc/detail/pixels/geometry.hpp"

#include "jinc/detail/restore_macros.h"
