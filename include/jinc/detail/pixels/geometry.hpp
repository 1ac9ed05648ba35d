#pragma once

#include <algorithm>
#include <cstdint>

#include "jinc/design.hpp"
#include "jinc/detail/pixels/format_traits.hpp"

// FrameFormat's members: which formats exist, and the room that their frames take.
namespace jinc {
namespace detail {

constexpr bool packing_fits(const FrameFormat& format) {
  const PixelFormat& pixels = format.pixels;
  if (format.encoding != Encoding::integer) {
    const bool layout_fits = is_rgb565(format)
                                 ? is_rgb(format) && format.extra == ExtraChannel::none
                                 : is_rgb(format) || is_grey(format);
    return layout_fits && pixels.bits == 8 && pixels.packing == Packing::plain;
  }
  if (pixels.bits < 8 || pixels.bits > 16) return false;
  if (pixels.packing != Packing::mipi) return pixels.packing == Packing::plain || pixels.bits > 8;
  return (pixels.bits == 10 || pixels.bits == 12) && !is_yuv(format) && pixel_samples(format) == 1;
}

constexpr bool subsampling_fits(const FrameFormat& format) {
  const int x = format.pixels.chroma_step_x;
  const int y = format.pixels.chroma_step_y;
  if (!is_yuv(format)) return x == 1 && y == 1;
  if (is_packed_yuv(format)) return x == 2 && y == 1;
  return (x == 1 || x == 2 || x == 4) && (y == 1 || y == 2);
}

constexpr bool channels_fit(const FrameFormat& format) {
  if (format.channels < 1 || format.channels > (is_grey(format) ? max_frame_channels : 1))
    return false;
  if (format.extra != ExtraChannel::none && !is_grey(format) && !is_rgb(format)) return false;
  if (is_grey(format)) return format.order == ChannelOrder::normal;
  return is_bayer(format) || is_enumerator(format.order, ChannelOrder::swapped);
}

constexpr bool levels_fit(const FrameFormat& format) {
  const bool is_integer = format.encoding == Encoding::integer;
  if (format.range == ColorRange::limited) {
    return is_integer && format.max_value == 0 &&
           (is_yuv(format) || (is_grey(format) && format.channels == 1));
  }
  return format.max_value == 0 || (is_integer && !is_yuv(format) && format.max_value > 0 &&
                                   format.max_value <= format.pixels.max_value());
}

/// In V4L2's single-buffer formats, chroma has the share of the stride that it has of the pixels.
constexpr std::uint64_t plane_stride(const FrameFormat& format, int plane, std::uint64_t first) {
  if (!is_chroma_plane(plane)) return first;
  const std::uint64_t channels = format.pixels.layout == PixelLayout::semi_planar ? 2 : 1;
  const std::uint64_t sample = sample_size(sample_type(format));
  const auto step = static_cast<std::uint64_t>(format.pixels.chroma_step_x);
  return ceil_div(first / sample * channels, step) * sample;
}

}  // namespace detail

constexpr Status FrameFormat::check() const {
  using namespace detail;
  if (!is_enumerator(pixels.layout, PixelLayout::uyvy) ||
      !is_enumerator(pixels.packing, Packing::mipi) ||
      !is_enumerator(pixels.siting, Siting::top_left) ||
      !is_enumerator(encoding, Encoding::rgb565_big_endian) ||
      !is_enumerator(order, ChannelOrder::gbrg) ||
      !is_enumerator(extra, ExtraChannel::padding_first) ||
      !is_enumerator(matrix, ColorMatrix::bt2020) || !is_enumerator(range, ColorRange::full)) {
    return Status::unknown_enumerator;
  }
  if (!channels_fit(*this) || !packing_fits(*this) || !subsampling_fits(*this))
    return Status::format_unknown;
  return levels_fit(*this) ? Status::ok : Status::levels_unfit_for_format;
}

constexpr int FrameFormat::plane_count() const {
  if (check() != Status::ok) return 0;
  switch (pixels.layout) {
    case PixelLayout::semi_planar: return 2;
    case PixelLayout::planar: return 3;
    case PixelLayout::planar_alpha: return 4;
    default: return 1;
  }
}

constexpr std::size_t FrameFormat::row_bytes(int plane, int width) const {
  if (plane < 0 || plane >= plane_count() || width < 1 || width > max_width) return 0;
  if (detail::is_rgb565(*this)) return 2 * static_cast<std::size_t>(width);
  const std::size_t samples = detail::row_samples(*this, plane, width);
  if (pixels.packing == Packing::mipi) {
    const std::size_t group = pixels.bits == 10 ? 4 : 2;
    return detail::ceil_div(samples, group) * (group + 1);
  }
  const std::size_t sample = sample_size(detail::sample_type(*this));
  return samples <= PTRDIFF_MAX / sample ? samples * sample : 0;
}

constexpr int FrameFormat::plane_rows(int plane, int height) const {
  if (plane < 0 || plane >= plane_count() || height < 1) return 0;
  return decimated_size(height, detail::row_step(*this, plane));
}

constexpr FrameLayout FrameFormat::frame_layout(FrameSize size, std::size_t stride,
                                                int padded_height) const {
  if (const Status status = check(); status != Status::ok) return {status};
  if (row_bytes(0, size.width) == 0) return {Status::width_out_of_range};
  if (size.height < 1) return {Status::height_out_of_range};
  if (stride == 0) stride = row_bytes(0, size.width);
  if (padded_height == 0) padded_height = size.height;
  if (stride < row_bytes(0, size.width)) return {Status::stride_too_small};
  if (padded_height < size.height) return {Status::padded_height_too_small};
  if (stride % detail::row_alignment(*this) != 0) return {Status::geometry_unfit_for_format};

  constexpr std::uint64_t largest = PTRDIFF_MAX;
  FrameLayout layout{Status::ok, size.width, size.height};
  for (int plane = 0; plane < plane_count(); ++plane) {
    // The pairs of an odd width are longer than an unpadded luma row.
    const std::uint64_t bytes = std::max<std::uint64_t>(detail::plane_stride(*this, plane, stride),
                                                        row_bytes(plane, size.width));
    const auto rows = static_cast<std::uint64_t>(plane_rows(plane, padded_height));
    if (bytes > (largest - layout.size) / rows) return {Status::frame_too_large};
    layout.offset[static_cast<std::size_t>(plane)] = layout.size;
    layout.stride[static_cast<std::size_t>(plane)] = static_cast<std::ptrdiff_t>(bytes);
    layout.size += static_cast<std::size_t>(bytes * rows);
  }
  return layout;
}

}  // namespace jinc
