#pragma once

#include <optional>

#include "choice/job.hpp"
#include "cli/arguments.hpp"
#include "io/image_file.hpp"
#include "jinc/pipeline_owning.hpp"

// What the still and the video half of `jinc filter` and `jinc resize` share.
namespace jinc::cli {

struct FilterJob : Job {
  const FilterArguments& command;
  io::InputFile& input;
  io::OutputFile& output;

  bool threaded() const { return arguments.threads > 1; }
  std::unique_ptr<io::ImageWriter> open_image_writer() const;

  /// Throws io::UsageError with the reason if it cannot be done. With --verbose, prints the plan.
  OwnedPipeline plan(const PipelineOptions& options) const;
  /// --threads, or fewer if their workspaces would pass the limit on memory. Throws if one would.
  int threads_for(const Pipeline& pipeline) const;
};

void filter_stills(const FilterJob& job);
void filter_video(const FilterJob& job);

}  // namespace jinc::cli
