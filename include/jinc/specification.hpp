#pragma once
#include "jinc/detail/hide_macros.h"

#include <algorithm>
#include <cstddef>
#include <span>

#include "jinc/plan.hpp"

namespace jinc {

/// What a low-pass must do, in every direction. With d = 10^(-attenuation / 20), its gain is
/// within d of 1 up to `pass`, and within d of 0 from `stop` out to the corners of the spectrum.
struct Specification {
  Cutoff pass{};                   ///< Above 0 and below Nyquist.
  Cutoff stop{};                   ///< Above `pass`; the corners are at sqrt(2) times Nyquist.
  double attenuation = 0;          ///< In dB, above 0.
  int max_size = max_kernel_size;  ///< Odd, 1 to 255.
};

struct SpecifiedDesign {
  /// With Status::specification_unreachable, the other fields hold the best that can be reached.
  Status status = Status::not_initialized;
  Design design{};
  double attenuation = 0;  ///< In dB: what the worse of the design's two bands measures.
};

/// Doubles that design_for() needs while it runs.
constexpr std::size_t specification_scratch_size(int max_size = max_kernel_size) {
  if (detail::check_size(max_size) != Status::ok) return 0;
  const auto side = static_cast<std::size_t>(max_size) / 2 + 1;
  return 3 * side * side + 64 * side + 512;
}

/// Searches sizes, windows, cut-offs and betas for the smallest normalised circular low-pass whose
/// measured response meets the specification. Every target finds the same one. It takes under
/// a second on a desktop; the cut-off and beta are short decimals, to copy into a constexpr Design.
[[nodiscard]] JINC_API SpecifiedDesign design_for(const Specification& specification,
                                                  std::span<double> scratch);

/// Doubles that cheapest_design_for() needs while it runs.
constexpr std::size_t cheapest_design_scratch_size(int max_size = max_kernel_size) {
  if (detail::check_size(max_size) != Status::ok) return 0;
  const Extent extent{max_size, max_size};
  return std::max(specification_scratch_size(max_size),
                  extent.area() + plan_table_size(extent) / 2 + 1 + plan_scratch_size(extent));
}

/// Like design_for(), but takes a design of up to twice the size if its plan for these samples
/// runs faster. A later release's planner may lead to another design.
[[nodiscard]] JINC_API SpecifiedDesign cheapest_design_for(const Specification& specification,
                                                           SampleType type,
                                                           const PlanOptions& options,
                                                           std::span<double> scratch);

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
