/* A design whose size is left at 0. */
#include "check.h"

static uint64_t memory[1 << 17], scratch[1 << 17];

static int width_of(const jinc_plan* plan) {
  jinc_plan_info info = {.struct_size = sizeof info};
  CHECK_OK(jinc_plan_get_info(plan, &info));
  return info.kernel_width;
}

static jinc_design band_pass(int size) {
  const jinc_design design = {.struct_size = sizeof design,
                              .size = size,
                              .cutoff = 0.5,
                              .band = JINC_BAND_PASS,
                              .lower_cutoff = 0.1};
  return design;
}

/* Plans `design` in the memory that `sized_for` asks for. */
static int planned_width(jinc_design design, jinc_design sized_for) {
  jinc_plan plan;
  size_t size = 0;
  CHECK_OK(jinc_design_memory_size(&sized_for, &size));
  CHECK(size <= sizeof memory);
  const jinc_status status =
      jinc_plan_from_design(&plan, &design, JINC_SAMPLE_U8, NULL, memory, size);
  CHECK(status == JINC_OK || status == JINC_BUFFER_TOO_SMALL);
  return status == JINC_OK ? width_of(&plan) : 0;
}

/* The same, with the tables and the scratch each sized for a design of their own. */
static int camera_width(jinc_design design, jinc_design tables_for, jinc_design scratch_for) {
  jinc_camera_options options = {
      .struct_size = sizeof options, .format = {.bits = 8}, .design = &tables_for};
  jinc_camera_plan* plan = NULL;
  jinc_plan luma;
  const char* name = NULL;
  size_t size = 0, scratch_size = 0, unused = 0;
  CHECK_OK(jinc_camera_plan_size(&options, &size, &unused));
  options.design = &scratch_for;
  CHECK_OK(jinc_camera_plan_size(&options, &unused, &scratch_size));
  CHECK(size <= sizeof memory && scratch_size <= sizeof scratch);
  options.design = &design;
  const jinc_status status =
      jinc_camera_plan_init(&plan, &options, memory, size, scratch, scratch_size);
  if (status == JINC_BUFFER_TOO_SMALL) return 0;
  CHECK_OK(jinc_camera_plan_get_component(plan, 0, &name, &luma));
  return width_of(&luma);
}

void test_default_size(void) {
  /* Five half-periods of the lower edge are 50 pixels, and of the upper edge 10. */
  const jinc_design chosen = band_pass(0), full = band_pass(101), short_one = band_pass(21);
  CHECK(planned_width(chosen, chosen) == 101);
  CHECK(planned_width(chosen, short_one) == 21);
  CHECK(planned_width(chosen, band_pass(3)) == 0);
  CHECK(planned_width(full, short_one) == 0);

  CHECK(camera_width(chosen, chosen, chosen) == 101);
  CHECK(camera_width(chosen, short_one, full) == 21);
  CHECK(camera_width(chosen, full, short_one) == 21);
  CHECK(camera_width(full, short_one, short_one) == 0);

  /* Size 255 leaves no room for a shift, nor for the ones that decimating chroma needs. */
  jinc_design narrow = chosen;
  narrow.lower_cutoff = 0.01;
  jinc_camera_options options = {
      .struct_size = sizeof options, .design = &narrow, .decimation = 2, .centered = 1};
  size_t size = 0;
  CHECK_OK(jinc_find_format(&options.format, "nv12"));
  CHECK_OK(jinc_camera_plan_size(&options, &size, &size));
  narrow.shift_x = 0.5;
  CHECK(planned_width(narrow, narrow) == 23);
}
