// At run time the builder runs from this copy, for the reason that compiled_design.cpp gives.
#include "float_mode.hpp"
#include "jinc/pipeline.hpp"

namespace jinc::compiled {
namespace {

/// Out of line, so that no arithmetic is moved across the change of mode.
[[gnu::noinline]] Status plan(detail::PlannedPipeline& planned, const PipelineOptions& options,
                              std::span<std::uint32_t> tables, std::span<double> scratch) {
  return planned.plan(options, tables, scratch);
}

}  // namespace

Status plan_pipeline(detail::PlannedPipeline& planned, const PipelineOptions& options,
                     std::span<std::uint32_t> tables, std::span<double> scratch) {
  const detail::FloatMode mode(detail::Subnormals::exact);
  return plan(planned, options, tables, scratch);
}

}  // namespace jinc::compiled
