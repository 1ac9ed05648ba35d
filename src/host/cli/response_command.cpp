#include "analysis/number_text.hpp"
#include "cli/commands.hpp"
#include "cli/kernel_choice.hpp"
#include "io/errors.hpp"
#include "io/output_file.hpp"
#include "jinc/owning.hpp"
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

analysis::Section plan_section(const ResponseArguments& arguments, const Plan& plan) {
  const bool is_float = plan.sample_type() == SampleType::f32;
  const std::size_t workspace = plan.workspace_size(arguments.width, arguments.channels);
  if (workspace == 0) {
    require(plan.workspace_size(arguments.width) == 0 ? Status::width_out_of_range
                                                      : Status::channels_out_of_range);
  }
  return {"Plan",
          {{"samples", is_float ? "float" : "0 to " + std::to_string(plan.max_value())},
           {"width", counted(arguments.width, "pixel")},
           {"channels", std::to_string(arguments.channels)},
           {"algorithm", name(plan.algorithm())},
           {"arithmetic", name(plan.arithmetic())},
           {"rank", plan.rank() == 0 ? "none" : std::to_string(plan.rank())},
           {"error bound", analysis::significant(plan.error_bound(), 4) +
                               (is_float ? " of the largest input" : " levels")},
           {"latency", counted(plan.latency(), "row")},
           {"workspace memory", counted(workspace, "byte")},
           {"table memory", counted(plan.table().size_bytes(), "byte")}}};
}

}  // namespace

void run_response(const ResponseArguments& arguments) {
  const std::string path = arguments.output.value_or("-");
  const std::string type = io::extension_of(path);
  if (type != "png" && type != "txt" && !type.empty()) {
    throw io::UsageError(path + ": a response is saved as .png or .txt");
  }

  const KernelChoice kernel = choose_kernel(arguments.design, arguments.plan);
  const OwnedPlan plan(kernel.view(), arguments.samples.type,
                       plan_options(kernel, arguments.plan, arguments.samples));
  require(plan.status());
  const analysis::Section plan_entries = plan_section(arguments, plan);

  const analysis::Intent intent = intent_of(arguments.design, kernel);
  const analysis::RadialProfile profile(kernel.view());
  const analysis::Figures figures = analysis::measure(kernel.view(), profile, intent);
  const std::vector<analysis::Section> report{analysis::kernel_section(kernel.extent, intent),
                                              analysis::response_section(figures), plan_entries};
  if (type == "png") plot::save_sheet(path, {kernel.view(), profile, intent, figures}, report);
  io::OutputFile output(type == "png" ? "-" : path);
  output.write(analysis::format_lines(report));
  output.commit();
}

}  // namespace jinc::cli
