#pragma once

#include <optional>

#include "cli/arguments.hpp"
#include "cli/kernel_choice.hpp"
#include "io/image_file.hpp"
#include "jinc/pipeline_owning.hpp"

// What the still and the video half of `jinc filter` and `jinc resize` share.
namespace jinc::cli {

struct FilterJob {
  const FilterArguments& arguments;
  KernelChoice kernel;  ///< Without taps, frames are resized or only converted.
  io::InputFile& input;
  io::FileFormat input_format;
  io::OutputFile& output;
  io::FileFormat output_format;

  bool threaded() const { return arguments.threads > 1; }
  std::unique_ptr<io::ImageWriter> open_image_writer() const;

  /// What the flags and the output's name ask of frames in the format that the input states.
  /// The kernel is left to the caller. Throws io::UsageError for what the output cannot hold.
  PipelineOptions pipeline_options(const FrameFormat& source, FrameSize size,
                                   int orientation = 1) const;
  /// Throws io::UsageError with the reason if it cannot be done. With --verbose, prints the plan.
  OwnedPipeline plan(const PipelineOptions& options) const;
  /// --threads, or fewer if their workspaces would pass the limit on memory. Throws if one would.
  int threads_for(const Pipeline& pipeline) const;
};

void filter_stills(const FilterJob& job);
void filter_video(const FilterJob& job);

}  // namespace jinc::cli
