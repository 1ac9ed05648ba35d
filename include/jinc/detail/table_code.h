#ifndef JINC_DETAIL_TABLE_CODE_H
#define JINC_DETAIL_TABLE_CODE_H

/* Lets a generated C table name the row code that it needs, so that the linker can drop the rest.
 * Users store those tables, so JINC_DEFINE_STREAM_INIT must go on accepting the same arguments. */

#include "jinc/jinc.h"

/* X(sample type, arithmetic, name, algorithm, radius, disc) */
/* clang-format off */
#define JINC_CODES_OF_ARITHMETIC(X, t, a) \
  X(t, a, direct, direct, 1, 0) X(t, a, low_rank, low_rank, 1, 0) \
  X(t, a, multirate, multirate, 1, 0) X(t, a, folded1, folded, 1, 0) \
  X(t, a, folded2, folded, 2, 0) X(t, a, folded3, folded, 3, 0) X(t, a, disc3, folded, 3, 1) \
  X(t, a, folded4, folded, 4, 0) X(t, a, disc4, folded, 4, 1) X(t, a, folded5, folded, 5, 0) \
  X(t, a, disc5, folded, 5, 1) X(t, a, folded6, folded, 6, 0) X(t, a, disc6, folded, 6, 1) \
  X(t, a, folded7, folded, 7, 0) X(t, a, disc7, folded, 7, 1) X(t, a, spectral, spectral, 1, 0)
#define JINC_CODES_OF_TYPE(X, t) JINC_CODES_OF_ARITHMETIC(X, t, int16) \
  JINC_CODES_OF_ARITHMETIC(X, t, float32) JINC_CODES_OF_ARITHMETIC(X, t, float64)
/* clang-format on */

#ifdef __cplusplus
extern "C" {
#endif

typedef struct jinc_code jinc_code;

#ifdef JINC_SHARED

#define JINC_TABLE_STREAM_INIT(plan, type, code, ringing_limited) \
  jinc_stream_init(stream, &(plan), width, options, workspace, size)

#else

#define JINC_DECLARE_CODE(t, a, name, algorithm, radius, disc) \
  extern const jinc_code jinc_code_##t##_##a##_##name;
#define JINC_DECLARE_CODES(t)                                                      \
  extern const jinc_code jinc_code_##t##_decimation, jinc_code_##t##_anti_ringing; \
  JINC_CODES_OF_TYPE(JINC_DECLARE_CODE, t)
JINC_DECLARE_CODES(u8)
JINC_DECLARE_CODES(u16)
JINC_DECLARE_CODES(f32)
/* For the floats within a pipeline, which must be the same on every back end. */
extern const jinc_code jinc_code_f32_float32_direct_unfused, jinc_code_f32_float32_low_rank_unfused;

jinc_status jinc_stream_init_with(jinc_stream** stream, const jinc_plan* plan, int width,
                                  const jinc_stream_options* options, void* workspace, size_t size,
                                  const jinc_code* filter, const jinc_code* decimation,
                                  const jinc_code* anti_ringing);

#define JINC_TABLE_STREAM_INIT(plan, type, code, ringing_limited)                   \
  jinc_stream_init_with(                                                            \
      stream, &(plan), width, options, workspace, size, &jinc_code_##type##_##code, \
      options && options->decimation > 1 ? &jinc_code_##type##_decimation : NULL,   \
      (ringing_limited) ? &jinc_code_##type##_anti_ringing : NULL)

#endif

#ifdef __cplusplus
}
#endif

#define JINC_DEFINE_STREAM_INIT(plan, type, code, ringing_limited)                 \
  static inline jinc_status plan##_stream_init(jinc_stream** stream, int width,    \
                                               const jinc_stream_options* options, \
                                               void* workspace, size_t size) {     \
    return JINC_TABLE_STREAM_INIT(plan, type, code, ringing_limited);              \
  }

#endif
