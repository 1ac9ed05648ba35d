#include "cli/filter_job.hpp"

#include <cmath>
#include <cstdio>
#include <limits>

#include "io/jpeg.hpp"

namespace jinc::cli {

std::unique_ptr<io::ImageWriter> FilterJob::open_image_writer() const {
  return io::open_image_writer(
      output, {.format = output_format,
               .jpeg_quality = arguments.quality.value_or(io::default_jpeg_quality),
               .concatenate = output_format == input_format});
}

float FilterJob::border_value(SampleFormat samples) const {
  const double value = arguments.border_value.value_or(0);
  if (samples.type != SampleType::f32 &&
      (value < 0 || value > samples.max_value || value != std::floor(value))) {
    throw io::UsageError("--border-value must be a whole number from 0 to " +
                         std::to_string(samples.max_value) + " for " + input.name());
  }
  if (std::abs(value) > std::numeric_limits<float>::max())
    require(Status::border_value_out_of_range);
  return static_cast<float>(value);
}

void FilterJob::report(std::string_view samples, const Plan& plan,
                       std::size_t workspace_size) const {
  if (!arguments.verbose) return;
  const bool is_float = plan.sample_type() == SampleType::f32;
  const std::string range = is_float ? "float" : "0 to " + std::to_string(plan.max_value());
  const std::string rank = plan.rank() == 0 ? "none" : std::to_string(plan.rank());
  const Backend backend =
      arguments.backend == Backend::automatic ? best_backend() : arguments.backend;
  std::fprintf(stderr,
               "plan: %s, %s\n  kernel: %d x %d\n  backend: %s\n  algorithm: %s\n"
               "  arithmetic: %s\n  rank: %s\n  error bound: %.3g %s\n  workspace: %zu bytes\n"
               "  latency: %d rows\n",
               std::string(samples).c_str(), range.c_str(), plan.extent().width,
               plan.extent().height, name(backend), name(plan.algorithm()), name(plan.arithmetic()),
               rank.c_str(), plan.error_bound(), is_float ? "of the largest input" : "levels",
               workspace_size, plan.latency());
}

}  // namespace jinc::cli
