#include "cli/filter_job.hpp"

#include <cstdio>

#include "cli/plan_report.hpp"
#include "io/jpeg.hpp"
#include "io/limits.hpp"

namespace jinc::cli {

std::unique_ptr<io::ImageWriter> FilterJob::open_image_writer() const {
  return io::open_image_writer(output,
                               {.format = output_format,
                                .jpeg_quality = command.quality.value_or(io::default_jpeg_quality),
                                .concatenate = output_format == input_format});
}

OwnedPipeline FilterJob::plan(const PipelineOptions& options) const {
  OwnedPipeline pipeline(options);
  require(pipeline.status());
  if (command.verbose) std::fputs(plan_report(pipeline).c_str(), stderr);
  return pipeline;
}

int FilterJob::threads_for(const Pipeline& pipeline) const {
  const std::uint64_t size = pipeline.workspace_size();
  io::check_size(
      input.name(),
      arguments.resizes() ? "resizing to this size" : "filtering this width at this kernel size",
      size);
  return static_cast<int>(
      std::min<std::uint64_t>(io::max_buffered_bytes / size, arguments.threads));
}

}  // namespace jinc::cli
