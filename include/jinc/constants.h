#ifndef JINC_CONSTANTS_H
#define JINC_CONSTANTS_H

/* The constants of the C API; jinc.h includes this. Their types are int32_t because the size of an
 * enum depends on compiler flags, such as -fshort-enums on bare-metal ARM. 0 is each default. */

#include <stdint.h>

#include "jinc/status_list.h"

/* Workspaces and planning memory start at a multiple of this, as an array of uint64_t does. */
#define JINC_ALIGNMENT 8

/* A C workspace is this much larger than a C++ one, because it also holds the stream's state. */
#define JINC_STREAM_BYTES 640

/* JINC_OK, JINC_NULL_POINTER and the others of status_list.h. */
typedef int32_t jinc_status;
#define JINC_C_ENUMERATOR(name, c_name, text) JINC_##c_name,
enum { JINC_STATUS_LIST(JINC_C_ENUMERATOR) };
#undef JINC_C_ENUMERATOR

typedef int32_t jinc_sample_type;
enum { JINC_SAMPLE_U8, JINC_SAMPLE_U16, JINC_SAMPLE_F32 };

typedef int32_t jinc_shape;
enum { JINC_SHAPE_CIRCULAR, JINC_SHAPE_SQUARE };

typedef int32_t jinc_window;
enum {
  JINC_WINDOW_HANN,
  JINC_WINDOW_HAMMING,
  JINC_WINDOW_BLACKMAN,
  JINC_WINDOW_KAISER,
  JINC_WINDOW_JINC,
  JINC_WINDOW_NONE
};

typedef int32_t jinc_band;
enum { JINC_BAND_LOW_PASS, JINC_BAND_HIGH_PASS, JINC_BAND_PASS, JINC_BAND_UNSHARP };

/* What lies outside the picture `abcd`. */
typedef int32_t jinc_border;
enum {
  JINC_BORDER_REFLECT101, /* cb|abcd|cb */
  JINC_BORDER_REFLECT,    /* ba|abcd|dc */
  JINC_BORDER_REPLICATE,  /* aa|abcd|dd */
  JINC_BORDER_CONSTANT    /* vv|abcd|vv */
};

typedef int32_t jinc_backend;
enum {
  JINC_BACKEND_AUTOMATIC,
  JINC_BACKEND_SCALAR,
  JINC_BACKEND_AVX2,
  JINC_BACKEND_AVX512,
  JINC_BACKEND_NEON,
  JINC_BACKEND_HELIUM,
  JINC_BACKEND_SSE4,
  JINC_BACKEND_DSP
};

typedef int32_t jinc_algorithm;
enum {
  JINC_ALGORITHM_FOLDED,
  JINC_ALGORITHM_LOW_RANK,
  JINC_ALGORITHM_MULTIRATE,
  JINC_ALGORITHM_DIRECT,
  JINC_ALGORITHM_SPECTRAL
};

typedef int32_t jinc_arithmetic;
enum { JINC_ARITHMETIC_INT16, JINC_ARITHMETIC_FLOAT32, JINC_ARITHMETIC_FLOAT64 };

#endif
