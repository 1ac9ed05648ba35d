#pragma once

#include "pipeline/model_frame.hpp"

namespace pipeline_test {

/// What docs/pipeline.md says that the destination's channels are, whole-frame, in double precision
/// and neither rounded nor clipped. It shares no code with the library. The options have a
/// destination, and a design is a Hann-windowed circular low-pass that every component can hold.
/// If colour is weighed, `opacity` receives the filtered alpha.
std::vector<Channel> exact_chain(const jinc::PipelineOptions& options, const Frame& input,
                                 std::vector<double>* opacity = nullptr);

}  // namespace pipeline_test
