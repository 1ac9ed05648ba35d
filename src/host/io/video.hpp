#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "jinc/pixel_format.hpp"

namespace jinc::io {

struct VideoInfo {
  PixelFormat format{};
  FrameLayout layout{};
  bool blue_first = false;          ///< For PixelLayout::rgb.
  std::vector<std::string> tags{};  ///< Of a Y4M header, in their order.
};

struct Frame {
  std::vector<std::byte> bytes;  ///< As VideoInfo::layout says.
  bool interlaced = false;
  std::string tags;  ///< What follows FRAME in a Y4M.
};

/// Video goes a whole frame at a time, so that a damaged frame is never half sent.
class FrameReader {
 public:
  virtual ~FrameReader() = default;
  virtual const VideoInfo& info() const = 0;
  /// False at the end of the input.
  virtual bool read(Frame& frame) = 0;
};

class FrameWriter {
 public:
  virtual ~FrameWriter() = default;
  /// Flushes the frame, for live pipes.
  virtual void write(const Frame& frame) = 0;
};

}  // namespace jinc::io
