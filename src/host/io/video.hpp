#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "jinc/pixel_format.hpp"

namespace jinc::io {

struct VideoInfo {
  PixelFormat format{};
  FrameLayout layout{};
  std::string name{};               ///< Of a raw format, as it was given.
  std::vector<std::string> tags{};  ///< Of a Y4M header, in their order.
};

/// What the Y4M writer needs to know from the reader about one frame.
struct FrameNotes {
  std::string tags;  ///< What follows FRAME.
  /// The file has alpha from 16 to 235. In a Frame it is always from 0 to 255.
  bool studio_alpha = false;
};

struct Frame {
  std::vector<std::byte> bytes;  ///< As VideoInfo::layout says.
  bool interlaced = false;
  /// Differs from `interlaced` only in planar 4:2:0, where a Y4M's frame can say so.
  bool chroma_interlaced = false;
  FrameNotes notes;
};

/// Takes both chroma planes from another planar frame without alpha.
void copy_chroma(const FrameLayout& layout, const Frame& from, Frame& to);

/// For frames whose size has changed: warns, with the cure, if it is no multiple of the chroma
/// subsampling.
void warn_if_odd(const std::string& file, const VideoInfo& output);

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
