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
                                            after<PlannedStream>(workspace, size)));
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
  const std::span<std::byte> rows = after<PlannedStream>(workspace, size);
  // All that can fail, so that a failure leaves any stream in the workspace alone.
  if (rows.size() < pipeline->pipeline.workspace_size()) return JINC_WORKSPACE_TOO_SMALL;
  auto* made = new (workspace) PlannedStream;
  *stream = made;
  return to_c(made->stream.init(pipeline->pipeline, rows));
}
