#pragma once

#include <memory>

#include "cli/filter_job.hpp"

namespace jinc::cli {

/// Where the rows of each filtered image go.
class ImageSink {
 public:
  using Rows = std::array<std::span<const std::byte>, max_planes>;

  virtual ~ImageSink() = default;
  virtual void begin(const io::ImageInfo& source, const PipelineOptions& planned) = 0;
  virtual void write(const Rows& rows) = 0;
  virtual void end() = 0;
  /// Waits for what is being written in the background.
  virtual void finish() = 0;
};

/// For the job's output: a still for each image, or a frame of a video.
std::unique_ptr<ImageSink> open_sink(const FilterJob& job);

}  // namespace jinc::cli
