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

/// Writes each frame, which has no padding, as an image like `image`.
std::unique_ptr<FrameWriter> make_frame_image_writer(std::unique_ptr<ImageWriter> images,
                                                     const ImageInfo& image);

}  // namespace jinc::io
