#pragma once

#include "jinc/detail/resample/scaling.hpp"

namespace jinc::detail::resample {

/// Rounds the terms' taps for each phase, and puts them where Sections says.
class TapWriter {
 public:
  /// With `keep_sums`, what rounding takes from a tap is given to the next.
  constexpr TapWriter(const Header& header, bool keep_sums, std::uint32_t* table)
      : header_(header), sections_(header), keep_sums_(keep_sums), table_(table) {}

  /// Also replaces the forecasts in `scaling` by what the rounding really was.
  constexpr void write(const Terms& terms, Scaling& scaling) const {
    for (std::int64_t i = header_words; i < sections_.end; ++i) table_[i] = 0;
    for (int k = 0; k < header_.rank; ++k) {
      Scaling::Term& term = scaling.term[k];
      term.rounding_x = term.rounding_y = {};
      // The last group of outputs may run past the row's end. Those keep taps of 0.
      for (int i = 0; i < std::min(sections_.x_entries, header_.x.output); ++i) {
        round_phase(false, terms.x, k, i, term.x, term.rounding_x);
      }
      for (int j = 0; j < header_.y.phases; ++j) {
        round_phase(true, terms.y, k, j, term.y, term.rounding_y);
      }
      table_[header_words + k] = header_.method == Method::columns_first
                                     ? static_cast<std::uint32_t>(term.shift)
                                     : float_word(1 / term.y / (term.x == 0 ? 1 : term.x));
    }
  }

 private:
  constexpr void round_phase(bool vertical, const Factors& factors, int k, int i, double scale,
                             Rounding& worst) const {
    const Axis& axis = vertical ? header_.y : header_.x;
    const int first = axis.first(i);
    const int count = axis.last(i) - first + 1;
    const double nearest =
        static_cast<double>(first * axis.unit - axis.position(i)) / static_cast<double>(axis.unit);
    // Columns first: a window begins at the first column of the first of its two outputs.
    const bool is_second = header_.method == Method::columns_first && i % 2 == 1;
    const int skipped = is_second ? first - axis.first(i - 1) : 0;
    const double inverse = scale == 0 ? 1 : 1 / scale;
    double moved = 0;
    double sum = 0;
    double owed = 0;
    for (int tap = 0; tap < count; ++tap) {
      const double exact = factors.lattice.tap(factors.of(k), nearest + tap);
      const double stored = scale == 0 ? as_float(exact) : round(exact * scale + owed);
      const double value = stored * inverse;
      if (keep_sums_) owed += (exact - value) * scale;
      moved += __builtin_fabs(value - exact);
      sum += value;
      if (vertical) {
        put_vertical(k, i, tap, stored);
      } else {
        put_horizontal(k, i, skipped + tap, stored);
      }
    }
    worst.magnitude = std::max(worst.magnitude, moved);
    worst.sum = std::max(worst.sum, abs(k == 0 ? sum - 1 : sum));
  }

  /// Tiny taps become 0, so that no sum is subnormal: CPUs differ in what they do with those.
  static constexpr double as_float(double value) {
    return abs(value) < 1e-14 ? 0 : static_cast<double>(static_cast<float>(value));
  }
  static constexpr std::uint32_t float_word(double value) {
    return std::bit_cast<std::uint32_t>(static_cast<float>(value));
  }

  /// Stores element `index` of the floats or int16 that begin at a word.
  constexpr void put(std::int64_t word, int index, double value) const {
    if (header_.element == Element::float32) {
      table_[word + index] = float_word(value);
    } else {
      const auto bits = static_cast<std::uint16_t>(static_cast<int>(value));
      table_[word + index / 2] |= static_cast<std::uint32_t>(bits) << index % 2 * 16;
    }
  }

  constexpr void put_horizontal(int k, int output, int tap, double value) const {
    const Sections& s = sections_;
    if (header_.method == Method::rows_first) {
      return put(s.x_taps + std::int64_t{output} * s.x_stride + k * s.window_words, tap, value);
    }
    const int per_sheet = header_.element == Element::int16 ? 2 : 1;
    const int sheet = k / per_sheet;
    const bool is_odd = sheet == s.sheets;
    const int words_before = is_odd ? 0 : s.odd_words + (s.sheets - 1 - sheet) * s.window_words;
    const int word = is_odd ? tap / 2 : tap;
    const int member = output % group_outputs;
    const int in_group = (words_before + word - word % pair_step) * group_outputs +
                         member * pair_step + word % pair_step;
    put(s.x_taps + std::int64_t{output - member} * s.x_stride + in_group,
        is_odd ? tap % 2 : k % per_sheet, value);
  }

  constexpr void put_vertical(int k, int phase, int tap, double value) const {
    const std::int64_t start = sections_.y_taps + std::int64_t{phase} * sections_.y_stride;
    if (header_.method == Method::rows_first) {
      table_[start + tap * header_.rank + k] =
          static_cast<std::uint32_t>(static_cast<std::int32_t>(value));
    } else {
      put(start, 2 * (tap / 2 * header_.rank + k) + tap % 2, value);
    }
  }

  const Header& header_;
  Sections sections_;
  bool keep_sums_;
  std::uint32_t* table_;
};

}  // namespace jinc::detail::resample
