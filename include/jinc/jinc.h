#ifndef JINC_JINC_H
#define JINC_JINC_H

/* The C99 API. It never allocates, and a call that fails changes nothing.
 *
 * A struct that starts with `struct_size` may grow in later releases. Zero it, or use a designated
 * initialiser, and set that field to its sizeof. A pointer named `options` may be null, which
 * means every default. */

#include <stddef.h>
#include <stdint.h>

#include "jinc/constants.h"
#include "jinc/detail/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The cause in words, as a static string. */
JINC_API const char* jinc_status_message(jinc_status status);

/* Nonzero if this build has the back end and this CPU can run it. */
JINC_API int jinc_backend_is_available(jinc_backend backend);

/* ---- Plans ---- */

/* Everything that determines a kernel's taps. Frequencies are fractions of Nyquist. */
typedef struct jinc_design {
  uint32_t struct_size;
  int32_t size;  /* Odd, 1 to 255; 0 picks one that suits the lowest band edge. */
  double cutoff; /* Above 0 and at most 1. */
  jinc_shape shape;
  jinc_window window;
  double beta; /* For JINC_WINDOW_KAISER, 0 to 50; 5 is usual. */
  jinc_band band;
  int32_t no_normalize; /* Nonzero leaves a low-pass unscaled, so that it does not sum to 1. */
  double lower_cutoff;  /* For JINC_BAND_PASS. */
  double amount;        /* For JINC_BAND_UNSHARP, 0 to 100. */
  int32_t step_x;       /* Picture pixels per sample, such as 2 for 4:2:0 chroma; 0 means 1. */
  int32_t step_y;
  double shift_x; /* Output x is the filtered plane at x + shift_x, in the plane's samples. */
  double shift_y;
} jinc_design;

/* With d = 10^(-attenuation / 20), the gain is to be within d of 1 up to `pass` and within d of 0
 * from `stop` on, in every direction. */
typedef struct jinc_specification {
  uint32_t struct_size;
  int32_t max_size; /* Odd; 0 means 255. */
  double pass;
  double stop;
  double attenuation; /* In dB. */
} jinc_specification;

/* Finds the smallest circular low-pass that meets the specification, and the attenuation that it
 * reaches; with JINC_SPECIFICATION_UNREACHABLE, the best there is. Set design->struct_size first.
 * `memory` is scratch, aligned to JINC_ALIGNMENT. */
JINC_API jinc_status jinc_specification_memory_size(const jinc_specification* specification,
                                                    size_t* size);
JINC_API jinc_status jinc_design_for(jinc_design* design, double* attenuation,
                                     const jinc_specification* specification, void* memory,
                                     size_t size);

typedef struct jinc_plan_options {
  uint32_t struct_size;
  int32_t max_value;    /* White, such as 1023; 0 means the largest value of the sample type. */
  double offset;        /* Added before rounding, so that a signed result fits the sample. */
  double anti_ringing;  /* 0 to 1. */
  double tolerance;     /* The error allowed, 1 to 4096 levels; 0 means 1. */
  int32_t least_memory; /* Nonzero passes over the plans that buy speed with a larger workspace. */
  int32_t reserved;     /* 0. */
} jinc_plan_options;

/* Like jinc_design_for(), but takes a design of up to twice the size if its plan for these samples
 * runs faster. */
JINC_API jinc_status jinc_cheapest_design_memory_size(const jinc_specification* specification,
                                                      size_t* size);
JINC_API jinc_status jinc_cheapest_design_for(jinc_design* design, double* attenuation,
                                              const jinc_specification* specification,
                                              jinc_sample_type type,
                                              const jinc_plan_options* options, void* memory,
                                              size_t size);

/* A kernel made ready for one sample type: a view of a table, which must outlive every stream
 * that uses it. The table is plain data, the same on every target. */
typedef struct jinc_plan {
  const uint32_t* table;
  size_t words;
} jinc_plan;

typedef struct jinc_plan_info {
  uint32_t struct_size;
  jinc_sample_type sample_type;
  int32_t max_value; /* 0 for float. */
  int32_t kernel_width;
  int32_t kernel_height;
  jinc_algorithm algorithm;
  jinc_arithmetic arithmetic;
  int32_t rank;       /* Separable terms; 0 for the algorithms that have none. */
  double error_bound; /* In levels for integers; relative to the largest input for float. */
  int32_t latency;    /* Output row y is ready once input row y + latency is in. */
  int32_t table_version;
} jinc_plan_info;

/* Opens a table such as `jinc kernel -o table.h` writes, if it is whole and of a known version. */
JINC_API jinc_status jinc_plan_from_table(jinc_plan* plan, const uint32_t* table, size_t words);

