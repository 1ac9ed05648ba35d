#include "cli/filter_job.hpp"

#include <cmath>
#include <cstdio>

#include "cli/format_choice.hpp"
#include "cli/plan_report.hpp"
#include "cli/resize_choice.hpp"
#include "io/jpeg.hpp"
#include "io/limits.hpp"

namespace jinc::cli {

std::unique_ptr<io::ImageWriter> FilterJob::open_image_writer() const {
  return io::open_image_writer(
      output, {.format = output_format,
               .jpeg_quality = arguments.quality.value_or(io::default_jpeg_quality),
               .concatenate = output_format == input_format});
}

PipelineOptions FilterJob::pipeline_options(const FrameFormat& source, FrameSize size,
                                            int orientation) const {
  const SampleFormat samples{detail::sample_type(source), detail::largest_value(source)};
  const double border = arguments.border_value.value_or(0);
  if (samples.type != SampleType::f32 && !detail::is_sample(border, source)) {
    throw io::UsageError("--border-value must be a whole number from 0 to " +
                         std::to_string(samples.max_value) + " for " + input.name());
  }
  const PlanOptions asked = plan_options(kernel, arguments.plan, samples);
  const Formats formats = choose_formats(*this, source);
  PipelineOptions options{.source = formats.source,
                          .source_size = size,
                          .destination = formats.destination,
                          .decimation = arguments.decimation,
                          .border = arguments.border,
                          .border_value = border,
                          .offset = asked.offset,
                          .anti_ringing = asked.anti_ringing,
                          .linear = arguments.linear,
                          .tolerance = asked.tolerance,
                          .least_memory = asked.least_memory,
                          .backend = arguments.backend};
  if (arguments.resize) choose_resize(*arguments.resize, orientation, input.name(), options);
  return options;
}

OwnedPipeline FilterJob::plan(const PipelineOptions& options) const {
  OwnedPipeline pipeline(options);
  require(pipeline.status());
  if (arguments.verbose) std::fputs(plan_report(pipeline).c_str(), stderr);
  return pipeline;
}

int FilterJob::threads_for(const Pipeline& pipeline) const {
  const std::uint64_t size = pipeline.workspace_size();
  io::check_size(
      input.name(),
      arguments.resize ? "resizing to this size" : "filtering this width at this kernel size",
      size);
  return static_cast<int>(
      std::min<std::uint64_t>(io::max_buffered_bytes / size, arguments.threads));
}

}  // namespace jinc::cli
