/* Resizing from C99. */
#include <stdio.h>
#include <stdlib.h>

#include "jinc/pipeline.h"

static int failures = 0;

#define EXPECT(condition) \
  ((condition) ? (void)0 : (void)(++failures, printf("line %d: %s\n", __LINE__, #condition)))

enum { WIDTH = 40, HEIGHT = 20, SIDE = 16 };

/* Resizes a grey ramp, whose value is 5 x, to SIDE x SIDE. */
static jinc_status resize_ramp(const jinc_resize* resize, uint8_t out[SIDE][SIDE]) {
  uint8_t ramp[HEIGHT][WIDTH];
  for (int i = 0; i < WIDTH * HEIGHT; ++i) ramp[i / WIDTH][i % WIDTH] = (uint8_t)(i % WIDTH * 5);
  jinc_frame_format grey;
  EXPECT(jinc_find_frame_format(&grey, "grey") == JINC_OK);
  const jinc_pipeline_options description = {.struct_size = sizeof description,
                                             .source = &grey,
                                             .source_width = WIDTH,
                                             .source_height = HEIGHT,
                                             .destination_width = SIDE,
                                             .destination_height = SIDE,
                                             .resize = resize};
  size_t size = 0;
  size_t scratch_size = 0;
  jinc_status status = jinc_pipeline_size(&description, &size, &scratch_size);
  if (status != JINC_OK) return status;

  void* memory = malloc(size);
  void* scratch = malloc(scratch_size);
  jinc_pipeline* pipeline = NULL;
  jinc_pipeline_info info = {.struct_size = sizeof info};
  status = jinc_pipeline_init(&pipeline, &description, memory, size, scratch, scratch_size);
  if (status == JINC_OK) status = jinc_pipeline_get_info(pipeline, &info);
  if (status == JINC_OK) {
    void* workspace = malloc(info.workspace_size);
    const jinc_const_frame source = {
        .width = WIDTH, .height = HEIGHT, .data = {ramp}, .stride = {WIDTH}};
    const jinc_frame destination = {.width = SIDE, .height = SIDE, .data = {out}, .stride = {SIDE}};
    status = jinc_pipeline_run(pipeline, &source, &destination, workspace, info.workspace_size);
    free(workspace);
  }
  free(scratch);
  free(memory);
  return status;
}

/* Whether output column x shows the ramp of a source that starts at `left` and has this scale. */
static int shows_ramp(uint8_t sample, int x, double left, double scale) {
  const double difference = sample - 5 * (left + (x + 0.5) * scale - 0.5);
  return difference > -1.1 && difference < 1.1;
}

int main(void) {
  uint8_t out[SIDE][SIDE] = {{0}};
  jinc_resize resize = {.struct_size = sizeof resize};
  EXPECT(resize_ramp(&resize, out) == JINC_OK && shows_ramp(out[0][5], 5, 0, 2.5));

  const double crop[] = {10.5, 2, 8, 8};
  resize.crop = crop;
  resize.filter = JINC_FILTER_ROBIDOUX;
  EXPECT(resize_ramp(&resize, out) == JINC_OK && shows_ramp(out[9][15], 15, 10.5, 0.5));

  const double white[] = {1, 1, 1, 1};
  resize.crop = NULL;
  resize.fit = JINC_FIT_CONTAIN;
  resize.background = white;
  EXPECT(resize_ramp(&resize, out) == JINC_OK && out[3][5] == 255 &&
         shows_ramp(out[4][5], 5, 0, 2.5));

  /* A black border darkens the bright edge. */
  const uint8_t reflected = out[8][SIDE - 1];
  const jinc_border constant = JINC_BORDER_CONSTANT;
  resize.border = &constant;
  EXPECT(resize_ramp(&resize, out) == JINC_OK && out[8][SIDE - 1] < reflected - 10);

  const double too_strong = 1.5;
  resize.anti_ringing = &too_strong;
  EXPECT(resize_ramp(&resize, out) == JINC_ANTI_RINGING_OUT_OF_RANGE);
  resize.anti_ringing = NULL;
  resize.blur = 9;
  EXPECT(resize_ramp(&resize, out) == JINC_BLUR_OUT_OF_RANGE);
  resize.struct_size = 0;
  EXPECT(resize_ramp(&resize, out) == JINC_STRUCT_SIZE_UNKNOWN);
  return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
