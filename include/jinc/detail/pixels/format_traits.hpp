#pragma once

#include "jinc/frame_format.hpp"
#include "jinc/stream_options.hpp"

// Questions about a format that is valid.
namespace jinc::detail {

inline constexpr int max_frame_channels = 1024;

constexpr bool is_bayer(const FrameFormat& format) {
  return format.pixels.layout == PixelLayout::bayer;
}
constexpr bool is_grey(const FrameFormat& format) {
  return format.pixels.layout == PixelLayout::grey;
}
constexpr bool is_rgb(const FrameFormat& format) {
  return format.pixels.layout == PixelLayout::rgb;
}
constexpr bool is_yuv(const FrameFormat& format) {
  return !is_bayer(format) && !is_grey(format) && !is_rgb(format);
}
constexpr bool is_packed_yuv(const FrameFormat& format) {
  return format.pixels.layout == PixelLayout::yuyv || format.pixels.layout == PixelLayout::uyvy;
}
constexpr bool is_rgb565(const FrameFormat& format) {
  return format.encoding == Encoding::rgb565 || format.encoding == Encoding::rgb565_big_endian;
}

constexpr bool has_alpha(const FrameFormat& format) {
  return format.pixels.layout == PixelLayout::planar_alpha ||
         format.extra == ExtraChannel::alpha_last || format.extra == ExtraChannel::alpha_first;
}
constexpr bool extra_is_first(const FrameFormat& format) {
  return format.extra == ExtraChannel::alpha_first || format.extra == ExtraChannel::padding_first;
}

/// The samples of one pixel in the first plane, with alpha or padding. Not for packed YUV.
constexpr int pixel_samples(const FrameFormat& format) {
  return (is_rgb(format) ? 3 : format.channels) + (format.extra == ExtraChannel::none ? 0 : 1);
}

/// Of an unpacked sample.
constexpr SampleType sample_type(const FrameFormat& format) {
  if (format.encoding == Encoding::float32) return SampleType::f32;
  return format.pixels.bits > 8 ? SampleType::u16 : SampleType::u8;
}

/// The largest unpacked sample; 0 for floats, as in PlanOptions.
constexpr int largest_value(const FrameFormat& format) {
  if (format.encoding == Encoding::float32) return 0;
  return format.max_value != 0 ? format.max_value : format.pixels.max_value();
}

constexpr bool is_chroma_plane(int plane) { return plane == 1 || plane == 2; }
inline constexpr int alpha_plane = 3;

/// Picture rows from one of a plane's rows to the next.
constexpr int row_step(const FrameFormat& format, int plane) {
  return is_chroma_plane(plane) ? format.pixels.chroma_step_y : 1;
}

constexpr FrameSize chroma_size(const PixelFormat& format, FrameSize picture) {
  return {decimated_size(picture.width, format.chroma_step_x),
          decimated_size(picture.height, format.chroma_step_y)};
}

/// Of a plane's row, once it is unpacked.
constexpr std::size_t row_samples(const FrameFormat& format, int plane, int width) {
  const auto chroma = static_cast<std::size_t>(decimated_size(width, format.pixels.chroma_step_x));
  if (is_packed_yuv(format)) return 4 * chroma;
  if (is_chroma_plane(plane))
    return format.pixels.layout == PixelLayout::semi_planar ? 2 * chroma : chroma;
  return static_cast<std::size_t>(width) * static_cast<std::size_t>(pixel_samples(format));
}

/// What a row's address and stride must be a multiple of.
constexpr std::size_t row_alignment(const FrameFormat& format) {
  if (is_rgb565(format)) return 2;
  return format.pixels.packing == Packing::mipi ? 1 : sample_size(sample_type(format));
}

}  // namespace jinc::detail
