#include "choice/job.hpp"

#include "choice/format_choice.hpp"
#include "choice/raw_geometry.hpp"
#include "choice/resize_choice.hpp"
#include "jinc/pipeline.hpp"

namespace jinc::choice {
namespace {

using io::UsageError;

bool asks_for_filter(const JobArguments& arguments) {
  return arguments.design != DesignArguments{} || arguments.decimation > 1 || arguments.plan.offset;
}

void check_resize(const JobArguments& arguments) {
  const ResizeArguments& given = arguments.resize;
  if (!arguments.resizes()) {
    if (given.fit || given.background || given.crop || given.filter || given.blur)
      throw UsageError("--fit, --background, --crop, --filter and --blur need --to");
    return;
  }
  if (asks_for_filter(arguments))
    throw UsageError("--to has a kernel of its own, and takes no design, --decimate or --offset");
  if (given.fit.value_or(Fit::stretch) != Fit::stretch && !given.to.is_exact())
    throw UsageError("--fit needs --to WxH; the other sizes keep the aspect");
  if (given.background && given.fit != Fit::contain)
    throw UsageError("--background needs --fit contain");
}

}  // namespace

void check_arguments(const JobArguments& arguments) {
  if (arguments.border_value && arguments.border != Border::constant) {
    throw UsageError("--border-value needs --border constant");
  }
  check_resize(arguments);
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
  if (arguments.raw.format) raw_geometry(arguments.raw);
  if (arguments.output_format) named_format("--output-format", *arguments.output_format);
}

KernelChoice kernel_for(const JobArguments& arguments, const KernelReader& read) {
  const bool converts = arguments.output_format || arguments.matrix || arguments.range;
  const bool filters = asks_for_filter(arguments) || arguments.plan.anti_ringing.value_or(0) != 0;
  if (arguments.resizes() || (converts && !filters)) return {};
  return choose_kernel(arguments, read);
}

PipelineOptions Job::pipeline_options(const FrameFormat& source, FrameSize size,
                                      int orientation) const {
  const SampleFormat samples{detail::sample_type(source), detail::largest_value(source)};
  const double border = arguments.border_value.value_or(0);
  if (samples.type != SampleType::f32 && !detail::is_sample(border, source)) {
    throw io::UsageError("--border-value must be a whole number from 0 to " +
                         std::to_string(samples.max_value) + " for " + input_name);
  }
  const PlanOptions asked = plan_options(kernel, arguments.plan, samples);
  const Formats formats = choose_formats(*this, source);
  PipelineOptions options{.source = formats.source,
                          .source_size = size,
                          .destination = formats.destination,
                          .decimation = arguments.decimation,
                          .border = arguments.border.value_or(Border::reflect101),
                          .border_value = border,
                          .offset = asked.offset,
                          .anti_ringing = asked.anti_ringing,
                          .linear = arguments.linear,
                          .tolerance = asked.tolerance,
                          .least_memory = asked.least_memory,
                          .backend = arguments.backend};
  if (arguments.resizes()) choose_resize(arguments, orientation, input_name, options);
  return options;
}

PipelineOptions Job::frame_options(const FrameFormat& source, FrameSize size) const {
  PipelineOptions options = pipeline_options(source, size);
  options.design = kernel.design.value_or(Design{});
  if (!kernel.design) options.kernel = kernel.view();
  options.centered = arguments.centered;
  options.interlaced = arguments.interlaced;
  require(Pipeline::memory_for(options).status);
  return detail::specified(options);
}

PipelineOptions Job::raw_options() const {
  const RawArguments& raw = arguments.raw;
  return frame_options(named_format("--raw", raw.format.value_or("")), {raw.width, raw.height});
}

}  // namespace jinc::choice
