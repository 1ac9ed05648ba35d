#ifndef JINC_PIPELINE_H
#define JINC_PIPELINE_H

/* Filtering and conversion in one pass, from C99; jinc.h states the conventions. frame_format.hpp,
 * pipeline_options.hpp and pipeline.hpp say more about each field. */

#include "jinc/camera.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Formats ---- */

typedef int32_t jinc_encoding;
enum {
  JINC_ENCODING_INTEGER,
  JINC_ENCODING_FLOAT32,
  JINC_ENCODING_RGB565,
  JINC_ENCODING_RGB565_BIG_ENDIAN
};

/* Swapped is B G R, Cr Cb, or the Bayer cell BGGR. */
typedef int32_t jinc_order;
enum { JINC_ORDER_NORMAL, JINC_ORDER_SWAPPED, JINC_ORDER_GRBG, JINC_ORDER_GBRG };

typedef int32_t jinc_extra;
enum {
  JINC_EXTRA_NONE,
  JINC_EXTRA_ALPHA_LAST,
  JINC_EXTRA_ALPHA_FIRST,
  JINC_EXTRA_PADDING_LAST,
  JINC_EXTRA_PADDING_FIRST
};

typedef int32_t jinc_matrix;
enum { JINC_MATRIX_UNSPECIFIED, JINC_MATRIX_BT601, JINC_MATRIX_BT709, JINC_MATRIX_BT2020 };

typedef int32_t jinc_range;
enum { JINC_RANGE_UNSPECIFIED, JINC_RANGE_LIMITED, JINC_RANGE_FULL };

typedef int32_t jinc_transfer;
enum {
  JINC_TRANSFER_SRGB,
  JINC_TRANSFER_BT709,
  JINC_TRANSFER_GAMMA22,
  JINC_TRANSFER_GAMMA28,
  JINC_TRANSFER_LINEAR
};

typedef struct jinc_frame_format {
  jinc_pixel_format pixels;
  jinc_encoding encoding;
  jinc_order order;
  jinc_extra extra;
  jinc_matrix matrix;
  jinc_range range;
  int32_t channels;  /* With JINC_LAYOUT_GREY, channels that are no colours; 0 means 1. */
  int32_t max_value; /* White; 0 means 2^bits - 1. */
} jinc_frame_format;

/* Looks up "nv12", "rgb565be", "YUY2", "SRGGB10_CSI2P"... */
JINC_API jinc_status jinc_find_frame_format(jinc_frame_format* format, const char* name);

/* As jinc_get_frame_layout(). */
JINC_API jinc_status jinc_frame_format_layout(jinc_frame_layout* layout,
                                              const jinc_frame_format* format, int width,
                                              int height, size_t stride, int padded_height);

/* ---- Resizing; resize.hpp says more ---- */

typedef int32_t jinc_resize_filter;
enum {
  JINC_FILTER_LANCZOS_SHARP,
  JINC_FILTER_LANCZOS,
  JINC_FILTER_LANCZOS2,
  JINC_FILTER_LANCZOS2_SHARP,
  JINC_FILTER_LANCZOS4,
  JINC_FILTER_LANCZOS4_SHARPEST,
  JINC_FILTER_ROBIDOUX,
  JINC_FILTER_ROBIDOUX_SHARP
};

typedef int32_t jinc_fit;
enum { JINC_FIT_STRETCH, JINC_FIT_CONTAIN, JINC_FIT_COVER };

/* Zeros and nulls give the defaults. */
typedef struct jinc_resize {
  uint32_t struct_size;
  jinc_resize_filter filter;
  double blur;                /* From 0.75 to 8; 0 means 1. */
  double pixel_aspect;        /* 0 means 1. */
  const double* anti_ringing; /* From 0 to 1; null means the filter's own. */
  const jinc_border* border;  /* Null means JINC_BORDER_REFLECT. */
  const double* crop;         /* x, y, width and height; null means the whole picture. */
  const double* background;   /* Red, green, blue and alpha from 0 to 1; null means black. */
  jinc_fit fit;
  int32_t reserved; /* 0. */
} jinc_resize;

/* ---- Plans ---- */

