#include <new>

#include "c_api/pipeline/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

jinc_status jinc_pipeline_run_stripe(const jinc_pipeline* pipeline, const jinc_const_frame* source,
                                     const jinc_frame* destination, int first_row, int rows,
                                     void* workspace, size_t size) {
  if (source == nullptr || destination == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_job(pipeline, workspace); status != Status::ok)
    return to_c(status);
  return to_c(pipeline->pipeline.run_stripe(view_of<const std::byte>(*source),
                                            view_of<std::byte>(*destination), {first_row, rows},
                                            after<jinc_pipeline_stream>(workspace, size)));
}

jinc_status jinc_pipeline_run(const jinc_pipeline* pipeline, const jinc_const_frame* source,
                              const jinc_frame* destination, void* workspace, size_t size) {
  if (destination == nullptr) return JINC_NULL_POINTER;
  return jinc_pipeline_run_stripe(pipeline, source, destination, 0, destination->height, workspace,
                                  size);
}

jinc_status jinc_pipeline_stream_init(jinc_pipeline_stream** stream, const jinc_pipeline* pipeline,
                                      void* workspace, size_t size) {
  if (stream == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_job(pipeline, workspace); status != Status::ok)
    return to_c(status);
  const std::span<std::byte> rows = after<jinc_pipeline_stream>(workspace, size);
  // All that can fail, so that a failure leaves any stream in the workspace alone.
  if (rows.size() < pipeline->pipeline.workspace_size()) return JINC_WORKSPACE_TOO_SMALL;
  *stream = new (workspace) jinc_pipeline_stream{static_cast<jinc_pipeline_stream*>(workspace), {}};
  return to_c((*stream)->stream.init(pipeline->pipeline, rows));
}

jinc_status jinc_pipeline_stream_write(jinc_pipeline_stream* stream, const jinc_const_rows* rows) {
  if (rows == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->stream.write(spans_of<const std::byte>(*rows)));
}

int jinc_pipeline_stream_ready(const jinc_pipeline_stream* stream) {
  return check_handle(stream) == Status::ok && stream->stream.ready() ? 1 : 0;
}

jinc_status jinc_pipeline_stream_read(jinc_pipeline_stream* stream, const jinc_rows* rows) {
  if (rows == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->stream.read(spans_of<std::byte>(*rows)));
}

jinc_status jinc_pipeline_stream_reset(jinc_pipeline_stream* stream) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  stream->stream.reset();
  return JINC_OK;
}
