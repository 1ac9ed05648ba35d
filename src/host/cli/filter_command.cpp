#include <sys/stat.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/filter_job.hpp"
#include "cli/format_choice.hpp"
#include "cli/raw_geometry.hpp"
#include "jinc/camera.hpp"

namespace jinc::cli {
namespace {

using io::FileFormat;
using io::UsageError;

/// What can be refused before any file is touched.
void check_flags(const FilterArguments& arguments) {
  if (arguments.border_value && arguments.border != Border::constant) {
    throw UsageError("--border-value needs --border constant");
  }
  if (const auto& given = arguments.resize) {
    if (given->resize.fit != Fit::stretch && !given->to.is_exact())
      throw UsageError("--fit needs --to WxH; the other sizes keep the aspect");
    if (given->background && given->resize.fit != Fit::contain)
      throw UsageError("--background needs --fit contain");
  }
  if (arguments.centered && arguments.decimation == 1) {
    throw UsageError("--centered needs --decimate");
  }
  if (arguments.centered && arguments.design.kernel_file) {
    throw UsageError("--centered cannot be used with --kernel, whose taps cannot be shifted");
  }
  if (arguments.backend != Backend::automatic && !is_available(arguments.backend)) {
    throw UsageError(std::string("--backend ") + name(arguments.backend) + ": " +
                     message(Status::backend_unavailable) + "; 'jinc backends' lists those it has");
  }
  if (arguments.input == "-" && arguments.design.kernel_file == "-") {
    throw UsageError("the image and --kernel cannot both come from standard input");
  }
  if (arguments.raw) raw_geometry(*arguments.raw);
  if (arguments.output_format) named_format("--output-format", *arguments.output_format);
  if (arguments.decimation > 1 && (arguments.design.high_pass || arguments.design.unsharp)) {
    io::warn("--decimate",
             "this filter keeps the finest detail, which will alias; downscale first, then filter "
             "the result");
  }
}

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

/// Frames are only converted if a conversion is all that the flags ask for.
KernelChoice kernel_for(const FilterArguments& arguments) {
  const bool converts = arguments.output_format || arguments.matrix || arguments.range;
  const bool filters = arguments.design != DesignArguments{} || arguments.decimation > 1 ||
                       arguments.plan.offset || arguments.plan.anti_ringing != 0;
  if (arguments.resize || (converts && !filters)) return {};
  KernelChoice kernel = choose_kernel(arguments.design, arguments.plan, arguments.decimation);
  if (kernel.design && arguments.centered && !arguments.design.size && !arguments.design.pass) {
    // Leaves room for the shift in the largest suggested sizes.
    kernel.design->size =
        std::min(kernel.design->size, max_kernel_size - arguments.decimation / 2 * 2);
  }
  return kernel;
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
  check_flags(arguments);
  KernelChoice kernel = kernel_for(arguments);

  io::InputFile input(arguments.input);
  const FileFormat input_format =
      arguments.raw ? FileFormat::raw : io::detect_format(input, arguments.skip_damaged);
  const FileFormat output_format = output_format_for(arguments, input_format);
  check_formats(arguments, input_format, output_format);
  if (arguments.centered && !is_video(input_format)) {
    kernel.design->sampling = centered_sampling(arguments.decimation);
    kernel = designed(*kernel.design);
  }

  io::OutputFile output(arguments.output);
  check_not_reading_output(input, output);
  const FilterJob job{arguments, std::move(kernel), input, input_format, output, output_format};
  is_video(input_format) ? filter_video(job) : filter_stills(job);
  output.commit();
}

}  // namespace jinc::cli
