/* Calls every released C function. It is built twice: with today's headers, and with the released
 * declarations, which stands for a program that was compiled then and is linked now. */
#ifdef RELEASED_HEADERS
#include "released/types.h"
#else
#include <jinc/jinc.h>
#endif
#include <stdio.h>
#include <string.h>

#include "released/functions.h"

static int failures;
static void check(int holds, int line) {
  if (!holds) fprintf(stderr, "%s:%d: failed (%d so far)\n", __FILE__, line, ++failures);
}
#define CHECK(condition) check(condition, __LINE__)
#define OK(call) CHECK((call) == JINC_OK)

enum { WIDTH = 4, HEIGHT = 4 };
/* Moves the picture a pixel to the right, so every result is known exactly. */
static const double shift[3] = {0, 0, 1};
static const uint8_t picture[HEIGHT][WIDTH] = {
    {1, 2, 3, 4}, {11, 12, 13, 14}, {21, 22, 23, 24}, {31, 32, 33, 34}};
static const uint8_t shifted[HEIGHT][WIDTH] = {
    {9, 1, 2, 3}, {9, 11, 12, 13}, {9, 21, 22, 23}, {9, 31, 32, 33}};
static uint8_t result[HEIGHT][WIDTH];
static uint64_t memory[8192], workspace[8192];

static int result_is_shifted(void) {
  const int same = memcmp(result, shifted, sizeof result) == 0;
  memset(result, 0, sizeof result);
  return same;
}

static void keep_row(void* rows_kept, const void* row, size_t bytes) {
  memcpy(result[(*(int*)rows_kept)++], row, bytes);
}

static void designs(void) {
  const jinc_design named = {.struct_size = sizeof named,
                             .size = 9,
                             .cutoff = 0.4,
                             .shape = JINC_SHAPE_CIRCULAR,
                             .window = JINC_WINDOW_KAISER,
                             .beta = 4,
                             .band = JINC_BAND_UNSHARP,
                             .no_normalize = 0,
                             .lower_cutoff = 0,
                             .amount = 0.5,
                             .step_x = 2,
                             .step_y = 1,
                             .shift_x = 0,
                             .shift_y = 0.5};
  const jinc_design by_cutoff = {sizeof by_cutoff, 0, 0.5};
  const jinc_design even = {sizeof even, 4, 0.5};
  const jinc_plan_options options = {sizeof options, 1023, 0, 0.5};
  jinc_plan plan, reopened;
  /* The library must write nothing past a struct of the size that the caller knows. */
  struct {
    jinc_plan_info info;
    uint32_t after;
  } out = {{sizeof(jinc_plan_info)}, 77};
  size_t size = 0;

  OK(jinc_design_memory_size(&named, &size));
  CHECK(size <= sizeof memory);
  OK(jinc_plan_from_design(&plan, &named, JINC_SAMPLE_U16, &options, memory, size));
  OK(jinc_plan_from_table(&reopened, plan.table, plan.words));
  OK(jinc_plan_get_info(&reopened, &out.info));
  CHECK(out.after == 77 && out.info.sample_type == JINC_SAMPLE_U16 && out.info.max_value == 1023);
  CHECK(out.info.kernel_width == 5 && out.info.kernel_height == 11 && out.info.latency == 5);
  CHECK(out.info.error_bound > 0 && out.info.error_bound < 1 && out.info.table_version >= 1);

  OK(jinc_plan_from_design(&plan, &by_cutoff, JINC_SAMPLE_F32, NULL, memory, sizeof memory));
  OK(jinc_plan_get_info(&plan, &out.info));
  CHECK(out.info.kernel_width == 21 && out.info.arithmetic != JINC_ARITHMETIC_INT16);
  CHECK(jinc_design_memory_size(&even, &size) == JINC_SIZE_MUST_BE_ODD);
  CHECK(strstr(jinc_status_message(JINC_SIZE_MUST_BE_ODD), "odd") != NULL);
}

static void specifications(void) {
  const jinc_specification wanted = {sizeof wanted, 31, 0.2, 0.7, 30};
  jinc_design design = {.struct_size = sizeof design};
  double attenuation = 0;
  size_t size = 0;
  OK(jinc_specification_memory_size(&wanted, &size));
  CHECK(size <= sizeof memory);
  OK(jinc_design_for(&design, &attenuation, &wanted, memory, size));
  CHECK(attenuation >= 30 && design.size <= 31 && design.cutoff > 0.2 && design.cutoff < 0.7);
}

