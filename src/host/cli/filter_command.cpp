#include <sys/stat.h>

#include "choice/format_choice.hpp"
#include "cli/commands.hpp"
#include "cli/filter_job.hpp"
#include "cli/planning.hpp"
#include "io/kernel_file.hpp"

namespace jinc::cli {
namespace {

using io::FileFormat;
using io::UsageError;

void check_formats(const FilterArguments& arguments, FileFormat input, FileFormat output) {
  if (arguments.quality && output != FileFormat::jpeg)
    throw UsageError("--quality needs JPEG output");
  if (!is_video(input) && (arguments.interlaced || (arguments.siting && !is_video(output)))) {
    throw UsageError("--siting and --interlaced need Y4M or --raw input");
  }
  if (is_video(input) && arguments.skip_damaged) {
    throw UsageError("--skip-damaged needs a series of images, such as Motion JPEG");
  }
}

/// An output with no name to go by is of the input's kind, or raw if that cannot hold its format.
FileFormat output_format_for(const FilterArguments& arguments, FileFormat input) {
  const bool fits = !arguments.output_format ||
                    can_hold(input, named_format("--output-format", *arguments.output_format));
  return io::output_format(arguments.output, arguments.input, fits ? input : FileFormat::raw);
}

/// A named output is replaced at the end, but `- >> IN` would feed the program its own output.
void check_not_reading_output(const io::InputFile& input, const io::OutputFile& output) {
  struct stat in {};
  struct stat out {};
  if (::fstat(input.descriptor(), &in) == 0 && ::fstat(output.descriptor(), &out) == 0 &&
      S_ISREG(in.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino) {
    throw input.error("the output is redirected to the input; give the file's name as OUT instead");
  }
}

}  // namespace

void run_filter(const FilterArguments& arguments) {
  check_arguments(arguments);
  if (arguments.input == "-" && arguments.design.kernel_file == "-") {
    throw UsageError("the image and --kernel cannot both come from standard input");
  }
  KernelChoice kernel = warned_of(kernel_for(arguments, io::read_kernel_file));

  io::InputFile input(arguments.input);
  const FileFormat input_format =
      arguments.raw.format ? FileFormat::raw : io::detect_format(input, arguments.skip_damaged);
  const FileFormat output_format = output_format_for(arguments, input_format);
  check_formats(arguments, input_format, output_format);
  if (!is_video(input_format)) center_kernel(arguments, kernel);

  io::OutputFile output(arguments.output);
  check_not_reading_output(input, output);
  const FilterJob job{
      {arguments, std::move(kernel), input.name(), input_format, output.name(), output_format},
      arguments,
      input,
      output};
  is_video(input_format) ? filter_video(job) : filter_stills(job);
  output.commit();
}

}  // namespace jinc::cli
