#pragma once

#include "jinc/camera.hpp"

// A frame is filtered as components, each a regular grid of samples. A component is one `part`
// (luma, chroma or alpha; or the even or odd columns of a mosaic) in one `row phase` (a field, or
// the even or odd rows of a mosaic).
namespace jinc::detail {

inline constexpr int luma_part = 0;
inline constexpr int chroma_part = 1;
inline constexpr int alpha_part = 2;

int row_phases(const CameraOptions& options);
int component_count(const CameraOptions& options);

/// Its place in CameraPlan::components().
inline int component_index(const CameraOptions& options, int part, int row_phase) {
  return part * row_phases(options) + row_phase;
}

struct ComponentFilter {
  const char* name = "";
  Design design;  ///< Not used with a kernel of the caller's.
  PlanOptions plan_options;
  double neutral = 0;  ///< The level that it is filtered about.
};

/// Requires a valid format, decimation, and design or kernel.
ComponentFilter component_filter(const CameraOptions& options, int index);

/// Writes the taps of a component's design, registered with the other components.
Status make_component_kernel(const CameraOptions& options, const Design& design,
                             std::span<double> taps);

/// What lies outside the picture with Border::constant.
int border_value(const CameraOptions& options, int part);

/// A kernel that failed has no taps, and must not pass for one that was left out.
inline bool has_own_kernel(const CameraOptions& options) {
  return !options.kernel.taps.empty() || options.kernel.status != Status::ok ||
         options.kernel.extent.area() > 0;
}

}  // namespace jinc::detail