static void streams_and_frames(void) {
  const jinc_stream_options options = {sizeof options, 1, JINC_BORDER_CONSTANT,
                                       {9, 0, 0, 0},   1, JINC_BACKEND_SCALAR};
  const jinc_const_image source = {picture, WIDTH, HEIGHT, WIDTH};
  const jinc_image destination = {
      .data = result, .width = WIDTH, .height = HEIGHT, .stride = WIDTH};
  const jinc_row_sink sink = keep_row;
  jinc_plan plan;
  jinc_stream* stream = NULL;
  jinc_backend backend = JINC_BACKEND_AUTOMATIC;
  size_t size = 0;
  int rows = 0;

  OK(jinc_taps_memory_size(3, 1, &size));
  OK(jinc_plan_from_taps(&plan, shift, 3, 1, JINC_SAMPLE_U8, NULL, memory, size));
  OK(jinc_workspace_size(&plan, WIDTH, &options, &size));
  OK(jinc_filter_frame(&plan, &source, &destination, &options, workspace, size));
  CHECK(result_is_shifted());
  OK(jinc_filter_stripe(&plan, &source, &destination, 1, 3, &options, workspace, size));
  OK(jinc_filter_stripe(&plan, &source, &destination, 0, 1, &options, workspace, size));
  CHECK(result_is_shifted());

  OK(jinc_stream_init(&stream, &plan, WIDTH, &options, workspace, size));
  OK(jinc_stream_get_backend(stream, &backend));
  CHECK(backend == JINC_BACKEND_SCALAR && jinc_backend_is_available(backend));
  OK(jinc_stream_write(stream, picture[3], WIDTH));
  CHECK(jinc_stream_write(stream, picture[3], WIDTH) == JINC_OUTPUT_PENDING);
  OK(jinc_stream_reset(stream));
  for (int y = 0; y < HEIGHT; ++y) OK(jinc_stream_push(stream, picture[y], WIDTH, sink, &rows));
  OK(jinc_stream_finish(stream, sink, &rows));
  CHECK(result_is_shifted());
  rows = 0;
  for (int y = 0; y <= HEIGHT; ++y) {
    OK(y < HEIGHT ? jinc_stream_write(stream, picture[y], WIDTH) : jinc_stream_close(stream));
    while (jinc_stream_ready(stream)) OK(jinc_stream_read(stream, result[rows++], WIDTH));
  }
  CHECK(result_is_shifted());
}

static void formats(void) {
  const jinc_pixel_format nv12 = {JINC_LAYOUT_SEMI_PLANAR, 8, JINC_PACKING_PLAIN, 2, 2,
                                  JINC_SITING_CENTERED};
  jinc_pixel_format found;
  jinc_frame_layout layout;
  OK(jinc_find_format(&found, "NV12"));
  CHECK(memcmp(&found, &nv12, sizeof found) == 0);
  OK(jinc_get_frame_layout(&layout, &nv12, 1920, 1080, 2048, 1088));
  const jinc_plane_layout chroma = layout.planes[1];
  CHECK(layout.plane_count == 2 && layout.size == 2048 * 1632 && chroma.offset == 2048 * 1088);
  CHECK(chroma.stride == 2048 && chroma.row_bytes == 1920 && chroma.rows == 540);
}

static void cameras(void) {
  const jinc_camera_options options = {.struct_size = sizeof options,
                                       .format = {.layout = JINC_LAYOUT_GREY, .bits = 8},
                                       .decimation = 1,
                                       .offset = 0,
                                       .anti_ringing = 0,
                                       .design = NULL,
                                       .taps = shift,
                                       .taps_width = 3,
                                       .taps_height = 1,
                                       .border = JINC_BORDER_CONSTANT,
                                       .border_value = 9,
                                       .centered = 0,
                                       .interlaced = 0,
                                       .unpack = 1,
                                       .backend = JINC_BACKEND_AUTOMATIC};
  const jinc_const_frame source = {WIDTH, HEIGHT, {picture}, {WIDTH}};
  const jinc_frame destination = {
      .width = WIDTH, .height = HEIGHT, .data = {result}, .stride = {WIDTH}};
  jinc_camera_plan* plan = NULL;
  jinc_camera_stream* stream = NULL;
  jinc_plan component;
  jinc_plan_info info = {.struct_size = sizeof info};
  const char* name = "";
  size_t size = 0, scratch_size = 0;
  int rows = 0;

  OK(jinc_camera_plan_size(&options, &size, &scratch_size));
  CHECK(size <= sizeof memory && scratch_size <= sizeof workspace);
  OK(jinc_camera_plan_init(&plan, &options, memory, size, workspace, scratch_size));
  OK(jinc_camera_plan_get_component(plan, 0, &name, &component));
  OK(jinc_plan_get_info(&component, &info));
  CHECK(name[0] != '\0' && info.kernel_width == 3 && info.kernel_height == 1);
  CHECK(jinc_camera_plan_get_component(plan, 1, &name, &component) == JINC_PLANE_OUT_OF_RANGE);

  OK(jinc_camera_workspace_size(plan, WIDTH, &size));
  OK(jinc_camera_filter_frame(plan, &source, &destination, workspace, size));
  CHECK(result_is_shifted());
  OK(jinc_camera_filter_stripe(plan, &source, &destination, 2, 2, workspace, size));
  OK(jinc_camera_filter_stripe(plan, &source, &destination, 0, 2, workspace, size));
  CHECK(result_is_shifted());

  OK(jinc_camera_stream_init(&stream, plan, 0, WIDTH, workspace, size));
  OK(jinc_camera_stream_write(stream, picture[3], WIDTH));
  OK(jinc_camera_stream_reset(stream));
  for (int y = 0; y <= HEIGHT; ++y) {
    OK(y < HEIGHT ? jinc_camera_stream_write(stream, picture[y], WIDTH)
                  : jinc_camera_stream_close(stream));
    while (jinc_camera_stream_ready(stream)) {
      OK(jinc_camera_stream_read(stream, result[rows++], WIDTH));
    }
  }
  CHECK(result_is_shifted());
}

int main(void) {
  designs();
  specifications();
  streams_and_frames();
  formats();
  cameras();
  return failures != 0;
}
