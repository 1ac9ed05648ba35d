#include "planned.hpp"

#include <bit>

#include "choice/job.hpp"
#include "choice/raw_geometry.hpp"
#include "io/pixel_formats.hpp"

namespace jinc::python {
namespace {

using namespace choice;
using io::FileFormat;
using io::UsageError;

/// The format that the program gives a picture file with the same samples.
FrameFormat format_of(const ArrayFormat& array, SampleArguments given) {
  const SampleType type = array.sample_bytes == 1   ? SampleType::u8
                          : array.sample_bytes == 2 ? SampleType::u16
                                                    : SampleType::f32;
  const SampleFormat whole{type, type == SampleType::f32 ? 0 : (1 << 8 * array.sample_bytes) - 1};
  const SampleFormat asked = given.depth || given.max_value ? samples_of(given) : whole;
  if (asked.max_value > whole.max_value || (asked.max_value == 0) != (whole.max_value == 0))
    throw UsageError("--depth or --max-value does not suit the image's dtype");
  const int colors = array.channels - (array.alpha ? 1 : 0);
  if (colors < 1) throw UsageError("alpha needs at least two channels");
  return io::format_of({.channels = array.channels,
                        .color = colors == 1   ? io::Color::grey
                                 : colors == 3 ? io::Color::rgb
                                               : io::Color::other,
                        .has_alpha = array.alpha,
                        .type = type,
                        .max_value = asked.max_value});
}

PipelineOptions array_options(Job& job, const ArrayFormat& array, const SampleArguments& samples) {
  const JobArguments& arguments = job.arguments;
  if (arguments.raw.stride || arguments.raw.padded_height || arguments.interlaced)
    throw UsageError("--stride, --padded-height and --interlaced need a camera format");
  center_kernel(arguments, job.kernel);
  PipelineOptions options =
      job.pipeline_options(format_of(array, samples), {arguments.raw.width, arguments.raw.height});
  options.kernel = job.kernel.view();
  if (array.swapped) {
    options.source.pixels.packing =
        std::endian::native == std::endian::little ? Packing::big_endian : Packing::plain;
  }
  return options;
}

}  // namespace

KernelChoice design_kernel(const Keywords& keywords) {
  JobArguments arguments;
  OptionTable table;
  add_job_options(table, arguments, Jobs::filter);
  std::erase_if(table, [&](const Option& option) {
    const bool is_budget = option.names == "--tolerance" || option.names == "--least-memory" ||
                           option.names == "--anti-ringing";
    return option.names == "--kernel" || option.names == "--offset" ||
           (is_budget && !keywords.contains("cheapest_for"));
  });
  set_options(table, keywords);
  check_arguments(arguments);
  KernelChoice kernel = choose_kernel(arguments, nullptr);
  center_kernel(arguments, kernel);
  return kernel;
}

Planned plan(const Keywords& keywords, const std::optional<ArrayFormat>& array,
             const std::optional<OwnedKernel>& taps) {
  JobArguments arguments;
  SampleArguments samples;
  OptionTable table;
  add_job_options(table, arguments, Jobs::both);
  add_frame_options(table, arguments, Jobs::both);
  add_running_options(table, arguments);
  if (array) add_sample_options(table, samples);
  std::erase_if(table, [](const Option& option) { return option.names == "--kernel"; });
  set_options(table, keywords);
  if (taps) arguments.design.kernel_file = "taps";
  check_arguments(arguments);

  Job job{arguments,    kernel_for(arguments, [&](const std::string&) { return taps.value(); }),
          "the image",  array ? FileFormat::pam : FileFormat::raw,
          "the result", FileFormat::raw};
  Planned planned{OwnedPipeline(array ? array_options(job, *array, samples) : job.raw_options()),
                  array ? FrameLayout{} : raw_geometry(arguments.raw).layout, arguments.threads,
                  job.kernel.warnings};
  require(planned.pipeline.status());
  require(planned.destination_layout().status);
  return planned;
}

}  // namespace jinc::python
