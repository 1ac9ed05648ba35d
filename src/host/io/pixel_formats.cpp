#include "io/pixel_formats.hpp"

#include <algorithm>
#include <bit>

namespace jinc::io {
namespace {

using detail::has_alpha;
using detail::is_yuv;

PixelFormat in_memory(PixelLayout layout, int bits) {
  const bool big = bits > 8 && std::endian::native == std::endian::big;
  return {layout, bits, big ? Packing::big_endian : Packing::plain};
}

/// What follows the C of a header.
std::string chroma_tag(const FrameFormat& format) {
  const PixelFormat& pixels = format.pixels;
  const std::string bits = pixels.bits > 8 ? std::to_string(pixels.bits) : "";
  if (!is_yuv(format)) return "mono" + bits;
  if (has_alpha(format)) return "444alpha";
  std::string sampling = pixels.chroma_step_y == 2   ? "420"
                         : pixels.chroma_step_x == 4 ? "411"
                         : pixels.chroma_step_x == 2 ? "422"
                                                     : "444";
  if (!bits.empty()) return sampling + "p" + bits;
  if (sampling != "420") return sampling;
  return pixels.siting == Siting::centered ? "420jpeg"
         : pixels.siting == Siting::left   ? "420mpeg2"
                                           : "420paldv";
}

}  // namespace

FrameFormat format_of(const ImageInfo& image) {
  const bool is_rgb = image.color == Color::rgb;
  FrameFormat format{.pixels = {is_rgb ? PixelLayout::rgb : PixelLayout::grey},
                     .extra = image.has_alpha ? ExtraChannel::alpha_last : ExtraChannel::none,
                     .channels = is_rgb ? 1 : image.color_channels()};
  if (image.type == SampleType::f32) {
    format.encoding = Encoding::float32;
    return format;
  }
  const auto needed = static_cast<int>(std::bit_width(static_cast<unsigned>(image.max_value)));
  format.pixels =
      in_memory(format.pixels.layout, std::max(needed, image.type == SampleType::u8 ? 8 : 9));
  if (image.max_value != format.pixels.max_value()) format.max_value = image.max_value;
  return format;
}

ImageInfo image_of(const FrameFormat& format, FrameSize size, ImageInfo like) {
  const int channels = detail::pixel_samples(format);
  if (format.channels == 1 && (channels != like.channels || has_alpha(format) != like.has_alpha)) {
    const Color color = detail::is_rgb(format) ? Color::rgb : Color::grey;
    // A profile is for grey or for RGB, and a file with the other kind is refused.
    if (color != like.color) like.metadata.icc_profile.clear();
    like.color = color;
    like.metadata.tuple_type.reset();
  }
  like.width = size.width;
  like.height = size.height;
  like.channels = channels;
  like.has_alpha = has_alpha(format);
  like.type = detail::sample_type(format);
  like.max_value = detail::largest_value(format);
  return like;
}

FrameFormat still_format(const FrameFormat& format, FileFormat file) {
  FrameFormat still{
      .pixels = in_memory(format.pixels.layout, format.pixels.bits),
      .encoding = format.encoding == Encoding::float32 ? Encoding::float32 : Encoding::integer,
      .order = detail::is_bayer(format) ? format.order : ChannelOrder::normal,
      .extra = has_alpha(format) ? ExtraChannel::alpha_last : ExtraChannel::none,
      .range = ColorRange::full,
      .channels = format.channels,
      .max_value = format.max_value};
  if (!is_yuv(format)) return still;
  // Straight to the depth of the file, so that samples are rounded once.
  const bool is_grey = file == FileFormat::pgm || file == FileFormat::pbm;
  const bool is_deep =
      format.pixels.bits > 8 && file != FileFormat::jpeg && file != FileFormat::pfm;
  still.pixels = in_memory(is_grey ? PixelLayout::grey : PixelLayout::rgb, is_deep ? 16 : 8);
  if (file == FileFormat::pfm) still.encoding = Encoding::float32;
  return still;
}

FrameFormat y4m_format(const VideoInfo& stream) {
  FrameFormat format{stream.format};
  for (const std::string& tag : stream.tags) {
    if (tag == "XCOLORRANGE=FULL") format.range = ColorRange::full;
    if (tag == "XCOLORRANGE=LIMITED") format.range = ColorRange::limited;
  }
  return format;
}

FrameFormat nearest_y4m_format(const FrameFormat& format) {
  FrameFormat held{.pixels = format.pixels, .matrix = format.matrix};
  PixelFormat& pixels = held.pixels;
  pixels.packing = Packing::plain;
  if (format.encoding == Encoding::float32) pixels.bits = 16;
  if (detail::is_bayer(format)) return {.pixels = pixels, .order = format.order};
  if (is_yuv(format) || (detail::is_grey(format) && !has_alpha(format))) held.range = format.range;
  if (has_alpha(format)) {
    pixels = {PixelLayout::planar_alpha};
    return held;
  }
  // FFmpeg reads no other depths.
  const bool is_grey = detail::is_grey(format);
  if (pixels.bits > 10) pixels.bits += pixels.bits % 2;
  if (pixels.bits == 14 && is_grey) pixels.bits = 16;
  if (is_grey) return held;
  pixels.layout = PixelLayout::planar;
  if (pixels.chroma_step_x != 2) pixels.chroma_step_y = 1;
  // Only 4:2:0 can have another siting than the first pixel.
  if (pixels.chroma_step_y == 1)
    pixels.siting = pixels.chroma_step_x == 1 ? Siting::centered : Siting::left;
  return held;
}

std::vector<std::string> y4m_tags(const FrameFormat& format, bool interlaced,
                                  std::vector<std::string> inherited) {
  if (inherited.empty()) inherited = {"W", "H", "F25:1", interlaced ? "It" : "Ip"};
  std::erase_if(inherited, [](const std::string& tag) {
    return tag.starts_with('C') || tag.starts_with("XYSCSS=") || tag.starts_with("XCOLORRANGE=");
  });
  inherited.push_back('C' + chroma_tag(format));
  // FFmpeg's mark, which says that alpha is from 0 to 255.
  if (has_alpha(format)) inherited.emplace_back("XYSCSS=444");
  inherited.emplace_back(format.range == ColorRange::full ? "XCOLORRANGE=FULL"
                                                          : "XCOLORRANGE=LIMITED");
  return inherited;
}

}  // namespace jinc::io
