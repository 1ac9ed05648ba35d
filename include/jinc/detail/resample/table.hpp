#pragma once

#include <bit>
#include <span>

#include "jinc/detail/math.hpp"
#include "jinc/detail/resample/axis.hpp"
#include "jinc/detail/resample/profile.hpp"
#include "jinc/sample.hpp"
#include "jinc/status.hpp"

// A resizing plan is one array of 32-bit words:
//
//   header | a word per term | horizontal taps | vertical taps        for the separable methods
//   header | the profile's coefficients                               for the direct one
//
// A word of taps is one float, or two int16 with the first in the low half. Users store these
// tables, so a change to what they mean needs a new version, and the old one must keep its pixels.
namespace jinc::detail::resample {

inline constexpr std::uint32_t table_magic = 0x5A53524A;  // "JRSZ"
inline constexpr int current_version = 1;

enum class Method : std::int32_t {
  /// Keeps the rows under the kernel. Each term filters them vertically, and one sum over all terms
  /// then gives each output.
  columns_first,
  /// Keeps no rows. Each term filters a row as it arrives, and that is added to the output rows
  /// whose kernel covers it.
  rows_first,
  /// Computes every weight as it goes, in double precision.
  direct,
};

/// What rows are held in, between the caller's samples going in and coming out.
enum class Element : std::int32_t { int16, float32 };

inline constexpr int max_rank = 24;
/// From a 32-bit sum to the 16 bits of it that are kept.
inline constexpr int max_vertical_shift = 16;
inline constexpr int full_strength = 1 << 15;

struct Header {
  std::uint32_t magic = table_magic;
  int version = current_version;
  int words = 0;
  std::uint32_t checksum = 0;  ///< Of all later words.
  SampleType type{};
  int max_value = 0;  ///< 0 for float samples.
  Method method{};
  Element element{};
  int accumulates = 0;   ///< 1 if open output rows are kept, 0 if source rows are.
  int rank = 0;          ///< The number of terms.
  int shift = 0;         ///< Columns first in int16: the fraction bits of an output's sum.
  int cubic = 0;         ///< Direct: Profile::cubic.
  int anti_ringing = 0;  ///< Out of full_strength.
  float main_lobe = 0;   ///< Its radius over the kernel's.
  /// The worst error for any input, before anti-ringing: in levels, final rounding included, or for
  /// float samples relative to the largest magnitude under the kernel.
  float error_bound = 0;
  float gain = 0;      ///< The most that the magnitudes of an output's weights sum to.
  int spare_rows = 0;  ///< That a stream can take while an output row is ready.
  Axis x{};
  Axis y{};

