#include <filesystem>

#include "cli/commands.hpp"
#include "cli/kernel_choice.hpp"
#include "io/errors.hpp"
#include "io/kernel_file.hpp"
#include "io/output_file.hpp"
#include "io/table_file.hpp"
#include "jinc/owning.hpp"
#include "plot/sheet.hpp"

namespace jinc::cli {
namespace {

std::string table_source(const KernelArguments& arguments, const KernelChoice& kernel,
                         io::TableLanguage language) {
  const OwnedPlan plan(kernel.view(), arguments.samples.type,
                       plan_options(kernel, arguments.plan, arguments.samples));
  require(plan.status());
  const std::string name = arguments.name.value_or(
      io::table_name_from(std::filesystem::path(arguments.output).stem().string()));
  try {
    return io::table_text(plan, language, name, arguments.command);
  } catch (const std::invalid_argument& error) {
    throw io::UsageError(error.what());
  }
}

}  // namespace

void run_kernel(const KernelArguments& arguments) {
  const std::string type = io::extension_of(arguments.output);
  const bool is_table = type == "h" || type == "hpp";
  if (!is_table && type != "png" && type != "csv" && type != "txt" && !type.empty()) {
    throw io::UsageError(arguments.output + ": a kernel is saved as .csv, .txt, .h, .hpp or .png");
  }
  const PlanArguments& plan = arguments.plan;
  // These also bear on which kernel is cheapest.
  const bool asks_of_plan = plan.anti_ringing != 0 || plan.tolerance != 1 || plan.least_memory;
  if (!is_table &&
      (arguments.name || plan.offset || (asks_of_plan && !arguments.design.cheapest_for))) {
    throw io::UsageError(
        "--name, --tolerance, --least-memory, --offset and --anti-ringing belong to a table: add "
        "-o FILE.h or -o FILE.hpp");
  }

  const KernelChoice kernel = choose_kernel(arguments.design, arguments.plan);
  if (type == "png") return plot::save_heat_map(arguments.output, kernel.view(), {kernel.design});
  const auto language = type == "h" ? io::TableLanguage::c : io::TableLanguage::cpp;
  const std::string text =
      is_table ? table_source(arguments, kernel, language) : io::format_kernel_csv(kernel.view());
  io::OutputFile output(arguments.output);
  output.write(text);
  output.commit();
}

}  // namespace jinc::cli
