#pragma once

#include <bit>

#include "jinc/detail/pipeline/frame_shape.hpp"
#include "jinc/detail/pipeline/graph.hpp"
#include "jinc/detail/plan/checksum.hpp"
#include "jinc/stream_options.hpp"

// Pipeline format version 1, which generated headers hold:
//
//     StoredGraph | stages | tasks | steps | scratch offsets | settings | zeros | tables
//
// Every field is one word, in the order of the visit() functions below. The version also covers
// what the words mean: the numbers of the row ops and stage kinds, the ops' settings, and the
// tables of the regrid, resample and pad stages. A change to any of those needs a new version, with
// this one still read; tests/tables/pipeline1 checks that.
namespace jinc::detail {

struct StoredGraph {
  static constexpr std::uint32_t signature = 0x50434E4A;  // "JNCP"
  static constexpr std::uint32_t current_version = 1;
  /// The signature, the version, the length, and the CRC of all that follows these four.
  static constexpr std::size_t preamble_words = 4;

  Border border{};
  FrameShape source{};
  FrameShape destination{};
  GraphCounts counts{};
  std::uint32_t scratch_bytes = 0;
  std::uint32_t first_table_word = 0;
  // The arguments of JINC_STORED_WORKSPACE_SIZE.
  std::uint32_t row_bytes = 0;
  std::uint32_t graph_words = 0;  ///< From the stages to the scratch offsets.
  std::uint32_t filters = 0;
};

/// A field as its word. Sizes are known to fit.
template <class Field>
constexpr std::uint32_t to_word(const Field& field) {
  if constexpr (std::is_same_v<Field, float> || std::is_same_v<Field, RowIds>) {
    return std::bit_cast<std::uint32_t>(field);
  } else {
    return static_cast<std::uint32_t>(field);
  }
}

template <class Field>
constexpr void from_word(std::uint32_t word, Field& field) {
  if constexpr (std::is_same_v<Field, float> || std::is_same_v<Field, RowIds>) {
    field = std::bit_cast<Field>(word);
  } else {
    field = static_cast<Field>(word);
  }
}

// Each calls `each` with the fields in their stored order, for both reading and writing.
template <class Each>
constexpr void visit(FrameShape& shape, Each& each) {
  each(shape.size.width, shape.size.height, shape.planes, shape.alignment);
  for (std::size_t plane = 0; plane < max_planes; ++plane)
    each(shape.row_bytes[plane], shape.row_step[plane]);
}

template <class Each>
constexpr void visit(StoredGraph& graph, Each& each) {
  visit(graph.source, each);
  visit(graph.destination, each);
  GraphCounts& counts = graph.counts;
  each(graph.border, counts.stages, counts.tasks, counts.steps, counts.scratch_rows,
       counts.settings, graph.scratch_bytes, graph.first_table_word, graph.row_bytes,
       graph.graph_words, graph.filters);
}

template <class Each>
constexpr void visit(StageSpec& stage, Each& each) {
  each(stage.kind, stage.type, stage.streams, stage.channels, stage.phases, stage.decimation,
       stage.producer, stage.consumer, stage.in, stage.out, stage.in_size.width,
       stage.in_size.height, stage.out_size.width, stage.out_size.height, stage.queue_rows);
  for (std::size_t phase = 0; phase < 2; ++phase)
    each(stage.table[phase], stage.memory[phase], stage.shared_tile[phase]);
  for (float& value : stage.border_value) each(value);
}

template <class Each>
constexpr void visit(TaskSpec& task, Each& each) {
  each(task.rows, task.row_step, task.reads_source, task.writes_destination);
}

template <class Each>
constexpr void visit(RowStep& step, Each& each) {
  each(step.op, step.task, step.option, step.in, step.out, step.count);
}

template <class Item>
constexpr std::size_t stored_words() {
  std::size_t words = 0;
  const auto count = [&words](const auto&... fields) { words += sizeof...(fields); };
  Item item{};
  visit(item, count);
  return words;
}

inline std::uint32_t stored_checksum(std::span<const std::uint32_t> table) {
  return crc_of_words(table.data() + StoredGraph::preamble_words,
                      static_cast<int>(table.size() - StoredGraph::preamble_words));
}

}  // namespace jinc::detail
