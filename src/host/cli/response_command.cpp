#include "analysis/number_text.hpp"
#include "choice/format_choice.hpp"
#include "cli/commands.hpp"
#include "cli/planning.hpp"
#include "io/errors.hpp"
#include "io/output_file.hpp"
#include "io/pipeline_file.hpp"
#include "plot/sheet.hpp"

namespace jinc::cli {
namespace {

analysis::Intent intent_of(const DesignArguments& given, const KernelChoice& kernel) {
  if (!given.pass || !given.stop || !given.attenuation) return {kernel.design};
  return {kernel.design, Specification{Cutoff::nyquist(*given.pass), Cutoff::nyquist(*given.stop),
                                       *given.attenuation}};
}

std::string counted(std::size_t count, const std::string& unit) {
  return std::to_string(count) + " " + unit + (count == 1 ? "" : "s");
}

analysis::Section plan_section(const ResponseArguments& arguments, const KernelChoice& kernel) {
  const SampleFormat samples = samples_of(arguments.samples);
  const OwnedPlan owned(kernel.view(), samples.type, plan_options(kernel, arguments.plan, samples));
  require(owned.status());
  const Plan& plan = owned;
  const bool is_float = plan.sample_type() == SampleType::f32;
  const int width = arguments.raw.width != 0 ? arguments.raw.width : 1920;
  const int channels = arguments.channels.value_or(1);
  const std::size_t workspace = plan.workspace_size(width, channels, arguments.decimation);
  if (workspace == 0) require(Status::width_out_of_range);
  analysis::Section section{
      "Plan",
      {{"samples", is_float ? "float" : "0 to " + std::to_string(plan.max_value())},
       {"width", counted(width, "pixel")},
       {"channels", std::to_string(channels)},
       {"algorithm", name(plan.algorithm())},
       {"arithmetic", name(plan.arithmetic())},
       {"rank", plan.rank() == 0 ? "none" : std::to_string(plan.rank())},
       {"error bound", analysis::significant(plan.error_bound(), 4) +
                           (is_float ? " of the largest input" : " levels")},
       {"latency", counted(plan.latency(), "row")},
       {"workspace memory", counted(workspace, "byte")},
       {"table memory", counted(plan.table().size_bytes(), "byte")}}};
  if (arguments.decimation > 1)
    section.entries.insert(section.entries.begin() + 3,
                           {"decimation", std::to_string(arguments.decimation)});
  return section;
}

analysis::Section pipeline_section(const Pipeline& pipeline) {
  const PipelineOptions& options = pipeline.options();
  const FrameFormat to = options.destination.value_or(options.source);
  const auto side = [](const FrameFormat& format, FrameSize size) {
    return describe(format) + ", " + std::to_string(size.width) + " x " +
           std::to_string(size.height);
  };
  const auto first = source_rows(detail::PipelineAccess::planned(pipeline).program(), 0).last;
  analysis::Section section{
      "Pipeline",
      {{"from", side(options.source, options.source_size)},
       {"to", side(to, options.destination_size)},
       {"error bound", analysis::significant(pipeline.error_bound(), 4) +
                           (to.encoding == Encoding::float32 ? " of white" : " levels")},
       {"latency", counted(std::min<std::int64_t>(first, options.source_size.height - 1), "row")},
       {"workspace memory", counted(pipeline.workspace_size(), "byte")}}};
  try {
    const io::BoardCost cost = io::board_cost(pipeline);
    section.entries.push_back({"on a 32-bit board", counted(cost.workspace_bytes, "byte")});
    section.entries.push_back({"table memory", counted(cost.table_bytes, "byte")});
  } catch (const std::invalid_argument& reason) {
    section.entries.push_back({"on a 32-bit board", reason.what()});
  }
  return section;
}

void print(const std::string& path, const std::vector<analysis::Section>& report) {
  io::OutputFile output(path);
  output.write(analysis::format_lines(report));
  output.commit();
}

void report_kernel(const ResponseArguments& arguments, const KernelChoice& kernel,
                   const analysis::Section& cost, const std::string& path) {
  const analysis::Intent intent = intent_of(arguments.design, kernel);
  const analysis::RadialProfile profile(kernel.view());
  const analysis::Figures figures = analysis::measure(kernel.view(), profile, intent);
  const std::vector<analysis::Section> report{analysis::kernel_section(kernel.extent, intent),
                                              analysis::response_section(figures), cost};
  const bool draws = io::extension_of(path) == "png";
  if (draws) plot::save_sheet(path, {kernel.view(), profile, intent, figures}, report);
  print(draws ? "-" : path, report);
}

}  // namespace

void run_response(const ResponseArguments& arguments) {
  const std::string path = arguments.output.value_or("-");
  const std::string type = io::extension_of(path);
  if (type != "png" && type != "txt" && !type.empty()) {
    throw io::UsageError(path + ": a response is saved as .png or .txt");
  }
  if (!arguments.raw.format) {
    const KernelChoice kernel = lone_kernel(arguments);
    return report_kernel(arguments, kernel, plan_section(arguments, kernel), path);
  }

  if (arguments.channels) throw io::UsageError("--channels cannot be used with --raw");
  const RawPipeline planned = raw_pipeline(arguments, arguments.samples);
  const analysis::Section cost = pipeline_section(planned.pipeline);
  if (!planned.kernel.taps.empty()) return report_kernel(arguments, planned.kernel, cost, path);
  if (type == "png")
    throw io::UsageError(path + ": only a filter is plotted, and not a resize or a conversion");
  print(path, {cost});
}

}  // namespace jinc::cli
