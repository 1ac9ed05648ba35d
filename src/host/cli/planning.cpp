#include "cli/planning.hpp"

#include "choice/job.hpp"
#include "io/kernel_file.hpp"

namespace jinc::cli {

KernelChoice warned_of(KernelChoice kernel) {
  for (const Warning& warning : kernel.warnings) io::warn(warning.flag, warning.text);
  return kernel;
}

KernelChoice lone_kernel(const JobArguments& arguments) {
  check_arguments(arguments);
  const std::pair<const char*, bool> flags[] = {
      {"--to", arguments.resizes()},
      {"--border", arguments.border.has_value()},
      {"--linear", arguments.linear},
      {"--output-format", arguments.output_format.has_value()},
      {"--matrix", arguments.matrix.has_value()},
      {"--range", arguments.range.has_value()},
      {"--siting", arguments.siting.has_value()},
      {"--interlaced", arguments.interlaced}};
  for (const auto& [flag, given] : flags) {
    if (given)
      throw io::UsageError(flag +
                           std::string(" belongs to a pipeline: add --raw, --width and --height"));
  }
  KernelChoice kernel = warned_of(choose_kernel(arguments, io::read_kernel_file));
  center_kernel(arguments, kernel);
  return kernel;
}

RawPipeline raw_pipeline(const JobArguments& arguments, const SampleArguments& samples) {
  if (samples.depth || samples.max_value)
    throw io::UsageError("--depth and --max-value cannot be used with --raw, which has a depth");
  check_arguments(arguments);
  const Job job{arguments,    warned_of(kernel_for(arguments, io::read_kernel_file)),
                "the source", io::FileFormat::raw,
                "the result", io::FileFormat::raw};
  OwnedPipeline pipeline(job.raw_options());
  require(pipeline.status());
  KernelChoice kernel = job.kernel;
  center_kernel(arguments, kernel);
  return {std::move(kernel), std::move(pipeline)};
}

}  // namespace jinc::cli
