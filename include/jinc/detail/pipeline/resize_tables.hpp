#pragma once

#include <array>
#include <bit>

#include "jinc/detail/resample/stream.hpp"

// The tables and states of the two kinds of stage that a resize adds.
namespace jinc::detail {

/// A resample stage's own table: the count of its fields, then these words for each. A "field" is
/// the even or the odd rows of an interlaced frame or a mosaic, or else all rows.
struct ResampleField {
  static constexpr int most = 2;
  static constexpr int words = 12;
  /// A field may have to take this many rows that it does not need yet, while the other waits for
  /// those that its top border mirrors. That is at most 3, as no output lies a row above its field.
  static constexpr int spare_rows = 4;
  /// Room for the second field's resample::Stream: one number for every CPU, because stored
  /// pipelines hold it.
  static constexpr std::size_t state_bytes = 640;
  static_assert(sizeof(resample::Stream) <= state_bytes);

  /// What Timing asks for every row is copied here, because reading a whole header is slow.
  static constexpr void write(std::uint32_t* to, std::uint32_t table, const resample::Axis& y,
                              Border border) {
    to[0] = table;
    to[1] = static_cast<std::uint32_t>(y.source - 1);
    to[2] = static_cast<std::uint32_t>(y.lowest_mirrored(border));
    to[3] = static_cast<std::uint32_t>(y.highest_mirrored(border));
    int word = 2;
    for (const std::int64_t value : {y.origin, y.step, y.unit, y.reach})
      resample::write_wide(static_cast<std::uint64_t>(value), to + (word += 2));
  }

  const std::uint32_t* at;

  constexpr ResampleField(const std::uint32_t* stage_table, int field)
      : at(stage_table + 1 + field * words) {}

  /// The first word of the resampler's table, among all tables.
  constexpr std::uint32_t table() const { return at[0]; }
  /// As Axis::lowest() and highest().
  constexpr std::int64_t lowest(int row) const {
    return std::clamp<std::int64_t>(-resample::floor_div(wide(10) - position(row), wide(8)), 0,
                                    at[2]);
  }
  constexpr std::int64_t highest(int row) const {
    return std::clamp<std::int64_t>(resample::floor_div(position(row) + wide(10), wide(8)), at[3],
                                    at[1]);
  }

 private:
  constexpr std::int64_t wide(int word) const {
    return static_cast<std::int64_t>(resample::read_wide(at + word));
  }
  constexpr std::int64_t position(int row) const { return wide(4) + row * wide(6); }
};

struct ResampleState {
  resample::Stream first_field;
  resample::Stream* second_field;  ///< If there is one, at the start of the filter's memory.
  const std::uint32_t* table;
  int field_count;
  int height;      ///< Of the output.
  int first_wait;  ///< The input that the first row after a seek waits for, as in a whole frame.
  int rows_in;
  int rows_out;
  std::array<int, ResampleField::most> first_rows;  ///< That each field takes after a seek.

  resample::Stream& field(int index) { return index == 0 ? first_field : *second_field; }
  const resample::Stream& field(int index) const {
    return index == 0 ? first_field : *second_field;
  }
};

/// A pad stage's table. The stage sets its input within a larger picture.
struct PadTable {
  int left = 0;
  int top = 0;
  int width = 0;  ///< Of the part that is not background.
  int height = 0;
  /// Not 0 for a part that the picture lacks, such as the chroma of grey. It is `inside`
  /// throughout, and the input, with this many rows for each of its own, only tells the time.
  int pace = 0;
  float inside = 0;
  /// For even rows, then odd ones: a sample for each stream, or with one for each channel.
  std::array<float, 8> background{};

  using Words = std::array<std::uint32_t, 14>;
  static constexpr PadTable read(const std::uint32_t* table) {
    Words words{};
    std::copy_n(table, words.size(), words.begin());
    return std::bit_cast<PadTable>(words);
  }

  /// The bar at the top waits for the first input, so that no row comes out before its frame
  /// begins.
  constexpr int input_for(int row) const {
    return std::clamp(row - top, 0, height - 1) * std::max(pace, 1);
  }
};

struct PadState {
  PadTable table;
  std::byte* kept;                                      ///< The row within.
  std::array<std::array<std::byte, 16>, 2> background;  ///< A pixel of even rows, and of odd ones.
  int pixel_bytes;
  int out_width;
  int out_height;
  int rows_in;
  int rows_out;
};

}  // namespace jinc::detail
