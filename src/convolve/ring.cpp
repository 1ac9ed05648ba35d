#include "convolve/ring.hpp"

#include <cstring>

#include "convolve/border.hpp"
#include "float_mode.hpp"

namespace jinc::detail {
namespace {

bool uses_floats(const StreamState& state) { return state.header.arithmetic != Arithmetic::int16; }

bool computes_on_load(const TableHeader& header) {
  return header.algorithm == Algorithm::multirate || header.algorithm == Algorithm::spectral;
}

void update_readiness(StreamState& state) {
  FramePosition& at = state.position;
  at.ready = at.next_row + (at.closed ? 0 : state.header.radius_y) < at.rows_in;
  if (at.closed && !at.ready) at = {};
}

/// For any row within a ring's length of the newest.
int slot_of(const StreamState& state, std::int64_t row) {
  const int rows = state.layout.ring_rows;
  const int slot = state.position.next_slot + static_cast<int>(row - state.position.rows_in);
  return slot < 0 ? slot + rows : slot >= rows ? slot - rows : slot;
}

/// A null row stands for the constant border.
void load(const StreamState& state, const void* row, int slot) {
  const Layout& layout = state.layout;
  state.routines.load(
      state, row,
      state.memory + layout.ring + static_cast<std::size_t>(slot) * layout.ring_row_bytes);
}

/// Lists the ring rows under the kernel. Until the frame is closed, none is below the picture.
void point_at_window(const StreamState& state) {
  const Layout& layout = state.layout;
  const FramePosition& at = state.position;
  const std::int64_t top = at.next_row - state.header.radius_y;
  const std::int64_t bottom = at.next_row + state.header.radius_y;
  auto* offsets = state.at<std::int32_t>(layout.row_offsets);
  if (top >= 0 && bottom < at.rows_in) {
    const int rows = layout.ring_rows;
    const int stride = layout.ring_stride;
    const int first = slot_of(state, top);
    for (int i = 0; i < rows; ++i)
      offsets[i] = (first + i < rows ? first + i : first + i - rows) * stride;
    return;
  }
  // A row outside the picture leaves its own slot free, which can hold the constant.
  const int free_slot = slot_of(state, top < 0 ? top : bottom);
  const bool constant = state.border == Border::constant;
  if (constant) load(state, nullptr, free_slot);
  for (std::int64_t row = top; row <= bottom; ++row) {
    const bool inside = row >= 0 && row < at.rows_in;
    const int slot = inside     ? slot_of(state, row)
                     : constant ? free_slot
                                : slot_of(state, source_position(row, at.rows_in, state.border));
    *offsets++ = slot * layout.ring_stride;
  }
}

}  // namespace

void write_row(StreamState& state, const void* row) {
  FramePosition& at = state.position;
  const FloatMode mode(Subnormals::fast, uses_floats(state) && computes_on_load(state.header));
  load(state, row, at.next_slot);
  at.next_slot = at.next_slot + 1 == state.layout.ring_rows ? 0 : at.next_slot + 1;
  ++at.rows_in;
  update_readiness(state);
}

void close_frame(StreamState& state) {
  state.position.closed = true;
  update_readiness(state);
}

void read_row(StreamState& state, void* destination, NextRows next) {
  const Layout& layout = state.layout;
  const Routines& routines = state.routines;
  const FloatMode mode(Subnormals::fast, uses_floats(state));
  point_at_window(state);

  // The filter writes its whole long row, which is the caller's row only if that is no shorter.
  const bool multirate = state.header.algorithm == Algorithm::multirate;
  const bool exact = multirate || static_cast<std::size_t>(layout.length) == layout.output_length;
  void* row = routines.merge != nullptr ? state.memory + layout.strands
              : exact                   ? destination
                                        : state.memory + layout.output_row;
  const auto base =
      reinterpret_cast<std::uintptr_t>(multirate ? state.memory + layout.coarse_row : row);
  const auto distance = [base](const void* to) {
    return to == nullptr ? 0 : reinterpret_cast<std::uintptr_t>(to) - base;
  };
  state.lookahead = {distance(next.source), distance(next.destination)};
  routines.filter(state, nullptr, row);
  if (routines.limit_ringing != nullptr) routines.limit_ringing(state, nullptr, row);
  if (routines.merge != nullptr) {
    routines.merge(state, row, destination);
  } else if (row != destination) {
    std::memcpy(destination, row, layout.output_length * sample_size(state.header.sample_type));
  }
  state.position.has_output = true;
  state.position.next_row += layout.shape.decimation;
  update_readiness(state);
}

int seek_output_row(StreamState& state, int row) {
  const int centre = row * state.layout.shape.decimation;
  const int first = centre > state.header.radius_y ? centre - state.header.radius_y : 0;
  state.position = {.rows_in = first, .next_row = centre};
  return first;
}

}  // namespace jinc::detail
