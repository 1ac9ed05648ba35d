#pragma once

#include "jinc/detail/plan/table_check.hpp"
#include "jinc/kernel.hpp"
#include "jinc/plan_options.hpp"

namespace jinc::detail {

/// What the library's own stages may ask of a plan, beyond what its users can.
struct StageOptions {
  /// The level that the filter leaves alone whatever its taps sum to, such as colourless chroma.
  double neutral = 0;
  /// For float samples that stand for integers. They must be finite. The result has the same bits
  /// on every back end, its error is relative to the largest magnitude in the whole picture, and
  /// the tolerance may be as low as 0.02.
  bool reproducible = false;
};

/// All that decides a plan.
struct PlanRequest {
  KernelView kernel;
  SampleType type{};
  PlanOptions options{};
  StageOptions stage{};
};

constexpr Status check_request(const PlanRequest& request) {
  const auto& [kernel, type, options, stage] = request;
  if (kernel.status != Status::ok) return kernel.status;
  for (const int size : {kernel.extent.width, kernel.extent.height}) {
    if (const Status status = check_size(size); status != Status::ok) return status;
  }
  if (kernel.taps.size() < kernel.extent.area()) return Status::buffer_too_small;
  if (!is_enumerator(type, SampleType::f32)) return Status::unknown_enumerator;
  if (!in_range(options.max_value, 0, largest_sample(type))) return Status::max_value_out_of_range;
  if (!within(options.offset, -1e6, 1e6)) return Status::offset_out_of_range;
  if (!within(options.anti_ringing, 0, 1)) return Status::anti_ringing_out_of_range;
  const double least_tolerance = stage.reproducible && type == SampleType::f32 ? 0.02 : 1;
  if (!within(options.tolerance, least_tolerance, 4096)) return Status::tolerance_out_of_range;
  for (const double tap : kernel.taps.first(kernel.extent.area())) {
    if (!is_finite(tap)) return Status::tap_not_finite;
    if (tap > 1e12 || tap < -1e12) return Status::gain_too_large;
  }
  return Status::ok;
}

}  // namespace jinc::detail
