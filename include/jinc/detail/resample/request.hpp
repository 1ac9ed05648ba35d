#pragma once

#include "jinc/detail/resample/table_check.hpp"

namespace jinc::detail::resample {

/// With less, the sharpest filter's weights come near summing to 0 between samples.
inline constexpr double min_blur = 0.75;
inline constexpr double max_blur = 8;
static_assert(max_blur * jinc_zeros[3] < max_radius);
/// What a tolerance of 1 is for float samples, relative to the largest magnitude under the kernel.
inline constexpr double float_level = 1e-5;

/// One component's resize.
struct Request {
  Mapping x{};
  Mapping y{};
  ResizeFilter filter = ResizeFilter::lanczos_sharp;
  double blur = 1;  ///< Multiplies the filter's own.
  SampleType type = SampleType::u8;
  int max_value = 255;  ///< White; 0 for float samples.
  double tolerance = 1;
  double anti_ringing = 0;
  bool least_memory = false;
  int spare_rows = 0;  ///< As in Header.

  friend constexpr bool operator==(const Request&, const Request&) = default;
};

constexpr Status check(const Request& request) {
  if (static_cast<unsigned>(request.filter) >= all_resize_filters.size() ||
      static_cast<unsigned>(request.type) > static_cast<unsigned>(SampleType::f32)) {
    return Status::unknown_enumerator;
  }
  for (const Mapping& mapping : {request.x, request.y}) {
    if (!mapping.has_sizes_in_range()) return Status::resize_size_out_of_range;
    if (!mapping.has_reduction_in_range()) return Status::reduction_too_large;
    if (!mapping.lies_in_source()) return Status::crop_out_of_range;
  }
  if (!within(request.blur, min_blur, max_blur)) return Status::blur_out_of_range;
  if (!holds_white(request.type, request.max_value)) return Status::max_value_out_of_range;
  if (!within(request.anti_ringing, 0, 1)) return Status::anti_ringing_out_of_range;
  const double least_tolerance = request.type == SampleType::f32 ? 0.02 : 1;
  return within(request.tolerance, least_tolerance, 4096) ? Status::ok
                                                          : Status::tolerance_out_of_range;
}

}  // namespace jinc::detail::resample
