#include <new>

#include "c_api/camera/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

jinc_status jinc_camera_stream_init(jinc_camera_stream** stream, const jinc_camera_plan* plan,
                                    int plane, int width, void* workspace, size_t size) {
  if (stream == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_job(plan, workspace); status != Status::ok) return to_c(status);
  const std::span<std::byte> rows = after<jinc_camera_stream>(workspace, size);
  // A trial on the stack, so that a failure leaves any stream in the workspace alone.
  const Status trial = CameraStream().init(plan->plan, plane, width, rows);
  if (trial != Status::ok) return to_c(trial);
  *stream = new (workspace) jinc_camera_stream{static_cast<jinc_camera_stream*>(workspace), {}};
  return to_c((*stream)->stream.init(plan->plan, plane, width, rows));
}

jinc_status jinc_camera_stream_write(jinc_camera_stream* stream, const void* row, size_t bytes) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->stream.write({static_cast<const std::byte*>(row), bytes}));
}

jinc_status jinc_camera_stream_close(jinc_camera_stream* stream) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->stream.close());
}

int jinc_camera_stream_ready(const jinc_camera_stream* stream) {
  return check_handle(stream) == Status::ok && stream->stream.ready() ? 1 : 0;
}

jinc_status jinc_camera_stream_read(jinc_camera_stream* stream, void* destination, size_t bytes) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->stream.read({static_cast<std::byte*>(destination), bytes}));
}

jinc_status jinc_camera_stream_reset(jinc_camera_stream* stream) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  stream->stream.reset();
  return JINC_OK;
}

jinc_status jinc_camera_filter_stripe(const jinc_camera_plan* plan, const jinc_const_frame* source,
                                      const jinc_frame* destination, int first_row, int rows,
                                      void* workspace, size_t size) {
  if (source == nullptr || destination == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_job(plan, workspace); status != Status::ok) return to_c(status);
  return to_c(filter_stripe(plan->plan, view_of<const std::byte>(*source),
                            view_of<std::byte>(*destination), {first_row, rows},
                            after<jinc_camera_stream>(workspace, size)));
}

jinc_status jinc_camera_filter_frame(const jinc_camera_plan* plan, const jinc_const_frame* source,
                                     const jinc_frame* destination, void* workspace, size_t size) {
  if (destination == nullptr) return JINC_NULL_POINTER;
  return jinc_camera_filter_stripe(plan, source, destination, 0, destination->height, workspace,
                                   size);
}
