/* Stored C headers name their row code through this macro, so each name that the release could
 * write must go on compiling and linking. */
#include <jinc/detail/table_code.h>

static const jinc_plan no_table = {NULL, 0};

/* clang-format off */
#define EACH_ALGORITHM(X, type, arithmetic) \
  X(type, arithmetic##_direct) X(type, arithmetic##_low_rank) X(type, arithmetic##_multirate) \
  X(type, arithmetic##_folded1) X(type, arithmetic##_folded2) X(type, arithmetic##_folded3) \
  X(type, arithmetic##_folded4) X(type, arithmetic##_folded5) X(type, arithmetic##_folded6) \
  X(type, arithmetic##_folded7) X(type, arithmetic##_disc3) X(type, arithmetic##_disc4) \
  X(type, arithmetic##_disc5) X(type, arithmetic##_disc6) X(type, arithmetic##_disc7)
#define EACH_CODE(X) \
  EACH_ALGORITHM(X, u8, int16) EACH_ALGORITHM(X, u8, float32) EACH_ALGORITHM(X, u8, float64) \
  EACH_ALGORITHM(X, u16, int16) EACH_ALGORITHM(X, u16, float32) EACH_ALGORITHM(X, u16, float64) \
  EACH_ALGORITHM(X, f32, float32) EACH_ALGORITHM(X, f32, float64)
/* clang-format on */

#define DEFINE(type, code)                          \
  static const jinc_plan type##_##code = {NULL, 0}; \
  JINC_DEFINE_STREAM_INIT(type##_##code, type, code, 1)
EACH_CODE(DEFINE)

int main(void) {
  static uint64_t workspace[256];
  jinc_stream* stream = NULL;
  const jinc_stream_options options = {.struct_size = sizeof options, .decimation = 2};
  const jinc_status refusal =
      jinc_stream_init(&stream, &no_table, 8, &options, workspace, sizeof workspace);
  int failures = refusal == JINC_OK;
#define START(type, code) \
  failures +=             \
      type##_##code##_stream_init(&stream, 8, &options, workspace, sizeof workspace) != refusal;
  EACH_CODE(START)
  return failures != 0;
}
