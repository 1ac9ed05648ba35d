#pragma once

#include <memory>
#include <string_view>

#include "io/input_file.hpp"
#include "io/output_file.hpp"
#include "io/video.hpp"

namespace jinc::io {

inline constexpr std::string_view y4m_signature = "YUV4MPEG2";

/// Reads the stream's header at once.
std::unique_ptr<FrameReader> make_y4m_reader(InputFile& input);

/// Writes the header at once: `info`'s tags, with the width and height of its layout.
std::unique_ptr<FrameWriter> make_y4m_writer(OutputFile& output, const VideoInfo& info);

}  // namespace jinc::io
