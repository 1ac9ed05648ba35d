#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "jinc/pipeline_owning.hpp"

namespace jinc::bench {

struct Resizing {
  FrameSize from;
  FrameSize to;

  bool enlarges() const { return 1.0 * to.width * to.height > 1.0 * from.width * from.height; }
};

/// Noise in rows that start on a cache line, which zimg requires.
class AlignedFrame {
 public:
  AlignedFrame(const FrameFormat& format, FrameSize size);
  const FrameView<std::byte>& view() const { return view_; }

 private:
  struct alignas(64) Line {
    std::byte bytes[64];
  };
  std::vector<Line> lines_;
  FrameView<std::byte> view_;
};

/// Resizes one frame. All set-up that can be kept from frame to frame is done beforehand.
using ResizeJob = std::function<void()>;

/// With the filter `lanczos`, and nothing else changed.
PipelineOptions options_for(const Resizing& resizing, const char* format);
ResizeJob jinc_resize_job(const PipelineOptions& options);

/// 8-bit grey by a separable Lanczos of three lobes.
ResizeJob zimg_job(const Resizing& resizing);
ResizeJob swscale_job(const Resizing& resizing);

}  // namespace jinc::bench
