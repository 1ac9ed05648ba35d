/* The C API, tested from C99. */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"

void check(int passed, const char* expression, const char* file, int line) {
  if (passed) return;
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, expression);
  exit(EXIT_FAILURE);
}

jinc_plan low_pass(jinc_sample_type type) {
  static uint64_t memory[MEMORY_BYTES / 8];
  const jinc_design design = {.struct_size = sizeof design, .size = 7, .cutoff = 0.5};
  jinc_plan plan;
  CHECK_OK(jinc_plan_from_design(&plan, &design, type, NULL, memory, sizeof memory));
  return plan;
}

int main(void) {
  test_plans();
  test_default_size();
  test_filtering();
  test_misuse();
  return EXIT_SUCCESS;
}
