#pragma once

#include "jinc/detail/pipeline/executor.hpp"
#include "jinc/detail/pipeline/program.hpp"
#include "pipeline/frames.hpp"

namespace jinc::detail {

/// Runs a stripe of a program that only resamples one plane into another, and returns false for any
/// other. An executor would add a tenth to the time of a small picture.
bool run_lone_resample(const Program& program, const GraphCode& code,
                       const FrameBand<const std::byte>& source,
                       const FrameBand<std::byte>& destination, Stripe stripe,
                       std::span<std::byte> workspace);

}  // namespace jinc::detail
