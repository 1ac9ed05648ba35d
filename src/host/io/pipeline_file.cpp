#include "io/pipeline_file.hpp"

#include <set>
#include <stdexcept>
#include <vector>

#include "io/c_source.hpp"
#include "io/identifier.hpp"
#include "jinc/detail/pipeline/code_list.hpp"
#include "jinc/detail/stored_pipeline.h"
#include "pipeline/stored_graph.hpp"

namespace jinc::io {
namespace {

using namespace detail;
using std::string;
using std::to_string;

struct StoredPipeline {
  StoredGraph header;
  std::vector<std::uint32_t> words{StoredGraph::signature, StoredGraph::current_version, 0, 0};

  explicit StoredPipeline(const PlannedPipeline& planned) : header(header_of(planned)) {
    const Graph graph = planned.graph.view();
    add(std::span<const StoredGraph>(&header, 1));
    add(graph.stages);
    add(graph.tasks);
    add(graph.steps);
    words.insert(words.end(), graph.scratch_offsets.begin(), graph.scratch_offsets.end());
    words.insert(words.end(), graph.settings.begin(), graph.settings.end());
    words.resize(header.first_table_word);
    words.insert(words.end(), planned.tables, planned.tables + planned.table_words);
    words[2] = static_cast<std::uint32_t>(words.size());
    words[3] = stored_checksum(words);
  }

 private:
  static StoredGraph header_of(const PlannedPipeline& planned) {
    if (planned.program().switches())
      throw std::invalid_argument("a header for a format with alpha needs --least-memory");
    if (planned.shape.groups != 1)
      throw std::invalid_argument("a header's pixels can have at most four channels");
    const Graph graph = planned.graph.view();
    const GraphCounts& used = planned.graph.used;
    Carver control(1);
    Carver rows(1);
    Executor::count(graph, control, rows);
    if (rows.used() > INT32_MAX)
      throw std::invalid_argument("a header's workspace is at most 2 GiB");

    const std::size_t graph_words = used.stages * stored_words<StageSpec>() +
                                    used.tasks * stored_words<TaskSpec>() +
                                    used.steps * stored_words<RowStep>() + used.scratch_rows;
    const std::size_t before_tables =
        StoredGraph::preamble_words + stored_words<StoredGraph>() + graph_words + used.settings;
    StoredGraph header{planned.shape.border,
                       planned.shape.source,
                       planned.shape.destination,
                       used,
                       graph.scratch_bytes,
                       round_up<std::uint32_t>(before_tables, resample::line_words),
                       static_cast<std::uint32_t>(rows.used()),
                       static_cast<std::uint32_t>(graph_words)};
    for (const StageSpec& stage : graph.stages) header.filters += stage.streams * stage.phases;
    return header;
  }

  template <class Item>
  void add(std::span<const Item> items) {
    const auto append = [this](const auto&... fields) { (words.push_back(to_word(fields)), ...); };
    for (Item item : items) visit(item, append);
  }
};

string macro_of_names(const string& macro, const std::set<string>& names) {
  string text = "#define " + macro + "(X)";
  for (const string& name : names) text.append(" X(").append(name).append(")");
  return text + "\n";
}

/// As src/c_api/pipeline/c_parts.cpp names them.
std::set<string> part_names(const Program& program) {
  constexpr const char* kinds[stage_kind_count] = {"delay", "convolve", "regrid", "resample",
                                                   "pad"};
  const CodeList list(program.graph, program.tables);
  std::set<string> names;
  for (const StageSpec& stage : program.graph.stages)
    names.insert(kinds[static_cast<int>(stage.kind)]);
  for (std::size_t op = 0; op < row_op_count; ++op) {
    if (list.row_ops[op]) names.insert("row_" + to_string(op));
  }
  for (const int id : list.resamplers) {
    if (id >= 0) names.insert("resampler_" + to_string(id));
  }
  return names;
}

std::set<string> convolver_names(const Program& program) {
  std::set<string> names;
  for (const StageSpec& stage : program.graph.stages) {
    for (std::size_t phase = 0; stage.kind == StageKind::convolve && phase < stage.phases;
         ++phase) {
      const TableHeader header = read_header(program.tables + stage.table[phase]);
      for (const string& name : code_names(header, stage.decimation)) names.insert(name);
    }
  }
  return names;
}

string size_macros(const string& prefix, const FrameShape& shape) {
  string text = "#define " + prefix + "_WIDTH " + to_string(shape.size.width) + "\n#define " +
                prefix + "_HEIGHT " + to_string(shape.size.height) + "\n#define " + prefix +
                "_BYTES(plane) (";
  for (int plane = 0; plane < shape.planes; ++plane) {
    text.append("(plane) == ").append(to_string(plane)).append(" ? ");
    text.append(to_string(shape.row_bytes[static_cast<std::size_t>(plane)])).append(" : ");
  }
  return text + "0)\n";
}

}  // namespace

BoardCost board_cost(const Pipeline& pipeline) {
  const StoredPipeline stored(PipelineAccess::planned(pipeline));
  const StoredGraph& header = stored.header;
  return {JINC_STORED_BYTES_FOR(4, header.row_bytes, header.graph_words, header.filters),
          4 * stored.words.size()};
}

string pipeline_text(const Pipeline& pipeline, std::string_view given_name,
                     std::string_view command) {
  const string name = checked_name(given_name);
  const string prefix = upper_case(name);
  if (prefix.starts_with("JINC_"))
    throw std::invalid_argument("'" + name + "' could clash with the library's own names");
  const PlannedPipeline& planned = PipelineAccess::planned(pipeline);
  const StoredPipeline stored(planned);
  const StoredGraph& header = stored.header;
  const string guard = prefix + "_JINC_PIPELINE_H";
  return generated_by(command) + "/* Pipeline format version " + to_string(stored.words[1]) +
         ". An edited table is refused. */\n#ifndef " + guard + "\n#define " + guard +
         "\n\n#include <jinc/detail/stored_pipeline.h>\n\n"
         "/* The pictures, and the bytes in a row of each plane. */\n" +
         size_macros(prefix + "_SOURCE", header.source) +
         size_macros(prefix + "_DESTINATION", header.destination) +
         "\n/* In bytes, and a multiple of 8. */\n#define " + prefix +
         "_WORKSPACE_SIZE JINC_STORED_WORKSPACE_SIZE(" + to_string(header.row_bytes) + ", " +
         to_string(header.graph_words) + ", " + to_string(header.filters) +
         ")\n\nJINC_STORED_TABLE " + name + "_table[" + to_string(stored.words.size()) + "] = {" +
         word_list(stored.words) + "};\n\n/* " + name +
         "_stream_init(stream, workspace, size) starts a jinc_pipeline_stream, and links no\n"
         " * code but this. */\n" +
         macro_of_names(prefix + "_JINC_PARTS", part_names(planned.program())) +
         macro_of_names(prefix + "_JINC_CODES", convolver_names(planned.program())) +
         "JINC_DEFINE_PIPELINE_INIT(" + name + ", " + prefix + "_JINC_PARTS, " + prefix +
         "_JINC_CODES)\n\n#endif\n";
}

}  // namespace jinc::io
