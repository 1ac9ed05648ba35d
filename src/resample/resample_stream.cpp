#include <cstring>

#include "float_mode.hpp"
#include "jinc/detail/assert.hpp"
#include "jinc/detail/resample/stream.hpp"
#include "resample/border.hpp"

// The order of things: which rows are kept, which outputs are open, and what the top and bottom
// borders stand for. A "position" is a row number that may lie outside the picture.
namespace jinc::detail::resample {
namespace {

constexpr int constant_row = -1;

/// Only columns first in int16 does without floating point.
bool uses_floats(const Header& header) {
  return header.element == Element::float32 || header.accumulates != 0 || header.anti_ringing != 0;
}

}  // namespace

void Stream::start(const std::uint32_t* table, int channels, Border border,
                   const std::array<float, max_channels>& border_value, const Routines& routines,
                   std::byte* workspace) {
  JINC_ASSERT(channels >= 1 && channels <= max_channels && routines.load != nullptr);
  State& state = state_;
  state.table = table;
  state.memory = workspace + -reinterpret_cast<std::uintptr_t>(workspace) % Workspace::alignment;
  state.header = read_header(table);
  state.sections = Sections(state.header);
  state.workspace = Workspace(state.header, channels);
  state.channels = channels;
  state.border = border;
  std::ranges::copy(border_value, state.border_value);
  routines_ = routines;

  // Row code reads and computes a little past the rows' ends, so all of that holds numbers.
  const Workspace& layout = state.workspace;
  const auto clear = [&](std::size_t from, std::size_t to) {
    std::memset(state.memory + from, 0, to - from);
  };
  const int slots = state.header.accumulates != 0 ? 1 : layout.kept_rows + 1;
  const std::size_t element = state.header.element == Element::int16 ? 2 : 4;
  for (int line = 0; line < slots * channels; ++line) {
    const std::size_t begin = layout.rows + line * (element * layout.channel_stride);
    clear(begin + element * layout.columns, begin + element * layout.channel_stride);
  }

  // first(i), by steps rather than by a division each.
  const Axis& x = state.header.x;
  const auto whole_step = static_cast<int>(x.step / x.unit);
  const std::int64_t part_step = x.step % x.unit;
  std::int64_t part = floor_mod(x.origin - x.reach - 1, x.unit);
  auto* const starts = state.at<std::int32_t>(layout.starts);
  for (int i = 0, column = 0; i < layout.outputs; ++i) {
    starts[i] = column;
    if (i + 1 >= x.output) continue;
    part += part_step;
    column += whole_step + (part >= x.unit ? 1 : 0);
    if (part >= x.unit) part -= x.unit;
  }

  const FloatMode mode(Subnormals::exact, uses_floats(state.header));
  if (routines.measure_centres != nullptr) routines.measure_centres(state);
  if (routines.measure_offsets != nullptr) routines.measure_offsets(state);
  if (border == Border::constant && state.header.accumulates == 0) {
    routines.load(state, nullptr, kept_row(layout.kept_rows));
  }
  seek(0);
}

int Stream::seek(int output_row) {
  const Axis& y = state_.header.y;
  JINC_ASSERT(output_row >= 0 && output_row < y.output);
  next_to_open_ = next_output_ = output_row;
  needed_ = y.highest(output_row, state_.border);
  return next_input_ = y.lowest(output_row, state_.border);
}

void Stream::write_row(const void* samples) {
  const Axis& y = state_.header.y;
  JINC_ASSERT(next_input_ < y.source);
  JINC_ASSERT(next_output_ == y.output || next_input_ <= needed_ + state_.header.spare_rows);
  const int row = next_input_++;
  if (next_output_ == y.output) return;
  const FloatMode mode(Subnormals::exact, uses_floats(state_.header));
  routines_.load(state_, samples, kept_row(row % state_.workspace.kept_rows));
  if (state_.header.accumulates == 0) return;
  while (next_to_open_ < y.output && y.lowest(next_to_open_, state_.border) <= row) {
    open(next_to_open_++);
  }
  JINC_ASSERT(next_to_open_ - next_output_ <= state_.workspace.open_rows);
  absorb(row, next_output_, next_to_open_);
}

void Stream::read_row(void* samples) {
  JINC_ASSERT(ready());
  const Axis& y = state_.header.y;
  const int row = next_output_++;
  const FloatMode mode(Subnormals::exact, uses_floats(state_.header));
  if (state_.header.accumulates == 0) {
    gather(row);
  } else if (state_.border == Border::constant && (y.first(row) < 0 || y.last(row) >= y.source)) {
    routines_.load(state_, nullptr, kept_row(0));
    absorb(constant_row, row, row + 1);
  }
  routines_.finish(state_, row, open_row(row));
  if (routines_.limit_ringing != nullptr) routines_.limit_ringing(state_, open_row(row));
  routines_.store(state_, samples);
  if (next_output_ < y.output) needed_ = y.highest(next_output_, state_.border);
}

std::byte* Stream::kept_row(int slot) const {
  const std::size_t element = state_.header.element == Element::int16 ? 2 : 4;
  const Workspace& layout = state_.workspace;
  return state_.memory + layout.rows + element * layout.channel_stride * state_.channels * slot;
}

std::byte* Stream::row_at(int position) const {
  const int row = sample_at(position, state_.header.y.source, state_.border);
  const int kept = state_.workspace.kept_rows;
  return kept_row(row == constant_row ? kept : row % kept);
}

void Stream::open(int output_row) const {
  const Workspace& layout = state_.workspace;
  std::memset(state_.memory + layout.sums + layout.sums_bytes * open_row(output_row), 0,
              layout.sums_bytes);
  if (routines_.clear_ranges != nullptr) routines_.clear_ranges(state_, open_row(output_row));
}

/// Runs the routines that take a row at one position at a time.
void Stream::visit(const std::byte* row, int position, int output_row) const {
  const Axis& y = state_.header.y;
  const RowUnderKernel under{row, position * y.unit - y.position(output_row), open_row(output_row)};
  if (routines_.add_row != nullptr) routines_.add_row(state_, under);
  if (routines_.widen_ranges != nullptr) routines_.widen_ranges(state_, under);
}

/// Adds the one kept row, which holds `source_row`, to a run of open output rows.
void Stream::absorb(int source_row, int first_output, int end_output) const {
  const Axis& y = state_.header.y;
  const int rank = state_.header.rank;
  // Rows first: each term's vertical taps, summed over the positions that the row stands for.
  auto* weights = state_.at<std::uint32_t>(state_.workspace.weights);
  for (int output = first_output; output < end_output; ++output, weights += rank) {
    const int first = y.first(output);
    const std::uint32_t* const taps =
        state_.table + state_.sections.y_taps + output % y.phases * state_.sections.y_stride;
    for (int term = 0; term < rank; ++term) weights[term] = 0;
    for_each_position_of(source_row, first, y.last(output), y.source, state_.border,
                         [&](int position) {
                           for (int term = 0; term < rank; ++term) {
                             weights[term] += taps[(position - first) * rank + term];
                           }
                           visit(kept_row(0), position, output);
                         });
  }
  if (routines_.scatter != nullptr && end_output > first_output) {
    routines_.scatter(state_, open_row(first_output), end_output - first_output);
  }
}

/// Makes the kept rows under an output row's kernel known to the routines.
void Stream::gather(int output_row) {
  const Axis& y = state_.header.y;
  const int first = y.first(output_row);
  const int count = y.last(output_row) - first + 1;
  if (state_.header.method == Method::columns_first) {
    auto* const rows = state_.at<const std::byte*>(state_.workspace.weights);
    const std::size_t stride = kept_row(1) - kept_row(0);
    const std::byte* const last_kept = kept_row(state_.workspace.kept_rows - 1);
    for (int i = 0; i < count; ++i) {
      // Within the picture a row lies after the one above it, which saves a division.
      const bool follows =
          i > 0 && first + i > 0 && first + i < y.source && rows[i - 1] != last_kept;
      rows[i] = follows ? rows[i - 1] + stride : row_at(first + i);
    }
    // Rows are taken in pairs, and an odd one's partner has a tap of 0.
    rows[count] = rows[count - 1];
    state_.rows_under_kernel = count;
  }
  if (routines_.add_row == nullptr && routines_.widen_ranges == nullptr) return;
  open(output_row);
  for (int i = 0; i < count; ++i) visit(row_at(first + i), first + i, output_row);
}

}  // namespace jinc::detail::resample
