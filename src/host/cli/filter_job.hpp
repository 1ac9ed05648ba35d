#pragma once

#include <string_view>

#include "cli/arguments.hpp"
#include "cli/kernel_choice.hpp"
#include "io/image_file.hpp"
#include "jinc/plan.hpp"

// What the still and the video half of `jinc filter` share.
namespace jinc::cli {

struct FilterJob {
  const FilterArguments& arguments;
  KernelChoice kernel;
  io::InputFile& input;
  io::FileFormat input_format;
  io::OutputFile& output;
  io::FileFormat output_format;

  std::unique_ptr<io::ImageWriter> open_image_writer() const;
  /// --border-value, checked against the samples.
  float border_value(SampleFormat samples) const;
  /// With --verbose, prints what a plan is.
  void report(std::string_view samples, const Plan& plan, std::size_t workspace_size) const;
};

void filter_stills(const FilterJob& job);
void filter_video(const FilterJob& job);

}  // namespace jinc::cli
