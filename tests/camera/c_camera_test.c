/* The camera API from C99. */
#include "jinc/camera.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures = 0;

#define EXPECT(condition) \
  ((condition) ? (void)0 : (void)(++failures, printf("line %d: %s\n", __LINE__, #condition)))

static uint64_t memory[4096];
static uint64_t workspace[32768];

/* The planner's scratch is the workspace. */
static jinc_camera_plan* plan_for(const jinc_camera_options* camera) {
  jinc_camera_plan* plan = NULL;
  size_t size = 0;
  size_t scratch = 0;
  jinc_status status = jinc_camera_plan_size(camera, &size, &scratch);
  if (status == JINC_OK && size <= sizeof memory && scratch <= sizeof workspace) {
    EXPECT(jinc_camera_plan_init(&plan, camera, memory, size - 1, workspace, scratch) ==
           JINC_BUFFER_TOO_SMALL);
    status = jinc_camera_plan_init(&plan, camera, memory, size, workspace, scratch);
  }
  if (plan != NULL) return plan;
  printf("no plan in %lu + %lu bytes: %s\n", (unsigned long)size, (unsigned long)scratch,
         jinc_status_message(status));
  exit(EXIT_FAILURE);
}

static void streams_a_packed_row(void) {
  static const double half[] = {0.5};
  static const uint8_t packed[] = {0x12, 0x34, 0x56, 0x78, 0x88}; /* 0x048 0x0D2 0x158 0x1E2 */
  static const uint16_t halved[] = {0x024, 0x069, 0x0AC, 0x0F1};
  jinc_camera_options camera = {
      .struct_size = sizeof camera, .taps = half, .taps_width = 1, .taps_height = 1, .unpack = 1};
  EXPECT(jinc_find_format(&camera.format, "srggb10p") == JINC_OK);
  const jinc_camera_plan* plan = plan_for(&camera);

  size_t size = 0;
  jinc_camera_stream* stream = NULL;
  uint16_t row[4] = {0};
  EXPECT(jinc_camera_workspace_size(plan, 0, &size) == JINC_WIDTH_OUT_OF_RANGE);
  EXPECT(jinc_camera_workspace_size(plan, 4, &size) == JINC_OK);
  EXPECT(jinc_camera_stream_init(&stream, plan, 0, 4, workspace, size - 1) ==
         JINC_WORKSPACE_TOO_SMALL);
  EXPECT(jinc_camera_stream_init(&stream, plan, 0, 4, (char*)workspace + 1, size) ==
         JINC_MISALIGNED);
  EXPECT(jinc_camera_stream_write(stream, packed, sizeof packed) == JINC_NULL_POINTER);
  EXPECT(jinc_camera_stream_init(&stream, plan, 0, 4, workspace, size) == JINC_OK);
  EXPECT(jinc_camera_stream_read(stream, row, sizeof row) == JINC_NO_OUTPUT_READY);
  EXPECT(jinc_camera_stream_write(stream, NULL, sizeof packed) == JINC_NULL_POINTER);
  EXPECT(jinc_camera_stream_write(stream, packed, sizeof packed) == JINC_OK);
  EXPECT(jinc_camera_stream_reset(stream) == JINC_OK);
  EXPECT(!jinc_camera_stream_ready(stream));
  EXPECT(jinc_camera_stream_write(stream, packed, sizeof packed) == JINC_OK);
  /* A failed call leaves the stream that is there alone. */
  EXPECT(jinc_camera_stream_init(&stream, plan, 1, 4, workspace, size) == JINC_PLANE_OUT_OF_RANGE);
  EXPECT(jinc_camera_stream_ready(stream));
  EXPECT(jinc_camera_stream_read(stream, row, sizeof row) == JINC_OK);
  EXPECT(memcmp(row, halved, sizeof row) == 0);
  EXPECT(jinc_camera_stream_close(stream) == JINC_OK);
  memset(workspace, 0, size);
  EXPECT(jinc_camera_stream_close(stream) == JINC_NOT_INITIALIZED);
}

/* Halving turns ramps into ramps, whose values say where each output sample lies. */
static void halves_a_padded_nv12_frame(void) {
  enum { width = 32, height = 8, stride = 40, padded_height = 10 };
  static uint8_t input[stride * padded_height * 3 / 2];
  static uint8_t output[width * height * 3 / 8];
  const jinc_design design = {.struct_size = sizeof design, .size = 11, .cutoff = 0.5};
  jinc_camera_options camera = {
      .struct_size = sizeof camera, .decimation = 2, .design = &design, .centered = 1};
  jinc_frame_layout layout = {0};
  EXPECT(jinc_find_format(&camera.format, "nv12") == JINC_OK);
  EXPECT(jinc_get_frame_layout(&layout, &camera.format, width, height, stride, padded_height) ==
         JINC_OK);
  EXPECT(layout.size == sizeof input && layout.plane_count == 2);
  EXPECT(layout.planes[1].offset == 400 && layout.planes[1].rows == 4);
  for (int i = 0; i < (int)sizeof input; ++i) {
    const int x = i % stride;
    input[i] = (uint8_t)(i < 400 ? 6 * x : 6 * (x - x % 2) + 3);
  }

  const jinc_camera_plan* plan = plan_for(&camera);
  const jinc_const_frame source = {width, height, {input, input + 400}, {stride, stride}};
  const jinc_frame destination = {16, 4, {output, output + 64}, {16, 16}};
  EXPECT(jinc_camera_filter_frame(plan, &source, &destination, workspace, sizeof workspace) ==
         JINC_OK);
  EXPECT(output[8] == 99);                                /* 6 * 16.5 */
  EXPECT(output[64 + 8] == 105 && output[64 + 9] == 105); /* 6 * 17.5 */

  memset(output, 0, sizeof output);
  EXPECT(jinc_camera_filter_stripe(plan, &source, &destination, 2, 2, workspace,
                                   sizeof workspace) == JINC_OK);
  EXPECT(output[16 + 8] == 0 && output[32 + 8] == 99);
  EXPECT(jinc_camera_filter_frame(plan, NULL, &destination, workspace, 0) == JINC_NULL_POINTER);
  EXPECT(jinc_camera_filter_frame(plan, &source, &destination, workspace, 0) ==
         JINC_WORKSPACE_TOO_SMALL);

  const char* name = "";
  jinc_plan chroma = {0};
  jinc_plan_info info = {.struct_size = sizeof info};
  EXPECT(jinc_camera_plan_get_component(plan, 1, &name, &chroma) == JINC_OK);
  EXPECT(strcmp(name, "chroma") == 0);
  EXPECT(jinc_plan_get_info(&chroma, &info) == JINC_OK && info.kernel_width == 7);
  EXPECT(jinc_camera_plan_get_component(plan, 2, &name, &chroma) == JINC_PLANE_OUT_OF_RANGE);
}

static void refuses_bad_options(void) {
  size_t size = 0;
  jinc_camera_options camera = {0};
  EXPECT(jinc_find_format(&camera.format, "nv13") == JINC_FORMAT_UNKNOWN);
  EXPECT(jinc_camera_plan_size(&camera, &size, &size) == JINC_STRUCT_SIZE_UNKNOWN);
  camera.struct_size = sizeof camera;
  EXPECT(jinc_camera_plan_size(&camera, &size, &size) == JINC_NULL_POINTER);
  const jinc_design design = {.struct_size = sizeof design, .cutoff = 0.5};
  camera.design = &design;
  EXPECT(jinc_camera_plan_size(&camera, &size, &size) == JINC_FORMAT_UNKNOWN);
  EXPECT(size == 0);
}

/* Whichever call fails, an old handle gives the right pixel or an error. */
static void never_filters_with_overwritten_tables(void) {
  static const double one[] = {1};
  static const double huge[] = {1e11, -3e11, 1e11};
  const uint16_t input = 100;
  uint16_t output = 0;
  const jinc_const_frame source = {1, 1, {&input}, {2}};
  const jinc_frame destination = {1, 1, {&output}, {2}};
  jinc_camera_options camera = {
      .struct_size = sizeof camera, .taps = one, .taps_width = 1, .taps_height = 1};
  EXPECT(jinc_find_format(&camera.format, "y16") == JINC_OK);
  jinc_camera_plan* plan = plan_for(&camera);
  camera.taps = huge;
  camera.taps_width = 3;
  EXPECT(jinc_camera_plan_init(&plan, &camera, memory, sizeof memory, workspace, 8) ==
         JINC_BUFFER_TOO_SMALL);
  EXPECT(jinc_camera_filter_frame(plan, &source, &destination, workspace, sizeof workspace) ==
         JINC_OK);
  EXPECT(output == 100);
  EXPECT(jinc_camera_plan_init(&plan, &camera, memory, sizeof memory, workspace,
                               sizeof workspace) == JINC_GAIN_TOO_LARGE);
  EXPECT(jinc_camera_filter_frame(plan, &source, &destination, workspace, sizeof workspace) ==
         JINC_NOT_INITIALIZED);

  jinc_plan plain = {0};
  const jinc_const_image from = {&input, 1, 1, 2};
  const jinc_image to = {&output, 1, 1, 2};
  EXPECT(jinc_plan_from_taps(&plain, one, 1, 1, JINC_SAMPLE_U16, NULL, memory, sizeof memory) ==
         JINC_OK);
  EXPECT(jinc_plan_from_taps(&plain, huge, 3, 1, JINC_SAMPLE_U16, NULL, memory, sizeof memory) ==
         JINC_GAIN_TOO_LARGE);
  EXPECT(jinc_filter_frame(&plain, &from, &to, NULL, workspace, sizeof workspace) ==
         JINC_TABLE_DAMAGED);
}

int main(void) {
  never_filters_with_overwritten_tables();
  streams_a_packed_row();
  halves_a_padded_nv12_frame();
  refuses_bad_options();
  return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
