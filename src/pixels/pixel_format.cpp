#include "jinc/frame_format.hpp"

namespace jinc {

Status validate(const PixelFormat& format) { return FrameFormat{format}.check(); }

int plane_count(const PixelFormat& format) { return FrameFormat{format}.plane_count(); }

std::size_t row_bytes(const PixelFormat& format, int plane, int width) {
  return FrameFormat{format}.row_bytes(plane, width);
}

int plane_rows(const PixelFormat& format, int plane, int height) {
  return FrameFormat{format}.plane_rows(plane, height);
}

FrameLayout frame_layout(const PixelFormat& format, int width, int height, std::size_t stride,
                         int padded_height) {
  return FrameFormat{format}.frame_layout({width, height}, stride, padded_height);
}

}  // namespace jinc
