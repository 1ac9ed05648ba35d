#pragma once

#include <memory>

#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"
#include "io/video.hpp"

namespace jinc::io {

/// Reads frames with no header. A file that is not a whole number of them is refused at once.
std::unique_ptr<FrameReader> make_raw_reader(InputFile& input, const VideoInfo& info);

std::unique_ptr<FrameWriter> make_raw_writer(OutputFile& output);

/// Whether make_frame_image_writer() takes the format, once it is unpacked.
constexpr bool is_one_image(const PixelFormat& format) {
  return format.layout == PixelLayout::grey || format.layout == PixelLayout::bayer ||
         format.layout == PixelLayout::rgb;
}

/// Writes each frame as an image; a Bayer mosaic is a grey one. The packing must be plain.
std::unique_ptr<FrameWriter> make_frame_image_writer(std::unique_ptr<ImageWriter> images,
                                                     const VideoInfo& info);

}  // namespace jinc::io
