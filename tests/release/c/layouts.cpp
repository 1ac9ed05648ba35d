// Compares today's C types with the released ones, on whatever target this is compiled for.
#include <jinc/jinc.h>

#include <cstddef>
#include <type_traits>

namespace released {
#include "released/types.h"
}

#define SAME_FIELD(type, field)                                                               \
  static_assert(offsetof(::type, field) == offsetof(released::type, field) &&                 \
                sizeof(decltype(::type::field)) == sizeof(decltype(released::type::field)) && \
                std::is_floating_point_v<decltype(::type::field)> ==                          \
                    std::is_floating_point_v<decltype(released::type::field)>)
#define SAME_SIZE(type) static_assert(sizeof(::type) == sizeof(released::type))
#define MAY_GROW(type) static_assert(sizeof(::type) >= sizeof(released::type))

// NOLINTBEGIN(bugprone-sizeof-expression,misc-redundant-expression)
static_assert(JINC_ALIGNMENT == 8 && JINC_MAX_PLANES == 4 && JINC_STREAM_BYTES <= 640);

MAY_GROW(jinc_design);
SAME_FIELD(jinc_design, struct_size);
SAME_FIELD(jinc_design, size);
SAME_FIELD(jinc_design, cutoff);
SAME_FIELD(jinc_design, shape);
SAME_FIELD(jinc_design, window);
SAME_FIELD(jinc_design, beta);
SAME_FIELD(jinc_design, band);
SAME_FIELD(jinc_design, no_normalize);
SAME_FIELD(jinc_design, lower_cutoff);
SAME_FIELD(jinc_design, amount);
SAME_FIELD(jinc_design, step_x);
SAME_FIELD(jinc_design, step_y);
SAME_FIELD(jinc_design, shift_x);
SAME_FIELD(jinc_design, shift_y);

MAY_GROW(jinc_specification);
SAME_FIELD(jinc_specification, struct_size);
SAME_FIELD(jinc_specification, max_size);
SAME_FIELD(jinc_specification, pass);
SAME_FIELD(jinc_specification, stop);
SAME_FIELD(jinc_specification, attenuation);

MAY_GROW(jinc_plan_options);
SAME_FIELD(jinc_plan_options, struct_size);
SAME_FIELD(jinc_plan_options, max_value);
SAME_FIELD(jinc_plan_options, offset);
SAME_FIELD(jinc_plan_options, anti_ringing);

SAME_SIZE(jinc_plan);
SAME_FIELD(jinc_plan, table);
SAME_FIELD(jinc_plan, words);

MAY_GROW(jinc_plan_info);
SAME_FIELD(jinc_plan_info, struct_size);
SAME_FIELD(jinc_plan_info, sample_type);
SAME_FIELD(jinc_plan_info, max_value);
SAME_FIELD(jinc_plan_info, kernel_width);
SAME_FIELD(jinc_plan_info, kernel_height);
SAME_FIELD(jinc_plan_info, algorithm);
SAME_FIELD(jinc_plan_info, arithmetic);
SAME_FIELD(jinc_plan_info, rank);
SAME_FIELD(jinc_plan_info, error_bound);
SAME_FIELD(jinc_plan_info, latency);
SAME_FIELD(jinc_plan_info, table_version);

MAY_GROW(jinc_stream_options);
SAME_FIELD(jinc_stream_options, struct_size);
SAME_FIELD(jinc_stream_options, channels);
SAME_FIELD(jinc_stream_options, border);
SAME_FIELD(jinc_stream_options, border_value);
SAME_FIELD(jinc_stream_options, decimation);
SAME_FIELD(jinc_stream_options, backend);

SAME_SIZE(jinc_image);
SAME_FIELD(jinc_image, data);
SAME_FIELD(jinc_image, width);
SAME_FIELD(jinc_image, height);
SAME_FIELD(jinc_image, stride);

SAME_SIZE(jinc_const_image);
SAME_FIELD(jinc_const_image, data);
SAME_FIELD(jinc_const_image, width);
SAME_FIELD(jinc_const_image, height);
SAME_FIELD(jinc_const_image, stride);

SAME_SIZE(jinc_pixel_format);
SAME_FIELD(jinc_pixel_format, layout);
SAME_FIELD(jinc_pixel_format, bits);
SAME_FIELD(jinc_pixel_format, packing);
SAME_FIELD(jinc_pixel_format, chroma_step_x);
SAME_FIELD(jinc_pixel_format, chroma_step_y);
SAME_FIELD(jinc_pixel_format, siting);

SAME_SIZE(jinc_plane_layout);
SAME_FIELD(jinc_plane_layout, offset);
SAME_FIELD(jinc_plane_layout, stride);
SAME_FIELD(jinc_plane_layout, row_bytes);
SAME_FIELD(jinc_plane_layout, rows);

SAME_SIZE(jinc_frame_layout);
SAME_FIELD(jinc_frame_layout, size);
SAME_FIELD(jinc_frame_layout, plane_count);
SAME_FIELD(jinc_frame_layout, planes);

MAY_GROW(jinc_camera_options);
SAME_FIELD(jinc_camera_options, struct_size);
SAME_FIELD(jinc_camera_options, format);
SAME_FIELD(jinc_camera_options, decimation);
SAME_FIELD(jinc_camera_options, offset);
SAME_FIELD(jinc_camera_options, anti_ringing);
SAME_FIELD(jinc_camera_options, design);
SAME_FIELD(jinc_camera_options, taps);
SAME_FIELD(jinc_camera_options, taps_width);
SAME_FIELD(jinc_camera_options, taps_height);
SAME_FIELD(jinc_camera_options, border);
SAME_FIELD(jinc_camera_options, border_value);
SAME_FIELD(jinc_camera_options, centered);
SAME_FIELD(jinc_camera_options, interlaced);
SAME_FIELD(jinc_camera_options, unpack);
SAME_FIELD(jinc_camera_options, backend);

SAME_SIZE(jinc_frame);
SAME_FIELD(jinc_frame, width);
SAME_FIELD(jinc_frame, height);
SAME_FIELD(jinc_frame, data);
SAME_FIELD(jinc_frame, stride);

SAME_SIZE(jinc_const_frame);
SAME_FIELD(jinc_const_frame, width);
SAME_FIELD(jinc_const_frame, height);
SAME_FIELD(jinc_const_frame, data);
SAME_FIELD(jinc_const_frame, stride);

// NOLINTEND(bugprone-sizeof-expression,misc-redundant-expression)
