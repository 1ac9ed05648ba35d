#ifndef JINC_CAMERA_H
#define JINC_CAMERA_H

/* YUV, Bayer and packed raw frames from C99; jinc.h includes this and states the conventions.
 * pixel_format.hpp and camera.hpp say more about each field. */

#include "jinc/jinc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Formats ---- */

#define JINC_MAX_PLANES 4

typedef int32_t jinc_layout;
enum {
  JINC_LAYOUT_GREY,
  JINC_LAYOUT_RGB,
  JINC_LAYOUT_BAYER,
  JINC_LAYOUT_PLANAR,
  JINC_LAYOUT_PLANAR_ALPHA,
  JINC_LAYOUT_SEMI_PLANAR,
  JINC_LAYOUT_YUYV,
  JINC_LAYOUT_UYVY
};

typedef int32_t jinc_packing;
enum { JINC_PACKING_PLAIN, JINC_PACKING_HIGH_ALIGNED, JINC_PACKING_BIG_ENDIAN, JINC_PACKING_MIPI };

typedef int32_t jinc_siting;
enum { JINC_SITING_CENTERED, JINC_SITING_LEFT, JINC_SITING_TOP_LEFT };

typedef struct jinc_pixel_format {
  jinc_layout layout;
  int32_t bits; /* 8 to 16. */
  jinc_packing packing;
  int32_t chroma_step_x; /* Pixels per chroma sample; 0 means 1. */
  int32_t chroma_step_y;
  jinc_siting siting;
} jinc_pixel_format;

/* Looks up "nv12", "yuyv", "srggb10p"... in any letter case. */
JINC_API jinc_status jinc_find_format(jinc_pixel_format* format, const char* name);

typedef struct jinc_plane_layout {
  size_t offset;
  ptrdiff_t stride;
  size_t row_bytes; /* Without padding. */
  int32_t rows;     /* Without padding. */
} jinc_plane_layout;

typedef struct jinc_frame_layout {
  size_t size; /* The whole frame, padding included. */
  int32_t plane_count;
  jinc_plane_layout planes[JINC_MAX_PLANES];
} jinc_frame_layout;

/* Lays the planes out in one buffer. `stride` and `padded_height` are the first plane's, and 0
 * means no padding. */
JINC_API jinc_status jinc_get_frame_layout(jinc_frame_layout* layout,
                                           const jinc_pixel_format* format, int width, int height,
                                           size_t stride, int padded_height);

/* ---- Plans ---- */

typedef struct jinc_camera_options {
  uint32_t struct_size;
  jinc_pixel_format format;
  int32_t decimation;        /* Up to 16; 0 means 1. */
  double offset;             /* Not for chroma or alpha. */
  double anti_ringing;       /* 0 to 1. */
  const jinc_design* design; /* Its cut-off and size refer to the full picture. */
  const double* taps;        /* If not null it replaces the design, and is used as given. */
  int32_t taps_width;
  int32_t taps_height;
  jinc_border border;
  int32_t border_value; /* Not for chroma or alpha. */
  int32_t centered;     /* Nonzero centres the decimated grid, as image resizers do. */
  int32_t interlaced;   /* Nonzero filters each field apart. */
  int32_t unpack;       /* Nonzero makes the output JINC_PACKING_PLAIN. */
  jinc_backend backend;
  double tolerance; /* These three are as in jinc_plan_options. */
  int32_t least_memory;
  int32_t reserved;
} jinc_camera_options;

/* The plans for one format, at any frame size. It lies inside its memory, and needs no clean-up. */
typedef struct jinc_camera_plan jinc_camera_plan;

JINC_API jinc_status jinc_camera_plan_size(const jinc_camera_options* camera, size_t* memory_size,
                                           size_t* scratch_size);

/* `memory` is aligned to JINC_ALIGNMENT and must not move while the plan is in use. After a failed
 * call, a plan that lay there is either unchanged or returns JINC_NOT_INITIALIZED. The scratch,
 * design and taps are free afterwards. */
JINC_API jinc_status jinc_camera_plan_init(jinc_camera_plan** plan,
                                           const jinc_camera_options* camera, void* memory,
                                           size_t memory_size, void* scratch, size_t scratch_size);

/* The plan of luma, chroma, a field or a Bayer phase, for jinc_plan_get_info(). Past the last one
 * it returns JINC_PLANE_OUT_OF_RANGE. */
JINC_API jinc_status jinc_camera_plan_get_component(const jinc_camera_plan* plan, int index,
                                                    const char** name, jinc_plan* component);

/* The bytes that a frame, a stripe or the stream of any one plane needs. */
JINC_API jinc_status jinc_camera_workspace_size(const jinc_camera_plan* plan, int width,
                                                size_t* size);

/* ---- Rows ---- */

/* Filters one plane row by row, like jinc_stream. It lies inside its workspace. */
typedef struct jinc_camera_stream jinc_camera_stream;

/* `width` is the picture's, and `workspace` is aligned to JINC_ALIGNMENT. */
JINC_API jinc_status jinc_camera_stream_init(jinc_camera_stream** stream,
                                             const jinc_camera_plan* plan, int plane, int width,
                                             void* workspace, size_t size);

/* Write every row, close at the end of the frame, and after each of those calls read while the
 * stream is ready. `bytes` is the row without padding. */
JINC_API jinc_status jinc_camera_stream_write(jinc_camera_stream* stream, const void* row,
                                              size_t bytes);
JINC_API jinc_status jinc_camera_stream_close(jinc_camera_stream* stream);
JINC_API int jinc_camera_stream_ready(const jinc_camera_stream* stream);
JINC_API jinc_status jinc_camera_stream_read(jinc_camera_stream* stream, void* destination,
                                             size_t bytes);

/* Abandons the frame. */
JINC_API jinc_status jinc_camera_stream_reset(jinc_camera_stream* stream);

/* ---- Frames ---- */

typedef struct jinc_frame {
  int32_t width; /* In pixels of the picture. */
  int32_t height;
  void* data[JINC_MAX_PLANES];       /* Each plane's top row. */
  ptrdiff_t stride[JINC_MAX_PLANES]; /* In bytes; negative for bottom-up. */
} jinc_frame;

typedef struct jinc_const_frame {
  int32_t width;
  int32_t height;
  const void* data[JINC_MAX_PLANES];
  ptrdiff_t stride[JINC_MAX_PLANES];
} jinc_const_frame;

/* The destination has the source's size divided by the decimation, rounded up. It may have the
 * source's data and strides, to filter in place. */
JINC_API jinc_status jinc_camera_filter_frame(const jinc_camera_plan* plan,
                                              const jinc_const_frame* source,
                                              const jinc_frame* destination, void* workspace,
                                              size_t size);

/* Computes `rows` rows of the destination picture, with the same result. Stripes may run at the
 * same time, each in its own workspace, so the source must not overlap the destination. */
JINC_API jinc_status jinc_camera_filter_stripe(const jinc_camera_plan* plan,
                                               const jinc_const_frame* source,
                                               const jinc_frame* destination, int first_row,
                                               int rows, void* workspace, size_t size);

#ifdef __cplusplus
}
#endif

/* Last, because it builds on the above. */
#include "jinc/pipeline.h"

#endif
