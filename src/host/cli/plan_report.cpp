#include "cli/plan_report.hpp"

#include "analysis/number_text.hpp"
#include "choice/format_choice.hpp"

namespace jinc::cli {
namespace {

using choice::describe;
using std::to_string;

std::string line(const std::string& key, const std::string& value) {
  return "  " + key + ": " + value + "\n";
}

std::string side(const FrameFormat& format, FrameSize size, bool uses_matrix) {
  constexpr const char* matrices[] = {"", "bt601", "bt709", "bt2020"};
  constexpr const char* sitings[] = {"centered", "left", "top-left"};
  std::string text =
      describe(format) + ", " + to_string(size.width) + " x " + to_string(size.height);
  if (uses_matrix) text.append(", matrix ").append(matrices[static_cast<int>(format.matrix)]);
  if (uses_matrix || format.range == ColorRange::limited)
    text += format.range == ColorRange::full ? ", range full" : ", range limited";
  if (format.pixels.chroma_step_x * format.pixels.chroma_step_y > 1)
    text.append(", siting ").append(sitings[static_cast<int>(format.pixels.siting)]);
  return text;
}

std::string filter_report(const Component& component) {
  const Plan& plan = component.plan;
  const bool is_float = plan.sample_type() == SampleType::f32;
  return std::string("plan: ") + component.name + ", " +
         (is_float ? "float" : "0 to " + to_string(plan.max_value())) + "\n" +
         line("kernel", to_string(plan.extent().width) + " x " + to_string(plan.extent().height)) +
         line("algorithm", name(plan.algorithm())) + line("arithmetic", name(plan.arithmetic())) +
         line("rank", plan.rank() == 0 ? "none" : to_string(plan.rank())) +
         line("error bound", analysis::significant(plan.error_bound(), 3) +
                                 (is_float ? " of the largest input" : " levels")) +
         line("latency", to_string(plan.latency()) + " rows");
}

std::string resize_report(const detail::resample::Header& plan) {
  constexpr const char* methods[] = {"columns first", "rows first", "direct"};
  const bool is_float = plan.type == SampleType::f32;
  const bool is_direct = plan.method == detail::resample::Method::direct;
  return "plan: " + to_string(plan.x.source) + " x " + to_string(plan.y.source) + " samples to " +
         to_string(plan.x.output) + " x " + to_string(plan.y.output) + ", " +
         (is_float ? "float" : "0 to " + to_string(plan.max_value)) + "\n" +
         line("kernel", to_string(plan.x.taps) + " x " + to_string(plan.y.taps)) +
         line("algorithm", methods[static_cast<int>(plan.method)]) +
         line("arithmetic", is_direct                                          ? "float64"
                            : plan.element == detail::resample::Element::int16 ? "int16"
                                                                               : "float32") +
         line("rank", is_direct ? "none" : to_string(plan.rank)) +
         line("error bound", analysis::significant(plan.error_bound, 3) +
                                 (is_float ? " of the largest input" : " levels")) +
         line("table", to_string(4 * plan.words) + " bytes");
}

}  // namespace

std::string plan_report(const Pipeline& pipeline) {
  constexpr const char* curves[] = {"sRGB", "BT.709", "gamma 2.2", "gamma 2.8", "linear"};
  const PipelineOptions& options = pipeline.options();
  const FrameFormat to = options.destination.value_or(options.source);
  const bool takes_luma = detail::is_rgb(options.source) && detail::is_grey(to);
  std::string text =
      "pipeline:\n" +
      line("from", side(options.source, options.source_size, detail::is_yuv(options.source))) +
      line("to", side(to, options.destination_size, detail::is_yuv(to) || takes_luma));
  if (options.linear) text += line("transfer curve", curves[static_cast<int>(options.transfer)]);
  text += line("backend",
               name(options.backend == Backend::automatic ? best_backend() : options.backend)) +
          line("error bound", analysis::significant(pipeline.error_bound(), 3) +
                                  (to.encoding == Encoding::float32 ? " of white" : " levels")) +
          line("workspace", to_string(pipeline.workspace_size()) + " bytes");
  for (const Component& component : pipeline.components()) text += filter_report(component);
  const detail::Program program = detail::PipelineAccess::planned(pipeline).program();
  for (const detail::StageSpec& stage : program.graph.stages) {
    if (stage.kind != detail::StageKind::resample) continue;
    const detail::ResampleField first(program.tables + stage.table[0], 0);
    text += resize_report(detail::resample::read_header(program.tables + first.table()));
  }
  return text;
}

}  // namespace jinc::cli
