#pragma once

#include <memory>

#include "cli/filter_job.hpp"
#include "io/video.hpp"

namespace jinc::cli {

/// Where a pipeline's frames go, whatever the kind of the output file.
struct VideoOutput {
  /// `input` is null for stills. Writes a Y4M's header at once.
  VideoOutput(const FilterJob& job, const PipelineOptions& planned, const io::VideoInfo* input);

  io::VideoInfo info;
  /// Whether the frames keep their format, and a Y4M therefore its tags as they are.
  bool keeps_format;
  std::unique_ptr<io::FrameWriter> writer;
};

}  // namespace jinc::cli
