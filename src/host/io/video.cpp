#include "io/video.hpp"

#include <algorithm>

#include "io/errors.hpp"

namespace jinc::io {

void copy_chroma(const FrameLayout& layout, const Frame& from, Frame& to) {
  const auto start = static_cast<std::ptrdiff_t>(layout.offset[1]);
  std::copy(from.bytes.begin() + start, from.bytes.end(), to.bytes.begin() + start);
}

void warn_if_odd(const std::string& file, const VideoInfo& output) {
  const int width = output.layout.width;
  const int height = output.layout.height;
  const int even_width = width - width % output.format.chroma_step_x;
  const int even_height = height - height % output.format.chroma_step_y;
  // A picture smaller than one chroma sample cannot be cropped to fit.
  if ((even_width == width && even_height == height) || even_width == 0 || even_height == 0) return;
  warn(file, "the frames are " + std::to_string(width) + "x" + std::to_string(height) +
                 ", and encoders such as libx264 refuse an odd size with subsampled chroma; give "
                 "the FFmpeg that encodes them '-vf crop=" +
                 std::to_string(even_width) + ":" + std::to_string(even_height) + ":0:0'");
}

}  // namespace jinc::io
