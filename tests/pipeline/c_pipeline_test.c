/* The pipeline from C99. */
#include "jinc/pipeline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures = 0;

#define EXPECT(condition) \
  ((condition) ? (void)0 : (void)(++failures, printf("line %d: %s\n", __LINE__, #condition)))

enum { WIDTH = 8, HEIGHT = 6 };

static uint64_t memory[4096];
static uint64_t workspace[8192];
static jinc_frame_format nv12, bgrx;
static const jinc_design design = {.struct_size = sizeof design, .size = 5, .cutoff = 0.5};

static jinc_pipeline_options halving(void) {
  const jinc_pipeline_options description = {.struct_size = sizeof description,
                                             .decimation = 2,
                                             .source = &nv12,
                                             .destination = &bgrx,
                                             .source_width = WIDTH,
                                             .source_height = HEIGHT,
                                             .design = &design};
  return description;
}

/* The planner's scratch is the workspace. */
static jinc_pipeline* plan(const jinc_pipeline_options* description) {
  jinc_pipeline* pipeline = NULL;
  size_t size = 0;
  size_t scratch = 0;
  EXPECT(jinc_pipeline_size(description, &size, &scratch) == JINC_OK);
  if (size > sizeof memory || scratch > sizeof workspace) exit(EXIT_FAILURE);
  EXPECT(jinc_pipeline_init(&pipeline, description, memory, size - 1, workspace, scratch) ==
         JINC_BUFFER_TOO_SMALL);
  EXPECT(jinc_pipeline_init(&pipeline, description, memory, size, workspace, scratch) == JINC_OK);
  return pipeline;
}

/* BT.601 in limited range: Y 126, Cb 100 and Cr 160 are R 179.2, G 113.0 and B 71.6. */
static void converts_by_frame_stripe_and_row(void) {
  static const uint8_t orange[4] = {72, 113, 179, 255};
  uint8_t luma[WIDTH], chroma[WIDTH], in[WIDTH * HEIGHT * 3 / 2], out[3][HEIGHT / 2][2 * WIDTH];
  for (int x = 0; x < WIDTH; ++x) luma[x] = 126, chroma[x] = x % 2 == 0 ? 100 : 160;
  for (size_t y = 0; y < HEIGHT * 3 / 2; ++y)
    memcpy(in + y * WIDTH, y < HEIGHT ? luma : chroma, WIDTH);
  memset(out, 0, sizeof out);
  jinc_frame_layout layout = {0};
  EXPECT(jinc_frame_format_layout(&layout, &nv12, WIDTH, HEIGHT, 0, 0) == JINC_OK &&
         layout.size == sizeof in);

  const jinc_pipeline_options description = halving();
  const jinc_pipeline* pipeline = plan(&description);
  jinc_pipeline_info info = {.struct_size = sizeof info};
  EXPECT(jinc_pipeline_get_info(pipeline, &info) == JINC_OK);
  EXPECT(info.destination_width == 4 && info.destination_height == 3 && info.components == 2);
  const size_t size = info.workspace_size;
  if (size > sizeof workspace) exit(EXIT_FAILURE);

  const jinc_const_frame source = {
      WIDTH, HEIGHT, {in, in + layout.planes[1].offset}, {WIDTH, WIDTH}};
  jinc_frame destination = {4, 3, {out[0]}, {sizeof out[0][0]}};
  EXPECT(jinc_pipeline_run(pipeline, &source, &destination, workspace, size - 1) ==
         JINC_WORKSPACE_TOO_SMALL);
  EXPECT(jinc_pipeline_run(pipeline, &source, &destination, workspace, size) == JINC_OK);
  destination.data[0] = out[1];
  for (int index = 0, first = 0, rows = 1; rows > 0; ++index) {
    EXPECT(jinc_pipeline_get_stripe(pipeline, index, 2, &first, &rows) == JINC_OK);
    EXPECT(jinc_pipeline_run_stripe(pipeline, &source, &destination, first, rows, workspace,
                                    size) == JINC_OK);
  }

  jinc_pipeline_stream* stream = NULL;
  const jinc_const_rows line = {{luma, chroma}, {WIDTH, WIDTH}};
  EXPECT(jinc_pipeline_stream_init(&stream, pipeline, workspace, size) == JINC_OK);
  EXPECT(jinc_pipeline_stream_write(stream, &line) == JINC_OK);
  EXPECT(jinc_pipeline_stream_reset(stream) == JINC_OK);
  for (int y = 0, done = 0; y < HEIGHT; ++y) {
    EXPECT(jinc_pipeline_stream_write(stream, &line) == JINC_OK);
    EXPECT(jinc_pipeline_stream_init(&stream, pipeline, workspace, size - 1) ==
           JINC_WORKSPACE_TOO_SMALL);
    while (done < HEIGHT / 2 && jinc_pipeline_stream_ready(stream)) {
      const jinc_rows row = {{out[2][done++]}, {sizeof out[0][0]}};
      EXPECT(jinc_pipeline_stream_read(stream, &row) == JINC_OK);
    }
  }
  const size_t pixels = sizeof out / sizeof orange;
  for (size_t i = 0; i < pixels; ++i) EXPECT(memcmp((uint8_t*)out + 4 * i, orange, 4) == 0);
}

static void takes_a_tolerance_as_the_camera_does(void) {
  const jinc_design wide = {.struct_size = sizeof wide, .size = 17, .cutoff = 0.5};
  jinc_frame_format y12;
  EXPECT(jinc_find_frame_format(&y12, "gray12le") == JINC_OK);
  jinc_pipeline_options description = halving();
  description.source = description.destination = &y12;
  description.design = &wide;
  description.tolerance = 8;
  const char* name = NULL;
  jinc_plan component = {0};
  jinc_plan_info loose = {.struct_size = sizeof loose}, camera_info = loose;
  EXPECT(jinc_pipeline_get_component(plan(&description), 0, &name, &component) == JINC_OK);
  EXPECT(jinc_plan_get_info(&component, &loose) == JINC_OK);
  EXPECT(loose.error_bound > 1 && loose.error_bound < 8);

  const jinc_camera_options camera = {
      .struct_size = sizeof camera, .format = y12.pixels, .design = &wide, .tolerance = 8};
  jinc_camera_plan* camera_plan = NULL;
  EXPECT(jinc_camera_plan_init(&camera_plan, &camera, memory, sizeof memory, workspace,
                               sizeof workspace) == JINC_OK);
  EXPECT(jinc_camera_plan_get_component(camera_plan, 0, &name, &component) == JINC_OK);
  EXPECT(jinc_plan_get_info(&component, &camera_info) == JINC_OK);
  EXPECT(camera_info.error_bound == loose.error_bound);
}

static void refuses_what_cannot_work(void) {
  static const double huge[] = {1e11, -3e11, 1e11};
  size_t size = 0;
  jinc_frame_format bayer;
  jinc_pipeline_info info = {.struct_size = sizeof info};
  jinc_pipeline_options description = halving();
  jinc_pipeline* pipeline = plan(&description);
  EXPECT(jinc_find_frame_format(&bayer, "nv13") == JINC_FORMAT_UNKNOWN);
  EXPECT(jinc_find_frame_format(&bayer, "SRGGB10_CSI2P") == JINC_OK);
  description.source = &bayer;
  EXPECT(jinc_pipeline_init(&pipeline, &description, memory, sizeof memory, workspace,
                            sizeof workspace) == JINC_BAYER_NOT_CONVERTIBLE);
  EXPECT(jinc_pipeline_get_info(pipeline, &info) == JINC_OK);
  description.destination = NULL;
  description.taps = huge;
  description.taps_width = 3;
  description.taps_height = 1;
  EXPECT(jinc_pipeline_init(&pipeline, &description, memory, sizeof memory, workspace,
                            sizeof workspace) == JINC_GAIN_TOO_LARGE);
  EXPECT(jinc_pipeline_get_info(pipeline, &info) == JINC_NOT_INITIALIZED);
  description.source = NULL;
  EXPECT(jinc_pipeline_size(&description, &size, &size) == JINC_NULL_POINTER);
  description.struct_size = 0;
  EXPECT(jinc_pipeline_size(&description, &size, &size) == JINC_STRUCT_SIZE_UNKNOWN);
}

int main(void) {
  EXPECT(jinc_find_frame_format(&nv12, "NV12") == JINC_OK);
  EXPECT(jinc_find_frame_format(&bgrx, "XRGB8888") == JINC_OK);
  converts_by_frame_stripe_and_row();
  takes_a_tolerance_as_the_camera_does();
  refuses_what_cannot_work();
  return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
