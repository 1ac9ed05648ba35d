#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "choice/job_arguments.hpp"
#include "jinc/detail/pipeline/components.hpp"
#include "jinc/owning.hpp"

namespace jinc::choice {

struct Warning {
  std::string flag;
  std::string text;
};

/// The kernel that the design flags ask for.
struct KernelChoice {
  std::optional<Design> design;  ///< Nothing for a kernel from a file.
  std::vector<double> taps;
  Extent extent;
  std::vector<Warning> warnings{};

  KernelView view() const { return {taps, extent}; }
  /// Whether it is designed to remove flat areas, which leaves results around 0.
  bool is_signed() const { return design && detail::removes_flat_areas(*design); }
};

/// Throws io::UsageError for a design that is not valid.
KernelChoice designed(const Design& design);

/// Gives the taps that --kernel names.
using KernelReader = std::function<OwnedKernel(const std::string& name)>;

/// With a decimation above 1 the cut-off defaults to its reciprocal. Throws io::UsageError for
/// flags that conflict or are out of range.
KernelChoice choose_kernel(const JobArguments& arguments, const KernelReader& read);

/// Shifts the kernel for --centered, where it filters one picture and not a frame's components.
void center_kernel(const JobArguments& arguments, KernelChoice& kernel);

/// 8 bits unless the flags say otherwise. Throws io::UsageError if they conflict.
SampleFormat samples_of(const SampleArguments& arguments);

/// The offset defaults to mid-scale for a high-pass or band-pass on integer samples.
PlanOptions plan_options(const KernelChoice& kernel, const PlanArguments& arguments,
                         SampleFormat samples);

/// Throws io::UsageError with the status's message, unless it is Status::ok.
void require(Status status);

}  // namespace jinc::choice
