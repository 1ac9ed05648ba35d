// Filters two frames from a sensor, line by line, with a plan made at compile time.
#include <jinc/jinc.hpp>

#include "board.h"
#include "camera.h"

namespace {

constexpr auto plan = jinc::plan<std::uint8_t>(jinc::circular<11>(jinc::Cutoff::nyquist(0.5)));
jinc::FixedStream<plan, SENSOR_WIDTH> stream;

void send(std::span<const std::uint8_t> row) { link_send(row.data(), row.size()); }

jinc::Status filter_one_frame() {
  for (int y = 0; y < SENSOR_HEIGHT; ++y) {
    const jinc::Status status = stream.push({sensor_acquire_line(), SENSOR_WIDTH}, send);
    sensor_release_line();
    if (status != jinc::Status::ok) return status;
  }
  return stream.finish(send);
}

}  // namespace

int firmware_main() {
  sensor_start(SENSOR_WIDTH);
  for (int frame = 0; frame < 2; ++frame) {
    if (filter_one_frame() != jinc::Status::ok) return 1;
    link_end_frame();
  }
  board_print("back end: ");
  board_print(jinc::name(stream.backend()));
  board_print("\n");
  board_report("stack", board_stack_used());
  return 0;
}
