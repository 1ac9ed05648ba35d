/* Takes two frames from a sensor, line by line, through a pipeline that the build generates. */
#include "board.h"
#include "camera.h"
#include "job.h"

static uint64_t workspace[JOB_WORKSPACE_SIZE / 8];
static uint16_t row[(JOB_DESTINATION_BYTES(0) + 1) / 2];

static jinc_status run_one_frame(jinc_pipeline_stream* stream) {
  static const jinc_rows out = {{row}, {JOB_DESTINATION_BYTES(0)}};
  for (int y = 0; y < JOB_SOURCE_HEIGHT; ++y) {
    const jinc_const_rows in = {{sensor_acquire_line()}, {JOB_SOURCE_BYTES(0)}};
    const jinc_status status = jinc_pipeline_stream_write(stream, &in);
    sensor_release_line();
    if (status != JINC_OK) return status;
    while (jinc_pipeline_stream_read(stream, &out) == JINC_OK) link_send(row, out.bytes[0]);
  }
  link_end_frame();
  return JINC_OK;
}

int firmware_main(void) {
  jinc_pipeline_stream* stream;
  jinc_status status = job_stream_init(&stream, workspace, sizeof workspace);
  sensor_start(JOB_SOURCE_BYTES(0));
  for (int frame = 0; frame < 2 && status == JINC_OK; ++frame) status = run_one_frame(stream);
  board_report("stack", board_stack_used());
  return status;
}
