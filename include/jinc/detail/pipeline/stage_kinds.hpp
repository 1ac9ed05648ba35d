#pragma once

#include "jinc/detail/pipeline/graph.hpp"
#include "jinc/detail/pipeline/regrid_table.hpp"
#include "jinc/detail/pipeline/resize_tables.hpp"
#include "jinc/detail/run/stream_state.hpp"

// What the builder knows of each kind of stage: the state of one of its filters, and the rows that
// an output needs. src/pipeline/filter_code.hpp has what the executor knows.
namespace jinc::detail {

struct DelayState {
  std::byte* row;
  std::uint32_t bytes;
  bool full;
};

struct RegridState {
  RegridHeader header;
  const std::uint32_t* weights;
  const RowRoutine* routines;
  RegridMemory memory;
  int rows_in;
  int rows_out;
};

constexpr std::size_t filter_state_size(StageKind kind) {
  switch (kind) {
    case StageKind::convolve: return sizeof(StreamState);
    case StageKind::regrid: return sizeof(RegridState);
    case StageKind::resample: return sizeof(ResampleState);
    case StageKind::pad: return sizeof(PadState);
    default: return sizeof(DelayState);
  }
}

/// The bytes at the end of a filter's memory that it asks for only so that it can align itself.
constexpr std::uint64_t alignment_slack(StageKind kind) {
  return kind == StageKind::convolve ? cache_line - 1 : 0;
}

/// Whether its rows keep to one short pattern all the way down the frame.
constexpr bool is_periodic(StageKind kind) {
  return kind != StageKind::resample && kind != StageKind::pad;
}

/// Both ends are included.
struct RowRange {
  std::int64_t first = 0;
  std::int64_t last = 0;
};

/// Rows leave in order, so one waits for the other field's before it, and a stripe that starts at
/// one also needs the inputs of the other field's after it.
constexpr RowRange resample_inputs(const std::uint32_t* table, int height, int row) {
  if (table[0] == 1)
    return {ResampleField(table, 0).lowest(row), ResampleField(table, 0).highest(row)};
  const auto lowest = [&](int y) { return 2 * ResampleField(table, y % 2).lowest(y / 2) + y % 2; };
  const auto highest = [&](int y) {
    return 2 * ResampleField(table, y % 2).highest(y / 2) + y % 2;
  };
  return {std::min(lowest(row), lowest(std::min(row + 1, height - 1))),
          std::max(highest(row), highest(std::max(row - 1, 0)))};
}

/// The rows of its own phase that one filter needs for an output row. `last` may lie past the end,
/// if the row has to wait for the end of the frame.
constexpr RowRange filter_inputs(const StageSpec& stage, const std::uint32_t* table, int row) {
  switch (stage.kind) {
    case StageKind::convolve: {
      const int radius = read_header(table).radius_y;
      const std::int64_t centre = std::int64_t{row} * stage.decimation;
      return {std::max<std::int64_t>(centre - radius, 0), centre + radius};
    }
    case StageKind::regrid: {
      const RegridAxis y = RegridHeader::read(table).y;
      return {y.input_for(row, y.first), y.input_for(row, y.last)};
    }
    case StageKind::resample: return resample_inputs(table, stage.out_size.height, row);
    case StageKind::pad: {
      const int input = PadTable::read(table).input_for(row);
      return {input, input};
    }
    default: return {row, row};
  }
}

}  // namespace jinc::detail