/* The bytes of `memory` that the two functions below need. */
JINC_API jinc_status jinc_design_memory_size(const jinc_design* design, size_t* size);
JINC_API jinc_status jinc_taps_memory_size(int width, int height, size_t* size);

/* These plan at run time in `memory`, which is aligned to JINC_ALIGNMENT. The table ends up in
 * its first 4 * plan->words bytes. The rest is scratch, and free again after the call. */
JINC_API jinc_status jinc_plan_from_design(jinc_plan* plan, const jinc_design* design,
                                           jinc_sample_type type, const jinc_plan_options* options,
                                           void* memory, size_t size);
/* Your own width x height taps, row by row, used as given in a true convolution. */
JINC_API jinc_status jinc_plan_from_taps(jinc_plan* plan, const double* taps, int width, int height,
                                         jinc_sample_type type, const jinc_plan_options* options,
                                         void* memory, size_t size);

/* Fills in everything after info->struct_size, which you set. */
JINC_API jinc_status jinc_plan_get_info(const jinc_plan* plan, jinc_plan_info* info);

/* ---- Rows ---- */

typedef struct jinc_stream_options {
  uint32_t struct_size;
  int32_t channels; /* Interleaved, up to 4; 0 means 1. */
  jinc_border border;
  float border_value[4]; /* Per channel, for JINC_BORDER_CONSTANT. */
  int32_t decimation;    /* Keeps every n-th pixel and row, up to 16; 0 means 1. */
  jinc_backend backend;
} jinc_stream_options;

/* The bytes that a stream, a frame or a stripe needs for rows of `width` pixels. */
JINC_API jinc_status jinc_workspace_size(const jinc_plan* plan, int width,
                                         const jinc_stream_options* options, size_t* size);

/* Filters frames of any height row by row. It lies inside its workspace, and needs no clean-up. */
typedef struct jinc_stream jinc_stream;

/* Receives an output row, which is valid until it returns. */
typedef void (*jinc_row_sink)(void* context, const void* row, size_t bytes);

/* `workspace` is aligned to JINC_ALIGNMENT and must not move while the stream is in use. */
JINC_API jinc_status jinc_stream_init(jinc_stream** stream, const jinc_plan* plan, int width,
                                      const jinc_stream_options* options, void* workspace,
                                      size_t size);

/* Takes a row of exactly `bytes`, which may be overwritten as soon as the call returns, and gives
 * the sink at most one. */
JINC_API jinc_status jinc_stream_push(jinc_stream* stream, const void* row, size_t bytes,
                                      jinc_row_sink sink, void* context);
/* Gives the sink the remaining rows of the frame. The next frame can then start. */
JINC_API jinc_status jinc_stream_finish(jinc_stream* stream, jinc_row_sink sink, void* context);

/* To name each destination row instead: write every row, close at the end of the frame, and after
 * each of those calls read while the stream is ready. */
JINC_API jinc_status jinc_stream_write(jinc_stream* stream, const void* row, size_t bytes);
JINC_API jinc_status jinc_stream_close(jinc_stream* stream);
JINC_API int jinc_stream_ready(const jinc_stream* stream);
JINC_API jinc_status jinc_stream_read(jinc_stream* stream, void* destination, size_t bytes);

/* Abandons the frame. */
JINC_API jinc_status jinc_stream_reset(jinc_stream* stream);

/* The back end whose code runs. */
JINC_API jinc_status jinc_stream_get_backend(const jinc_stream* stream, jinc_backend* backend);

/* ---- Frames ---- */

typedef struct jinc_image {
  void* data;    /* The top row. */
  int32_t width; /* In pixels. */
  int32_t height;
  ptrdiff_t stride; /* Bytes from a row to the one below; negative for bottom-up. */
} jinc_image;

typedef struct jinc_const_image {
  const void* data;
  int32_t width;
  int32_t height;
  ptrdiff_t stride;
} jinc_const_image;

/* The destination has the source's size divided by the decimation, rounded up. It may have the
 * source's data and stride, to filter in place. */
JINC_API jinc_status jinc_filter_frame(const jinc_plan* plan, const jinc_const_image* source,
                                       const jinc_image* destination,
                                       const jinc_stream_options* options, void* workspace,
                                       size_t size);

/* Computes `rows` destination rows of the same result. Stripes may run at the same time, each in
 * its own workspace, so the source must not overlap the destination. */
JINC_API jinc_status jinc_filter_stripe(const jinc_plan* plan, const jinc_const_image* source,
                                        const jinc_image* destination, int first_row, int rows,
                                        const jinc_stream_options* options, void* workspace,
                                        size_t size);

#ifdef __cplusplus
}
#endif

/* Last, because it builds on the above. */
#include "jinc/camera.h"

#endif
