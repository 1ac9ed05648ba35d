#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "jinc/detail/pixels/row_ops.hpp"
#include "jinc/frame_format.hpp"

// What the builder makes and the executor runs. It is plain data with no pointers, so that it can
// be a constant. For YUYV to RGB:
//
//                        +-> [convolve luma] ----------------------------+
//   source -> (split) ---+                                               +-> (mix, merge) -> out
//                        +-> [convolve chroma] -> (split) -> [regrid] ---+
//
// A [stage] keeps rows. A (task) is a run of steps that keep none: it takes one row from each stage
// or source plane before it, and gives one to each stage or destination plane after it.
namespace jinc::detail {

/// Names a row that a step or stage reads or writes: a plane of the source, one of the destination,
/// or a scratch row, which lives only while its task runs.
using RowId = std::uint8_t;
using RowIds = std::array<RowId, 4>;
inline constexpr RowId first_destination_row = max_planes;
inline constexpr RowId first_scratch_row = 2 * max_planes;
inline constexpr RowId no_row = 0xFF;
inline constexpr RowIds no_rows{no_row, no_row, no_row, no_row};

struct RowStep {
  RowOp op{};
  std::uint8_t task = 0;
  std::uint16_t option = 0;  ///< The op's small setting, or the index of its settings' first word.
  RowIds in = no_rows;
  RowIds out = no_rows;
  std::uint32_t count = 0;
};

enum class StageKind : std::uint8_t {
  delay,     ///< Holds a row unchanged, until the others that its task needs are there.
  convolve,  ///< Also decimates.
  regrid,    ///< Moves chroma to another grid.
  resample,
  pad,  ///< Sets a resized picture between bars.
};
inline constexpr int stage_kind_count = 5;

/// A stage runs one filter for each stream in each phase.
struct StageSpec {
  StageKind kind{};
  SampleType type{};
  std::uint8_t streams = 1;   ///< Rows of one size that share the tables, such as Cb and Cr.
  std::uint8_t channels = 1;  ///< Interleaved in each stream.
  std::uint8_t phases = 1;    ///< 2 filters even and odd rows apart: fields, or a Bayer mosaic.
  std::uint8_t decimation = 1;
  std::uint8_t producer = 0;  ///< Tasks.
  std::uint8_t consumer = 0;
  RowIds in = no_rows;
  RowIds out = no_rows;
  FrameSize in_size{};
  FrameSize out_size{};
  int queue_rows = 0;  ///< Finished rows that may have to wait for another stage's.
  std::array<std::uint32_t, 2> table{};        ///< For each phase, its first word among the tables.
  std::array<std::uint64_t, 2> memory{};       ///< The bytes that one filter of each phase needs.
  std::array<std::uint32_t, 2> shared_tile{};  ///< And those that it needs of the graph's tile.
  std::array<float, 4> border_value{};         ///< For each stream, or with one for each channel.

  constexpr std::uint32_t out_bytes() const {
    return static_cast<std::uint32_t>(out_size.width) * channels *
           static_cast<std::uint32_t>(sample_size(type));
  }
};

/// The height of a frame that ends when it is closed. Only a graph with one layer of convolve
/// stages can have it.
inline constexpr int open_height = 0;

struct TaskSpec {
  int rows = 0;
  std::uint8_t row_step = 1;  ///< If it touches planes, the picture's rows for each of theirs.
  bool reads_source = false;
  bool writes_destination = false;
};

/// Stages come after those that feed them, and the steps of each task are in their order.
struct Graph {
  std::span<const StageSpec> stages;
  std::span<const TaskSpec> tasks;
  std::span<const RowStep> steps;
  std::span<const std::uint32_t> scratch_offsets;  ///< In bytes, for each scratch row.
  std::span<const std::uint32_t> settings;
  std::uint32_t scratch_bytes = 0;
  int source_height = 0;
  int destination_height = 0;
};

/// How much of each array a graph uses.
struct GraphCounts {
  std::size_t stages = 0;
  std::size_t tasks = 0;
  std::size_t steps = 0;
  std::size_t scratch_rows = 0;
  std::size_t settings = 0;
};

template <GraphCounts Capacity>
struct GraphStorage {
  std::array<StageSpec, Capacity.stages> stages{};
  std::array<TaskSpec, Capacity.tasks> tasks{};
  std::array<RowStep, Capacity.steps> steps{};
  std::array<std::uint32_t, Capacity.scratch_rows> scratch_offsets{};
  std::array<std::uint32_t, Capacity.settings> settings{};
  GraphCounts used{};
  std::uint32_t scratch_bytes = 0;
  int source_height = 0;
  int destination_height = 0;

  constexpr Graph view() const {
    return {{stages.data(), used.stages},
            {tasks.data(), used.tasks},
            {steps.data(), used.steps},
            {scratch_offsets.data(), used.scratch_rows},
            {settings.data(), used.settings},
            scratch_bytes,
            source_height,
            destination_height};
  }
};

/// Enough for any pipeline while it is built; the tests build one for every pair of formats.
inline constexpr GraphCounts largest_graph{12, 22, 44, 68, 144};

}  // namespace jinc::detail
