#pragma once

#include <optional>
#include <vector>

#include "cli/arguments.hpp"
#include "jinc/detail/pipeline/components.hpp"
#include "jinc/kernel.hpp"
#include "jinc/plan_options.hpp"

namespace jinc::cli {

/// The kernel that the design flags ask for.
struct KernelChoice {
  std::optional<Design> design;  ///< Nothing for a kernel from a file.
  std::vector<double> taps;
  Extent extent;

  KernelView view() const { return {taps, extent}; }
  /// Whether it is designed to remove flat areas, which leaves results around 0.
  bool is_signed() const { return design && detail::removes_flat_areas(*design); }
};

/// Throws io::UsageError for a design that is not valid.
KernelChoice designed(const Design& design);

/// With a decimation above 1 the cut-off defaults to its reciprocal. Throws io::UsageError for
/// flags that conflict or are out of range, and io::DataError for a bad kernel file.
KernelChoice choose_kernel(const DesignArguments& arguments, const PlanArguments& plan,
                           int decimation = 1);

/// The offset defaults to mid-scale for a high-pass or band-pass on integer samples.
PlanOptions plan_options(const KernelChoice& kernel, const PlanArguments& arguments,
                         SampleFormat samples);

/// Throws io::UsageError with the status's message, unless it is Status::ok.
void require(Status status);

}  // namespace jinc::cli
