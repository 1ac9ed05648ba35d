/* The C types and constants of release 1.0.0, as programs built with it have them. Never edit. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef int32_t jinc_status;
enum {
  JINC_OK,
  JINC_SIZE_MUST_BE_ODD,
  JINC_SIZE_OUT_OF_RANGE,
  JINC_CUTOFF_OUT_OF_RANGE,
  JINC_BETA_OUT_OF_RANGE,
  JINC_BAND_EDGES_OUT_OF_ORDER,
  JINC_AMOUNT_OUT_OF_RANGE,
  JINC_SAMPLING_OUT_OF_RANGE,
  JINC_SUM_TOO_NEAR_ZERO,
  JINC_TAP_NOT_FINITE,
  JINC_GAIN_TOO_LARGE,
  JINC_MAX_VALUE_OUT_OF_RANGE,
  JINC_OFFSET_OUT_OF_RANGE,
  JINC_ANTI_RINGING_OUT_OF_RANGE,
  JINC_UNKNOWN_ENUMERATOR,
  JINC_NULL_POINTER,
  JINC_BUFFER_TOO_SMALL,
  JINC_WORKSPACE_TOO_SMALL,
  JINC_MISALIGNED,
  JINC_TABLE_DAMAGED,
  JINC_TABLE_VERSION_UNKNOWN,
  JINC_SAMPLE_TYPE_MISMATCH,
  JINC_WIDTH_OUT_OF_RANGE,
  JINC_HEIGHT_OUT_OF_RANGE,
  JINC_CHANNELS_OUT_OF_RANGE,
  JINC_DECIMATION_OUT_OF_RANGE,
  JINC_BORDER_VALUE_OUT_OF_RANGE,
  JINC_BACKEND_UNAVAILABLE,
  JINC_STRIDE_TOO_SMALL,
  JINC_ROW_LENGTH_MISMATCH,
  JINC_FRAME_SIZE_MISMATCH,
  JINC_STRIPE_OUT_OF_RANGE,
  JINC_STRIPE_IN_PLACE,
  JINC_NOT_INITIALIZED,
  JINC_OUTPUT_PENDING,
  JINC_NO_OUTPUT_READY,
  JINC_STRUCT_SIZE_UNKNOWN,
  JINC_GEOMETRY_UNFIT_FOR_FORMAT,
  JINC_SPECIFICATION_OUT_OF_RANGE,
  JINC_SPECIFICATION_UNREACHABLE,
  JINC_FORMAT_UNKNOWN,
  JINC_PADDED_HEIGHT_TOO_SMALL,
  JINC_FRAME_TOO_LARGE,
  JINC_PLANE_OUT_OF_RANGE,
  JINC_BAYER_INTERLACED,
  JINC_CENTERING_NEEDS_DESIGN,
  JINC_ANTI_RINGING_UNSUITED
};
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
typedef int32_t jinc_border;
enum { JINC_BORDER_REFLECT101, JINC_BORDER_REFLECT, JINC_BORDER_REPLICATE, JINC_BORDER_CONSTANT };
typedef int32_t jinc_backend;
enum {
  JINC_BACKEND_AUTOMATIC,
  JINC_BACKEND_SCALAR,
  JINC_BACKEND_AVX2,
  JINC_BACKEND_AVX512,
  JINC_BACKEND_NEON,
  JINC_BACKEND_HELIUM
};
typedef int32_t jinc_algorithm;
enum {
  JINC_ALGORITHM_FOLDED,
  JINC_ALGORITHM_LOW_RANK,
  JINC_ALGORITHM_MULTIRATE,
  JINC_ALGORITHM_DIRECT
};
typedef int32_t jinc_arithmetic;
enum { JINC_ARITHMETIC_INT16, JINC_ARITHMETIC_FLOAT32, JINC_ARITHMETIC_FLOAT64 };

typedef struct jinc_design {
  uint32_t struct_size;
  int32_t size;
  double cutoff;
  jinc_shape shape;
  jinc_window window;
  double beta;
  jinc_band band;
  int32_t no_normalize;
  double lower_cutoff;
  double amount;
  int32_t step_x;
  int32_t step_y;
  double shift_x;
  double shift_y;
} jinc_design;
typedef struct jinc_specification {
  uint32_t struct_size;
  int32_t max_size;
  double pass;
  double stop;
  double attenuation;
} jinc_specification;
typedef struct jinc_plan_options {
  uint32_t struct_size;
  int32_t max_value;
  double offset;
  double anti_ringing;
} jinc_plan_options;
typedef struct jinc_plan {
  const uint32_t* table;
  size_t words;
} jinc_plan;
typedef struct jinc_plan_info {
  uint32_t struct_size;
  jinc_sample_type sample_type;
  int32_t max_value;
  int32_t kernel_width;
  int32_t kernel_height;
  jinc_algorithm algorithm;
  jinc_arithmetic arithmetic;
  int32_t rank;
  double error_bound;
  int32_t latency;
  int32_t table_version;
} jinc_plan_info;
typedef struct jinc_stream_options {
  uint32_t struct_size;
  int32_t channels;
  jinc_border border;
  float border_value[4];
  int32_t decimation;
  jinc_backend backend;
} jinc_stream_options;
typedef struct jinc_stream jinc_stream;
typedef void (*jinc_row_sink)(void* context, const void* row, size_t bytes);
typedef struct jinc_image {
  void* data;
  int32_t width;
  int32_t height;
  ptrdiff_t stride;
} jinc_image;
typedef struct jinc_const_image {
  const void* data;
  int32_t width;
  int32_t height;
  ptrdiff_t stride;
} jinc_const_image;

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
  int32_t bits;
  jinc_packing packing;
  int32_t chroma_step_x;
  int32_t chroma_step_y;
  jinc_siting siting;
} jinc_pixel_format;
typedef struct jinc_plane_layout {
  size_t offset;
  ptrdiff_t stride;
  size_t row_bytes;
  int32_t rows;
} jinc_plane_layout;
typedef struct jinc_frame_layout {
  size_t size;
  int32_t plane_count;
  jinc_plane_layout planes[4];
} jinc_frame_layout;
typedef struct jinc_camera_options {
  uint32_t struct_size;
  jinc_pixel_format format;
  int32_t decimation;
  double offset;
  double anti_ringing;
  const jinc_design* design;
  const double* taps;
  int32_t taps_width;
  int32_t taps_height;
  jinc_border border;
  int32_t border_value;
  int32_t centered;
  int32_t interlaced;
  int32_t unpack;
  jinc_backend backend;
} jinc_camera_options;
typedef struct jinc_camera_plan jinc_camera_plan;
typedef struct jinc_camera_stream jinc_camera_stream;
typedef struct jinc_frame {
  int32_t width;
  int32_t height;
  void* data[4];
  ptrdiff_t stride[4];
} jinc_frame;
typedef struct jinc_const_frame {
  int32_t width;
  int32_t height;
  const void* data[4];
  ptrdiff_t stride[4];
} jinc_const_frame;
