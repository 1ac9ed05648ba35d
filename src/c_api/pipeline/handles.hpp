#pragma once

#include "c_api/camera/handles.hpp"
#include "jinc/pipeline.h"
#include "jinc/pipeline.hpp"

// As the camera's handles.
struct jinc_pipeline {
  const jinc_pipeline* self;
  jinc::Pipeline pipeline;
};

struct jinc_pipeline_stream {
  const jinc_pipeline_stream* self;
  jinc::PipelineStream stream;
};

namespace jinc::c_api {

FrameFormat from_c(const jinc_frame_format& format);

/// `Rows` is jinc_rows or jinc_const_rows.
template <class Byte, class Rows>
std::array<std::span<Byte>, max_planes> spans_of(const Rows& rows) {
  std::array<std::span<Byte>, max_planes> spans{};
  for (std::size_t plane = 0; plane < max_planes; ++plane) {
    if (rows.data[plane] != nullptr)
      spans[plane] = {static_cast<Byte*>(rows.data[plane]), rows.bytes[plane]};
  }
  return spans;
}

}  // namespace jinc::c_api
