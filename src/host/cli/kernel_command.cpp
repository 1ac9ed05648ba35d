#include <filesystem>

#include "cli/commands.hpp"
#include "cli/planning.hpp"
#include "io/errors.hpp"
#include "io/kernel_file.hpp"
#include "io/output_file.hpp"
#include "io/pipeline_file.hpp"
#include "io/table_file.hpp"
#include "plot/sheet.hpp"

namespace jinc::cli {
namespace {

std::string table_name(const KernelArguments& arguments) {
  return arguments.name.value_or(
      io::table_name_from(std::filesystem::path(arguments.output).stem().string()));
}

std::string table_source(const KernelArguments& arguments, io::TableLanguage language) {
  const SampleFormat samples = samples_of(arguments.samples);
  const KernelChoice kernel = lone_kernel(arguments);
  const OwnedPlan plan(kernel.view(), samples.type, plan_options(kernel, arguments.plan, samples));
  require(plan.status());
  return io::table_text(plan, language, table_name(arguments), arguments.command,
                        arguments.decimation);
}

std::string pipeline_source(const KernelArguments& arguments) {
  const RawPipeline planned = raw_pipeline(arguments, arguments.samples);
  return io::pipeline_text(planned.pipeline, table_name(arguments), arguments.command);
}

void check_output(const KernelArguments& arguments, const std::string& type) {
  if (arguments.raw.format && type != "h")
    throw io::UsageError("a pipeline is saved with -o FILE.h, which C++ can include too");
  if (!arguments.raw.format && arguments.raw.width != 0)
    throw io::UsageError("--width needs --raw");
  if (type == "h" || type == "hpp") return;
  if (type != "png" && type != "csv" && type != "txt" && !type.empty()) {
    throw io::UsageError(arguments.output + ": a kernel is saved as .csv, .txt, .h, .hpp or .png");
  }
  samples_of(arguments.samples);
  const PlanArguments& plan = arguments.plan;
  // These also bear on which kernel is cheapest.
  const bool asks_of_plan =
      plan.anti_ringing.value_or(0) != 0 || plan.tolerance != 1 || plan.least_memory;
  if (arguments.name || plan.offset || (asks_of_plan && !arguments.design.cheapest_for)) {
    throw io::UsageError(
        "--name, --tolerance, --least-memory, --offset and --anti-ringing belong to a table: add "
        "-o FILE.h or -o FILE.hpp");
  }
}

std::string kernel_text(const KernelArguments& arguments, const std::string& type) {
  try {
    if (arguments.raw.format) return pipeline_source(arguments);
    if (type == "h") return table_source(arguments, io::TableLanguage::c);
    if (type == "hpp") return table_source(arguments, io::TableLanguage::cpp);
  } catch (const std::invalid_argument& error) {
    throw io::UsageError(error.what());
  }
  return io::format_kernel_csv(lone_kernel(arguments).view());
}

}  // namespace

void run_kernel(const KernelArguments& arguments) {
  const std::string type = io::extension_of(arguments.output);
  check_output(arguments, type);
  if (type == "png") {
    const KernelChoice kernel = lone_kernel(arguments);
    return plot::save_heat_map(arguments.output, kernel.view(), {kernel.design});
  }
  const std::string text = kernel_text(arguments, type);
  io::OutputFile output(arguments.output);
  output.write(text);
  output.commit();
}

}  // namespace jinc::cli
