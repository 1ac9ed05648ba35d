#pragma once

#include "c_api/camera/handles.hpp"
#include "jinc/pipeline.h"
#include "jinc/pipeline.hpp"

// As the camera's handles.
struct jinc_pipeline {
  const jinc_pipeline* self;
  jinc::Pipeline pipeline;
};

/// The start of a stream of either kind: planned at run time, or stored. Its calls go through a
/// table, so that an image links only the kind that it starts.
struct jinc_pipeline_stream {
  struct Calls {
    jinc::Status (*write)(jinc_pipeline_stream&, const jinc_const_rows&);
    bool (*ready)(const jinc_pipeline_stream&);
    jinc::Status (*read)(jinc_pipeline_stream&, const jinc_rows&);
    void (*reset)(jinc_pipeline_stream&);
  };

  const jinc_pipeline_stream* self;
  const Calls* calls;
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

/// `Stream` has the calls of a PipelineStream.
template <class Stream>
struct StreamHandle : jinc_pipeline_stream {
  Stream stream{};

  StreamHandle() : jinc_pipeline_stream{this, &own_calls} {}

 private:
  static constexpr Calls own_calls{
      [](jinc_pipeline_stream& handle, const jinc_const_rows& rows) {
        return static_cast<StreamHandle&>(handle).stream.write(spans_of<const std::byte>(rows));
      },
      [](const jinc_pipeline_stream& handle) {
        return static_cast<const StreamHandle&>(handle).stream.ready();
      },
      [](jinc_pipeline_stream& handle, const jinc_rows& rows) {
        return static_cast<StreamHandle&>(handle).stream.read(spans_of<std::byte>(rows));
      },
      [](jinc_pipeline_stream& handle) { static_cast<StreamHandle&>(handle).stream.reset(); }};
};

using PlannedStream = StreamHandle<PipelineStream>;

}  // namespace jinc::c_api
