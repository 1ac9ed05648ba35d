#pragma once

#include "choice/kernel_choice.hpp"
#include "cli/arguments.hpp"
#include "jinc/pipeline_owning.hpp"

// What `jinc kernel` and `jinc response` plan, with no picture at hand. It throws io::UsageError.
namespace jinc::cli {

/// Prints the choice's warnings.
KernelChoice warned_of(KernelChoice kernel);

/// For a command without --raw, which refuses the flags that only a pipeline has.
KernelChoice lone_kernel(const JobArguments& arguments);

struct RawPipeline {
  KernelChoice kernel;  ///< That of luma or RGB. Without taps if it resizes or only converts.
  OwnedPipeline pipeline;
};

/// What `jinc filter` or `jinc resize` would run with these flags, from raw frames to raw frames.
RawPipeline raw_pipeline(const JobArguments& arguments, const SampleArguments& samples);

}  // namespace jinc::cli
