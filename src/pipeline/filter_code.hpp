#pragma once

#include <span>

#include "convolve/ring.hpp"
#include "jinc/detail/pipeline/executor.hpp"

namespace jinc::detail {

/// The state of one filter, whose type only its FilterCode knows.
struct FilterState;

struct FilterSetup {
  const StageSpec& stage;
  const GraphSetup& graph;
  const std::uint32_t* table;
  std::size_t stream;
  /// It starts at a cache line, unless the kind has alignment_slack().
  std::span<std::byte> memory;
  std::byte* shared_tile = nullptr;
};

/// One kind of stage, on one stream in one phase. A filter may be ready for no, one or many rows
/// after each that it takes, and is ready exactly when filter_inputs() says.
struct FilterCode {
  std::size_t state_size;
  Status (*start)(FilterState* state, const FilterSetup& setup);
  /// Starts a frame at an output row, and returns the first row to write.
  int (*seek)(FilterState* state, int row);
  /// Requires that it is not ready.
  void (*write)(FilterState* state, const void* row);
  /// Follows the frame's last row.
  void (*close)(FilterState* state);
  bool (*ready)(const FilterState* state);
  /// Requires that it is ready. It writes exactly one row.
  void (*read)(FilterState* state, void* row, NextRows next);
  /// Room for an output that is ready before the other phase's; null for kinds where none can be.
  void* (*spare_row)(FilterState* state);
};

/// A filter prefetches as much as it reads and writes, so the next one goes on from there.
inline NextRows after(NextRows rows, const RunningStage& stage) {
  // As numbers, because the addresses may lie past the frame.
  const auto moved = [](const void* row, std::uintptr_t bytes) {
    const auto address = reinterpret_cast<std::uintptr_t>(row);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<const void*>(row == nullptr ? 0 : address + bytes);
  };
  return {moved(rows.source, stage.row_bytes * stage.decimation),
          moved(rows.destination, stage.row_bytes)};
}

/// The table for a struct whose static functions take its `State` by reference.
template <class Kind>
constexpr FilterCode filter_code() {
  using State = typename Kind::State;
  static_assert(alignof(State) <= alignof(std::int64_t));
  FilterCode code{
      sizeof(State),
      [](FilterState* state, const FilterSetup& setup) {
        return Kind::start(*reinterpret_cast<State*>(state), setup);
      },
      [](FilterState* state, int row) { return Kind::seek(*reinterpret_cast<State*>(state), row); },
      [](FilterState* state, const void* row) {
        Kind::write(*reinterpret_cast<State*>(state), row);
      },
      [](FilterState* state) { Kind::close(*reinterpret_cast<State*>(state)); },
      [](const FilterState* state) { return Kind::ready(*reinterpret_cast<const State*>(state)); },
      [](FilterState* state, void* row, NextRows next) {
        Kind::read(*reinterpret_cast<State*>(state), row, next);
      },
      nullptr};
  if constexpr (requires(State & state) { Kind::spare_row(state); }) {
    code.spare_row = [](FilterState* state) {
      return Kind::spare_row(*reinterpret_cast<State*>(state));
    };
  }
  return code;
}

}  // namespace jinc::detail
