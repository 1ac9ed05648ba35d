#include "c_api/pipeline/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

jinc_status jinc_pipeline_stream_write(jinc_pipeline_stream* stream, const jinc_const_rows* rows) {
  if (rows == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->calls->write(*stream, *rows));
}

int jinc_pipeline_stream_ready(const jinc_pipeline_stream* stream) {
  return check_handle(stream) == Status::ok && stream->calls->ready(*stream) ? 1 : 0;
}

jinc_status jinc_pipeline_stream_read(jinc_pipeline_stream* stream, const jinc_rows* rows) {
  if (rows == nullptr) return JINC_NULL_POINTER;
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  return to_c(stream->calls->read(*stream, *rows));
}

jinc_status jinc_pipeline_stream_reset(jinc_pipeline_stream* stream) {
  if (const Status status = check_handle(stream); status != Status::ok) return to_c(status);
  stream->calls->reset(*stream);
  return JINC_OK;
}
