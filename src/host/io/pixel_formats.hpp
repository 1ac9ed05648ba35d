#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/file_format.hpp"
#include "io/image.hpp"
#include "io/video.hpp"
#include "jinc/frame_format.hpp"

// Between the library's FrameFormat and what each kind of file says, or can hold.
namespace jinc::io {

/// Of the rows that an ImageReader gives.
FrameFormat format_of(const ImageInfo& image);

/// `like`, as an ImageWriter must be told of rows in a format that still_format() gave.
ImageInfo image_of(const FrameFormat& format, FrameSize size, ImageInfo like = {});

/// The nearest to `format` that an ImageWriter for `file` takes: YUV becomes RGB, or grey for PGM
/// and PBM. A mosaic stays one, and is written as grey.
FrameFormat still_format(const FrameFormat& format, FileFormat file);

/// With the range that the header states.
FrameFormat y4m_format(const VideoInfo& stream);

/// The nearest to `format` that a Y4M holds. RGB becomes 4:4:4, which loses no detail.
FrameFormat nearest_y4m_format(const FrameFormat& format);

/// A header's tags for frames of a format that a Y4M holds, whose range is specified. `inherited`
/// are those of the stream that they came from; without any, there are 25 frames a second.
std::vector<std::string> y4m_tags(const FrameFormat& format, bool interlaced,
                                  std::vector<std::string> inherited);

}  // namespace jinc::io
