#pragma once

#include "choice/kernel_choice.hpp"
#include "io/file_format.hpp"
#include "jinc/pipeline_options.hpp"

// From flags or keywords to a pipeline's options. All of this throws io::UsageError.
namespace jinc::choice {

/// Refuses what is wrong whatever the input.
void check_arguments(const JobArguments& arguments);

/// As choose_kernel(), but with no taps for a job that resizes or only converts.
KernelChoice kernel_for(const JobArguments& arguments, const KernelReader& read);

struct Job {
  const JobArguments& arguments;
  KernelChoice kernel;
  /// For messages. Their kinds decide the defaults, and what the output can hold.
  std::string input_name;
  io::FileFormat input_format;
  std::string output_name;
  io::FileFormat output_format;

  /// For pictures in the format that the input states. The kernel is left to the caller.
  /// `orientation` is Exif's.
  PipelineOptions pipeline_options(const FrameFormat& source, FrameSize size,
                                   int orientation = 1) const;
  /// The same with the kernel, for a video's frames. The options point into this job.
  PipelineOptions frame_options(const FrameFormat& source, FrameSize size) const;
  /// For the frames that --raw describes.
  PipelineOptions raw_options() const;
};

}  // namespace jinc::choice