  /// Rows are held less this level, which halves what a tap's error is multiplied by.
  [[gnu::always_inline]] constexpr int centre() const { return (max_value + 1) / 2; }
};

/// Calls visit(field) for each field of the header, in the order of the table.
template <class AnyHeader, class Visit>
constexpr void for_each_field(AnyHeader& h, const Visit& visit) {
  const auto each = [&](auto&... fields) { (visit(fields), ...); };
  each(h.magic, h.version, h.words, h.checksum, h.type, h.max_value, h.method, h.element,
       h.accumulates, h.rank, h.shift, h.cubic, h.anti_ringing, h.main_lobe, h.error_bound, h.gain,
       h.spare_rows);
  for (auto* a : {&h.x, &h.y}) {
    each(a->source, a->output, a->origin, a->step, a->unit, a->radius, a->reach, a->taps,
         a->phases);
  }
}

inline constexpr int header_words = 17 + 2 * 14;
inline constexpr int checksum_word = 3;

constexpr std::uint64_t read_wide(const std::uint32_t* words) {
  return words[0] | std::uint64_t{words[1]} << 32;
}

constexpr void write_wide(std::uint64_t value, std::uint32_t* words) {
  words[0] = static_cast<std::uint32_t>(value);
  words[1] = static_cast<std::uint32_t>(value >> 32);
}

template <class Field>
inline constexpr int words_of = sizeof(Field) / 4;

constexpr Header read_header(const std::uint32_t* table) {
  Header header;
  for_each_field(header, [&]<class Field>(Field& field) {
    if constexpr (sizeof(Field) == 8) {
      field = std::bit_cast<Field>(read_wide(table));
    } else {
      field = std::bit_cast<Field>(*table);
    }
    table += words_of<Field>;
  });
  return header;
}

constexpr void write_header(const Header& header, std::uint32_t* table) {
  for_each_field(header, [&]<class Field>(const Field& field) {
    if constexpr (sizeof(Field) == 8) {
      write_wide(std::bit_cast<std::uint64_t>(field), table);
    } else {
      *table = std::bit_cast<std::uint32_t>(field);
    }
    table += words_of<Field>;
  });
}

/// Columns first computes this many neighbouring outputs at once. Each two of them read one window
/// of columns, a little longer than their kernel, `pair_step` words at a time.
inline constexpr int group_outputs = 8;
inline constexpr int pair_step = 4;
/// Rows first gives each output its own window, and reads this many words at a time.
inline constexpr int window_step = 8;
/// The direct method keeps each sum as this many partial ones.
inline constexpr int direct_lanes = 4;
inline constexpr int line_words = 16;  ///< A cache line.

/// Where a table's parts lie, in words.
///
/// Columns first. The vertical pass writes rows of words, the "sheets": one for each float term,
/// one for each two int16 terms, and for an odd last int16 term a half-length one with two columns
/// to a word. The horizontal taps are in the order that they are read, which is by group of
/// outputs, sheet (last first), step and output. The vertical ones are by phase, pair of rows and
/// term. A term's own word is the right shift of its vertical sums.
///
/// Rows first. The horizontal taps are by phase, term and column. The vertical ones are int32, by
/// phase, row and term. A term's own word is the float that scales the product of its taps.
struct Sections {
  int sheets = 0;        ///< Of full length.
  int odd_words = 0;     ///< A window's taps for the half-length sheet, if there is one.
  int window = 0;        ///< The columns that an output reads: its taps, and zeros.
  int window_words = 0;  ///< Their taps for one sheet or term.
  int x_entries = 0;     ///< Outputs with taps in the table, after which they repeat.
  int x_stride = 0;      ///< Words per output.
  int y_stride = 0;
  std::int64_t x_taps = 0;
  std::int64_t y_taps = 0;
  std::int64_t end = 0;

  constexpr Sections() = default;
  constexpr explicit Sections(const Header& header) {
    const int per_word = header.element == Element::int16 ? 2 : 1;
    if (header.method == Method::direct) {
      window = round_up(header.x.taps, direct_lanes);
      end = header_words + 2 * profile_terms;
      return;
    }
    if (header.method == Method::columns_first) {
      sheets = header.rank / per_word;
      const Axis& x = header.x;
      const std::int64_t under_two =
          std::min(x.taps + ceil_div(x.step, x.unit), (2 * x.reach + x.step) / x.unit + 1);
      window_words = window = round_up(static_cast<int>(under_two), pair_step);
      if (header.rank % per_word != 0) odd_words = round_up(window / 2, pair_step);
      x_entries = static_cast<int>(
          std::min<std::int64_t>(std::lcm<std::int64_t>(header.x.phases, group_outputs),
                                 round_up(header.x.output, group_outputs)));
      x_stride = sheets * window_words + odd_words;
      y_stride = round_up(header.y.taps, 2) / per_word * header.rank;
    } else {
      window = round_up(header.x.taps, window_step * per_word);
      window_words = window / per_word;
      x_entries = header.x.phases;
      x_stride = header.rank * window_words;
      y_stride = header.y.taps * header.rank;
    }
    x_taps = round_up(header_words + header.rank, line_words);
    y_taps = x_taps + std::int64_t{x_entries} * x_stride;
    end = y_taps + std::int64_t{header.y.phases} * y_stride;
  }
};

}  // namespace jinc::detail::resample
