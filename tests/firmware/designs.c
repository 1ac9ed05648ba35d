/* Designs and plans on the target, with each algorithm and depth. For each case it prints the
 * picture's size, the same design as options of `jinc filter`, and the CRC-32 of its output. */
#include <jinc/jinc.h>

#include "board.h"
#include "camera.h"

enum { WIDTH = 150, HEIGHT = 24, MAX_CHANNELS = 3 };

typedef struct {
  const char* options;
  jinc_design design;
  int decimation;
} filter;

static const filter filters[] = {
    {"--size 3 --cutoff 0.5", {.size = 3, .cutoff = 0.5}, 1},
    {"--size 7 --cutoff 0.5", {.size = 7, .cutoff = 0.5}, 1},
    {"--size 11 --cutoff 1 --window none",
     {.size = 11, .cutoff = 1, .window = JINC_WINDOW_NONE},
     1},
    {"--size 9 --cutoff 0.4 --shape square",
     {.size = 9, .cutoff = 0.4, .shape = JINC_SHAPE_SQUARE},
     1},
    {"--size 21 --cutoff 0.5", {.size = 21, .cutoff = 0.5}, 1},
    {"--size 11 --cutoff 0.5 --decimate 2", {.size = 11, .cutoff = 0.5}, 2},
    {"--size 25 --cutoff 0.8", {.size = 25, .cutoff = 0.8}, 1},
    {"--size 81 --cutoff 0.125", {.size = 81, .cutoff = 0.125}, 1},
};

static const struct { int bits, channels; } formats[] = {{8, 1}, {8, 3}, {12, 1}, {16, 1}};

static uint64_t memory[448 * 1024 / 8];

static void send(void* context, const void* row, size_t bytes) {
  (void)context;
  link_send(row, bytes);
}

static jinc_status push_scene(jinc_stream* stream, int bits, uint32_t length) {
  static uint8_t narrow[WIDTH * MAX_CHANNELS];
  static uint16_t wide[WIDTH * MAX_CHANNELS];
  for (uint32_t y = 0; y < HEIGHT; ++y) {
    for (uint32_t x = 0; x < length; ++x) {
      wide[x] = scene(x, y) >> (16 - bits);
      narrow[x] = (uint8_t)wide[x];
    }
    const jinc_status status = bits == 8 ? jinc_stream_push(stream, narrow, length, send, NULL)
                                         : jinc_stream_push(stream, wide, 2 * length, send, NULL);
    if (status != JINC_OK) return status;
  }
  return jinc_stream_finish(stream, send, NULL);
}

static jinc_status run(const filter* chosen, int bits, int channels) {
  jinc_design design = chosen->design;
  design.struct_size = sizeof design;
  const jinc_plan_options depth = {.struct_size = sizeof depth, .max_value = (1 << bits) - 1};
  jinc_plan plan;
  jinc_status status = jinc_plan_from_design(
      &plan, &design, bits == 8 ? JINC_SAMPLE_U8 : JINC_SAMPLE_U16, &depth, memory, sizeof memory);
  if (status != JINC_OK) return status;

  /* The planner's scratch becomes the workspace. */
  const size_t taken = (plan.words + 1) / 2;
  const jinc_stream_options options = {
      .struct_size = sizeof options, .channels = channels, .decimation = chosen->decimation};
  jinc_stream* stream;
  status =
      jinc_stream_init(&stream, &plan, WIDTH, &options, memory + taken, sizeof memory - 8 * taken);
  return status == JINC_OK ? push_scene(stream, bits, WIDTH * channels) : status;
}

int firmware_main(void) {
  board_report("width", WIDTH);
  board_report("height", HEIGHT);
  for (size_t which = 0; which < sizeof filters / sizeof *filters; ++which) {
    for (size_t format = 0; format < sizeof formats / sizeof *formats; ++format) {
      board_print("options: ");
      board_print(filters[which].options);
      board_print("\n");
      board_report("bits", formats[format].bits);
      board_report("channels", formats[format].channels);
      const jinc_status status =
          run(&filters[which], formats[format].bits, formats[format].channels);
      if (status != JINC_OK) {
        board_print(jinc_status_message(status));
        return 1;
      }
      link_end_frame();
    }
  }
  board_report("stack", board_stack_used());
  return 0;
}
