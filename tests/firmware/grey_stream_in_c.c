/* The grey stream in C, with a table that the build generates. */
#include <jinc/jinc.h>

#include "board.h"
#include "camera.h"
#include "soften.h"

static uint64_t workspace[SOFTEN_WORKSPACE_SIZE(SENSOR_WIDTH, 1) / 8];

static void send(void* context, const void* row, size_t bytes) {
  (void)context;
  link_send(row, bytes);
}

int firmware_main(void) {
  jinc_stream* stream;
  jinc_status status = soften_stream_init(&stream, SENSOR_WIDTH, NULL, workspace, sizeof workspace);
  sensor_start(SENSOR_WIDTH);
  for (int y = 0; y < SENSOR_HEIGHT && status == JINC_OK; ++y) {
    status = jinc_stream_push(stream, sensor_acquire_line(), SENSOR_WIDTH, send, NULL);
    sensor_release_line();
  }
  if (status == JINC_OK) status = jinc_stream_finish(stream, send, NULL);
  link_end_frame();
  board_report("stack", board_stack_used());
  return status;
}
