#include <jinc/jinc.h>
#include <stdlib.h>

jinc_status soften(uint8_t* pixels, int width, int height, double cutoff) {
  static uint64_t memory[4096];
  const jinc_design design = {.struct_size = sizeof design, .cutoff = cutoff, .size = 11};
  const jinc_const_image source = {pixels, width, height, width};
  const jinc_image destination = {pixels, width, height, width};
  jinc_plan plan;
  size_t size;

  jinc_status status =
      jinc_plan_from_design(&plan, &design, JINC_SAMPLE_U8, NULL, memory, sizeof memory);
  if (status == JINC_OK) status = jinc_workspace_size(&plan, width, NULL, &size);
  if (status != JINC_OK) return status;

  void* workspace = malloc(size);
  status = jinc_filter_frame(&plan, &source, &destination, NULL, workspace, size);
  free(workspace);
  return status;
}
