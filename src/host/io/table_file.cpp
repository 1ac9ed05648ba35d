#include "io/table_file.hpp"

#include <algorithm>
#include <stdexcept>

#include "io/c_source.hpp"
#include "io/identifier.hpp"
#include "jinc/constants.h"

namespace jinc::io {
namespace {

using std::string;
using std::to_string;

string preamble(const Plan& plan, std::string_view command) {
  const Extent extent = plan.extent();
  const string samples = plan.sample_type() == SampleType::f32
                             ? "float samples"
                             : "samples up to " + to_string(plan.max_value());
  return generated_by(command) + "/* Table format version " + to_string(plan.table()[1]) + ": " +
         to_string(extent.width) + " x " + to_string(extent.height) + " taps for " + samples +
         ", " + name(plan.algorithm()) + ". An edited table is refused. */\n";
}

/// C cannot call Plan::workspace_size() to size an array, so it gets the results for common widths.
string workspace_macro(const Plan& plan, const string& prefix, int decimation) {
  const string pick = prefix + "_BY_CHANNELS";
  const string stream =
      decimation == 1 ? "without decimation" : "whose options have " + prefix + "_DECIMATION";
  string text =
      (decimation == 1 ? "" : "#define " + prefix + "_DECIMATION " + to_string(decimation) + "\n") +
      "/* Bytes for a stream " + stream +
      ", in multiples of 8. A row wider than these gives a\n"
      " * negative size; jinc_workspace_size() knows every case. */\n#define " +
      pick + "(n, a, b, c, d) ((n) == 1 ? (a) : (n) == 2 ? (b) : (n) == 3 ? (c) : (d))\n#define " +
      prefix + "_WORKSPACE_SIZE(width, channels) ( \\\n";
  for (const int width : {96, 160, 240, 320, 480, 640, 800, 1024, 1280, 1600, 1920, 2048, 2592,
                          3280, 3840, 4096, 4656, 6144, 8192}) {
    text += "    (width) <= " + to_string(width) + " ? " + pick + "(channels";
    for (int channels = 1; channels <= max_channels; ++channels) {
      const std::size_t bytes =
          JINC_STREAM_BYTES + plan.workspace_size(width, channels, decimation);
      text += ", " + to_string((bytes + 7) / 8 * 8);
    }
    text += ") : \\\n";
  }
  return text + "    -8)\n";
}

string c_body(const Plan& plan, const string& name, int decimation) {
  const detail::TableHeader header = detail::read_header(plan.table().data());
  const string code = type_name(header.sample_type) + ", " + code_name(header) +
                      (header.anti_ringing != 0 ? ", 1" : ", 0");
  const string prefix = upper_case(name);
  const string guard = prefix + "_JINC_TABLE_H";
  const string words = to_string(plan.table().size());
  return "#ifndef " + guard + "\n#define " + guard + "\n\n#include <jinc/detail/table_code.h>\n\n" +
         "static const uint32_t " + name + "_table[" + words + "] = {" + word_list(plan.table()) +
         "};\n\nstatic const jinc_plan " + name + " = {" + name + "_table, " + words + "};\n\n" +
         "/* " + name +
         "_stream_init(stream, width, options, workspace, size) is jinc_stream_init() for\n * this "
         "plan, and links no row code but its own. */\nJINC_DEFINE_STREAM_INIT(" +
         name + ", " + code + ")\n\n" + workspace_macro(plan, prefix, decimation) + "\n#endif\n";
}

string cpp_body(const Plan& plan, const string& name) {
  const string sample = plan.sample_type() == SampleType::u8    ? "std::uint8_t"
                        : plan.sample_type() == SampleType::u16 ? "std::uint16_t"
                                                                : "float";
  return "#pragma once\n\n#include <jinc/plan.hpp>\n\ninline constexpr jinc::FixedPlan<" + sample +
         ", " + to_string(plan.table().size()) + "> " + name + "{{" + word_list(plan.table()) +
         "}};\n";
}

}  // namespace

string table_text(const Plan& plan, TableLanguage language, std::string_view name,
                  std::string_view command, int decimation) {
  if (plan.status() != Status::ok) throw std::invalid_argument(message(plan.status()));
  const string variable = checked_name(name);
  return preamble(plan, command) + (language == TableLanguage::c
                                        ? c_body(plan, variable, decimation)
                                        : cpp_body(plan, variable));
}

string table_name_from(std::string_view stem) {
  string name(stem);
  std::replace_if(
      name.begin(), name.end(), [](char letter) { return !is_name_letter(letter); }, '_');
  return is_variable_name(name) ? name : "table_" + name;
}

}  // namespace jinc::io
