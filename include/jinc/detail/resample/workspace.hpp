#pragma once

#include <cstddef>

#include "jinc/detail/resample/table.hpp"

namespace jinc::detail::resample {

/// The widest vector, in elements, that row code reads or writes past a row's end.
inline constexpr int row_slack = 32;
/// Rows first filters this many outputs of a row, and then adds them to the open rows.
inline constexpr int tile_outputs = 32;

/// Where everything lies in a stream's workspace. It is the same on every target.
///
/// A kept row holds each channel apart, as elements less the centre level, from the first column
/// under the first output to the last under the last. Borders are filled in as it is loaded.
struct Workspace {
  static constexpr int alignment = 64;

  int first_column = 0;
  int columns = 0;
  int kept_rows = 0;  ///< One more follows, for a constant border.
  int open_rows = 0;  ///< The most output rows whose sums are under way.
  int outputs = 0;    ///< The output's width, rounded up.
  // In elements, but for sheets in words.
  int channel_stride = 0;
  int sheet_stride = 0;
  // In bytes from the aligned start.
  std::size_t starts = 0;   ///< int32 per output: its first column in a kept row.
  std::size_t rows = 0;     ///< The kept rows.
  std::size_t result = 0;   ///< One output row, as `outputs` elements per channel.
  std::size_t sheets = 0;   ///< Columns first: the vertical pass. Rows first: a tile of each term.
  std::size_t weights = 0;  ///< Columns first: the rows' addresses. Rows first: their weights.
  std::size_t sums = 0;     ///< `sums_bytes` for each open row.
  std::size_t centres = 0;  ///< Anti-ringing: each output's column, then its fraction, as int32.
  std::size_t runs = 0;     ///< Anti-ringing: two elements per column, and two more.
  std::size_t offsets = 0;  ///< Direct: double per output: from its position to its first column.
  std::size_t ranges = 0;   ///< Anti-ringing: `range_bytes` for each open row.
  std::size_t sums_bytes = 0;
  std::size_t range_bytes = 0;
  std::uint64_t size = 0;  ///< At any alignment.

  constexpr Workspace() = default;
  constexpr Workspace(const Header& header, int channels) {
    const Sections sections(header);
    const int element = header.element == Element::int16 ? 2 : 4;
    first_column = header.x.first(0);
    columns = header.x.first(header.x.output - 1) - first_column + sections.window;
    outputs = round_up(header.x.output, 2 * group_outputs);
    // An odd number of cache lines, so that the rows of a column fall in different cache sets.
    const int line = alignment / element;
    channel_stride = (round_up(columns, row_slack) / line | 1) * line;
    sheet_stride = round_up(columns, row_slack);
    const int span = header.y.span() + header.spare_rows;
    kept_rows = header.accumulates != 0 ? 1 : std::min(span, header.y.source);
    // Outputs lie step / unit apart, and each is open for at most `span` rows.
    open_rows = header.accumulates == 0
                    ? 1
                    : static_cast<int>(std::min<std::int64_t>(
                          header.y.output, ceil_div(span * header.y.unit, header.y.step)));

    const auto take = [this](std::uint64_t count, std::uint64_t each) {
      const auto start = static_cast<std::size_t>(size);
      size += round_up<std::uint64_t>(count * each, alignment);
      return start;
    };
    const auto row_length = static_cast<std::size_t>(outputs) * static_cast<std::size_t>(channels);
    starts = take(outputs, 4);
    // An accumulating stream has no use for its one row by the time that it needs the border's.
    rows = take(header.accumulates != 0 ? 1 : kept_rows + 1, channels * channel_stride * element);
    result = take(row_length, element);
    if (header.method == Method::columns_first) {
      // A window on the half-length sheet may reach further, with taps of 0.
      const int odd_sheet = sections.odd_words != 0 ? sheet_stride / 2 + pair_step : 0;
      sheets = take(sections.sheets * sheet_stride + odd_sheet, 4);
      weights = take(header.y.taps + 1, 8);
    } else if (header.method == Method::rows_first) {
      sheets = take(header.rank, 4 * tile_outputs);
      weights = take(open_rows, 4 * header.rank);
      sums_bytes = 4 * row_length;
    } else {
      // Each channel's sum, and that of the weights.
      sums_bytes = 8 * direct_lanes * (row_length + outputs);
    }
    sums = take(open_rows, sums_bytes);
    if (header.method == Method::direct) offsets = take(outputs, 8);
    if (header.anti_ringing != 0) {
      range_bytes = 2 * row_length * element;
      ranges = take(open_rows, range_bytes);
      centres = take(outputs, 8);
      runs = take(columns + 1, 2 * element);
    }
    size += alignment - 1;
  }
};

/// The bytes that a stream needs; SIZE_MAX if no memory has that many.
constexpr std::size_t workspace_size(const Header& header, int channels) {
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(Workspace(header, channels).size, SIZE_MAX));
}

}  // namespace jinc::detail::resample
