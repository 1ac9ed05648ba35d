#include "soften.h"

void send(void* context, const void* row, size_t bytes);

static uint64_t workspace[SOFTEN_WORKSPACE_SIZE(640, 1) / 8];
static jinc_stream* stream;

jinc_status start(void) {
  return soften_stream_init(&stream, 640, NULL, workspace, sizeof workspace);
}
void on_line(const uint8_t* line) { jinc_stream_push(stream, line, 640, send, NULL); }
void on_frame_end(void) { jinc_stream_finish(stream, send, NULL); }