typedef struct jinc_pipeline_options {
  uint32_t struct_size;
  int32_t decimation; /* Up to 16; 0 means 1. */
  const jinc_frame_format* source;
  const jinc_frame_format* destination; /* Null means the source's. */
  int32_t source_width;
  int32_t source_height;
  int32_t destination_width; /* Zeros mean the source's, divided by the decimation. */
  int32_t destination_height;
  const jinc_design* design; /* With neither this nor taps, frames are only converted. */
  const double* taps;        /* If not null it replaces the design, and is used as given. */
  int32_t taps_width;
  int32_t taps_height;
  double offset;       /* Not for chroma or alpha. */
  double anti_ringing; /* 0 to 1. */
  double tolerance;    /* In levels of the destination; 0 means 1. */
  double border_value; /* As a sample of the source. */
  jinc_border border;
  int32_t centered;   /* Nonzero centres the decimated grid, as image resizers do. */
  int32_t interlaced; /* Nonzero filters each field apart. */
  int32_t linear;     /* Nonzero filters light, by way of `transfer`. */
  jinc_transfer transfer;
  int32_t least_memory;
  jinc_backend backend;
  int32_t reserved; /* 0. */
  /* If not null, it takes the place of the design, taps, decimation, offset, anti-ringing and
   * border, which stay 0, and makes a picture of the destination's size. */
  const jinc_resize* resize;
} jinc_pipeline_options;

typedef struct jinc_pipeline_info {
  uint32_t struct_size;
  int32_t components; /* The number of filters. */
  int32_t destination_width;
  int32_t destination_height;
  double error_bound;    /* In levels of the destination; for floats, in parts of white. */
  size_t workspace_size; /* For a frame, a stripe or a stream. */
} jinc_pipeline_info;

/* The plan for frames of one format and size. It lies inside its memory, and needs no clean-up. */
typedef struct jinc_pipeline jinc_pipeline;

JINC_API jinc_status jinc_pipeline_size(const jinc_pipeline_options* description,
                                        size_t* memory_size, size_t* scratch_size);

/* `memory` and `scratch` are aligned to JINC_ALIGNMENT, and `memory` must not move while the
 * pipeline is in use. After a failed call, a pipeline that lay there is either unchanged or returns
 * JINC_NOT_INITIALIZED. The scratch and all that the description points to are free afterwards. */
JINC_API jinc_status jinc_pipeline_init(jinc_pipeline** pipeline,
                                        const jinc_pipeline_options* description, void* memory,
                                        size_t memory_size, void* scratch, size_t scratch_size);

/* Fills in everything after info->struct_size, which you set. */
JINC_API jinc_status jinc_pipeline_get_info(const jinc_pipeline* pipeline,
                                            jinc_pipeline_info* info);

/* As jinc_camera_plan_get_component(). */
JINC_API jinc_status jinc_pipeline_get_component(const jinc_pipeline* pipeline, int index,
                                                 const char** name, jinc_plan* component);

/* ---- Frames ---- */

/* Every `workspace` is aligned to JINC_ALIGNMENT. If the format stays, the destination may have the
 * source's data and strides. */
JINC_API jinc_status jinc_pipeline_run(const jinc_pipeline* pipeline,
                                       const jinc_const_frame* source,
                                       const jinc_frame* destination, void* workspace, size_t size);

/* Makes `rows` rows of the destination picture, with the same result. Stripes may run at the same
 * time, each in its own workspace, so the source must not overlap the destination. */
JINC_API jinc_status jinc_pipeline_run_stripe(const jinc_pipeline* pipeline,
                                              const jinc_const_frame* source,
                                              const jinc_frame* destination, int first_row,
                                              int rows, void* workspace, size_t size);

/* Shares a frame out: each of your `threads` threads takes the next index, from 0, and runs that
 * stripe, until it gets one of 0 rows. */
JINC_API jinc_status jinc_pipeline_get_stripe(const jinc_pipeline* pipeline, int index, int threads,
                                              int* first_row, int* rows);

/* ---- Rows ---- */

/* Each plane's row at one row of the picture, without padding. Where chroma has half as many rows
 * it goes with the even ones, and is not looked at with the odd ones. */
typedef struct jinc_const_rows {
  const void* data[JINC_MAX_PLANES];
  size_t bytes[JINC_MAX_PLANES];
} jinc_const_rows;

typedef struct jinc_rows {
  void* data[JINC_MAX_PLANES];
  size_t bytes[JINC_MAX_PLANES];
} jinc_rows;

/* Runs one frame after another as their rows arrive. It lies inside its workspace. */
typedef struct jinc_pipeline_stream jinc_pipeline_stream;

JINC_API jinc_status jinc_pipeline_stream_init(jinc_pipeline_stream** stream,
                                               const jinc_pipeline* pipeline, void* workspace,
                                               size_t size);

/* Write every row of the source picture, and after each call read while the stream is ready. */
JINC_API jinc_status jinc_pipeline_stream_write(jinc_pipeline_stream* stream,
                                                const jinc_const_rows* rows);
JINC_API int jinc_pipeline_stream_ready(const jinc_pipeline_stream* stream);
JINC_API jinc_status jinc_pipeline_stream_read(jinc_pipeline_stream* stream, const jinc_rows* rows);

/* Abandons the frame. */
JINC_API jinc_status jinc_pipeline_stream_reset(jinc_pipeline_stream* stream);

#ifdef __cplusplus
}
#endif

#endif
