#include <jinc/jinc.h>

/* Filters a RAW10 frame, 1280 pixels wide, as its lines arrive. */
jinc_status filter_lines(int height, const void* (*next_line)(void), void (*send)(const void*)) {
  static uint64_t memory[512], work[8192];
  static uint8_t line[1600];
  const jinc_design design = {.struct_size = sizeof design, .size = 11, .cutoff = 0.25};
  jinc_camera_options options = {.struct_size = sizeof options, .design = &design};
  jinc_camera_plan* plan = NULL;
  jinc_camera_stream* stream = NULL;

  jinc_status status = jinc_find_format(&options.format, "srggb10p");
  if (status == JINC_OK)
    status = jinc_camera_plan_init(&plan, &options, memory, sizeof memory, work, sizeof work);
  if (status == JINC_OK) status = jinc_camera_stream_init(&stream, plan, 0, 1280, work, sizeof work);
  for (int y = 0; status == JINC_OK && y <= height; ++y) {
    status = y < height ? jinc_camera_stream_write(stream, next_line(), sizeof line)
                        : jinc_camera_stream_close(stream);
    while (jinc_camera_stream_read(stream, line, sizeof line) == JINC_OK) send(line);
  }
  return status;
}
