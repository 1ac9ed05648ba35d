// Takes two frames from a sensor, line by line, through a pipeline made at compile time.
#include <jinc/fixed_pipeline.hpp>
// From the include path, so that the tests can build this file for other jobs.
#include <job.hpp>

#include "board.h"
#include "camera.h"

namespace {

jinc::FixedPipeline<job> pipeline;
constexpr std::size_t line_bytes = pipeline.source_bytes[0];
alignas(2) std::array<std::byte, pipeline.destination_bytes[0]> row;

jinc::Status run_one_frame() {
  for (int y = 0; y < SENSOR_HEIGHT; ++y) {
    const jinc::Status status =
        pipeline.write({std::as_bytes(std::span(sensor_acquire_line(), line_bytes))});
    sensor_release_line();
    if (status != jinc::Status::ok) return status;
    while (pipeline.read({row}) == jinc::Status::ok) link_send(row.data(), row.size());
  }
  return jinc::Status::ok;
}

}  // namespace

int firmware_main() {
  sensor_start(line_bytes);
  for (int frame = 0; frame < 2; ++frame) {
    if (run_one_frame() != jinc::Status::ok) return 1;
    link_end_frame();
  }
  board_report("stack", board_stack_used());
  return 0;
}
