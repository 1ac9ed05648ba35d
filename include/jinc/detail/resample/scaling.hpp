#pragma once

#include "jinc/detail/resample/table.hpp"
#include "jinc/detail/resample/terms.hpp"

namespace jinc::detail::resample {

/// What rounding did to one factor's taps, at its worst phase and in the factor's own units.
struct Rounding {
  double magnitude = 0;  ///< Of the changes, summed.
  double sum = 0;        ///< The magnitude of the stored taps' sum, less 1 for the first term.
};

/// The units in which each term's taps are stored, and the error that arithmetic in them adds.
class Scaling {
 public:
  struct Term {
    double peak_x = 0, peak_y = 0;
    double magnitude_x = 0, magnitude_y = 0;
    double x = 0, y = 0;  ///< Stored units per unit of a tap; 0 for taps that are stored as floats.
    int shift = 0;        ///< Columns first in int16: from a vertical sum to its 16 bits.
    Rounding rounding_x{}, rounding_y{};  ///< A forecast, until the taps have been written.
  };

  /// `largest_output` bounds an output's distance from the centre level, before it is clamped.
  constexpr Scaling(const Header& header, const Terms& terms, double largest_output, Arena arena)
      : header_(header), half_range_(header.max_value == 0 ? 1 : header.centre()) {
    for (int k = 0; k < header.rank; ++k) {
      // A term of zeros still needs a finite scale.
      term[k] = {terms.x.peak(k) + 1e-12, terms.y.peak(k) + 1e-12,
                 terms.x.magnitude(k, arena) + 1e-12, terms.y.magnitude(k, arena) + 1e-12};
    }
    if (is_fixed_point()) choose_output_shift(largest_output);
    for (int k = 0; k < header.rank; ++k) {
      if (is_fixed_point()) {
        choose_middle(term[k]);
      } else if (header.method == Method::rows_first) {
        choose_for_rows(term[k]);
      }
      forecast(term[k]);
    }
  }

  /// What rounded taps and arithmetic add to any output's error, in levels.
  constexpr double error() const {
    double sum = float_noise();
    for (int k = 0; k < header_.rank; ++k) sum += error_of(term[k]);
    return sum;
  }

  /// The whole error of a flat field, for terms that were levelled and then written.
  constexpr double flat_error() const {
    const double first_y = term[0].rounding_y.sum;
    double sum = float_noise() + half_range_ * first_y + middle_noise(term[0]);
    for (int k = 0; k < header_.rank; ++k) {
      const Term& t = term[k];
      const double down = k == 0 ? 1 + first_y : t.magnitude_y + t.rounding_y.magnitude;
      sum += t.rounding_x.sum * (half_range_ * down + middle_noise(t));
    }
    return sum;
  }

  Term term[max_rank]{};
  int output_shift = 0;

 private:
  /// Leaves a unit for rounding.
  static constexpr double largest_tap = 32766;
  /// Leaves room for what rounding adds to the taps' magnitude.
  static constexpr double largest_middle = 32500;

  constexpr bool is_fixed_point() const {
    return header_.method == Method::columns_first && header_.element == Element::int16;
  }

  // A middle value has `units` per level, so its horizontal taps have 2^output_shift / units.
  constexpr double fewest_units(const Term& t) const {
    return power_of_two(output_shift) * t.peak_x / largest_tap;
  }
  constexpr double most_units(const Term& t) const {
    return largest_middle / (half_range_ * t.magnitude_y);
  }

  constexpr void choose_output_shift(double largest_output) {
    output_shift = 30;
    while (output_shift > 0 && largest_output + 1 >= power_of_two(31 - output_shift))
      --output_shift;
    for (int k = 0; k < header_.rank; ++k) {
      while (output_shift > 0 && fewest_units(term[k]) > most_units(term[k])) --output_shift;
    }
  }

  /// Finer middle values mean coarser horizontal taps. This tries the range between the two limits.
  constexpr void choose_middle(Term& t) const {
    Term best = t;
    double least_error = 1e300;
    for (double units = most_units(t), tries = 0; tries < 64; units *= 0.89, ++tries) {
      const bool is_last = units <= fewest_units(t);
      if (is_last) units = std::min(fewest_units(t), most_units(t));
      t.shift = max_vertical_shift;
      while (t.shift > 0 && units * power_of_two(t.shift) * t.peak_y > largest_tap) --t.shift;
      t.x = power_of_two(output_shift) / units;
      t.y = units * power_of_two(t.shift);
      forecast(t);
      if (error_of(t) < least_error) {
        least_error = error_of(t);
        best = t;
      }
      if (is_last) break;
    }
    t = best;
  }

  constexpr void choose_for_rows(Term& t) const {
    // A border may add all of an output's vertical taps together, in 32 bits.
    t.y = 0x1p30 / t.magnitude_y;
    if (header_.element != Element::int16) return;
    // Rounding adds at most a unit to each tap.
    const double room = 0x1p31 / half_range_;
    t.x =
        std::min(largest_tap / t.peak_x, std::max(room - header_.x.taps - 1, 1e-3) / t.magnitude_x);
  }

  /// Rounding moves a tap by a quarter of a unit on average, and more at the worst of many phases.
  constexpr void forecast(Term& t) const {
    const auto moved = [](const Axis& axis, double scale, double magnitude) {
      const double per_tap = axis.phases > 8 && axis.taps < 32 ? 0.38 : 0.29;
      return scale == 0 ? 0x1p-25 * magnitude : per_tap * axis.taps / scale;
    };
    t.rounding_x.magnitude = moved(header_.x, t.x, t.magnitude_x);
    t.rounding_y.magnitude = moved(header_.y, t.y, t.magnitude_y);
  }

  /// Half a unit of a middle value.
  constexpr double middle_noise(const Term& t) const {
    return is_fixed_point() ? 0.5 * power_of_two(t.shift) / t.y : 0;
  }

  constexpr double error_of(const Term& t) const {
    const double across = t.magnitude_x + t.rounding_x.magnitude;
    return half_range_ *
               (t.rounding_x.magnitude * t.magnitude_y + across * t.rounding_y.magnitude) +
           across * middle_noise(t);
  }

  /// Each operation that a term's products pass through adds at most 2^-24 of their magnitude.
  /// This follows the order of the sums in src/resample/rows; change both together.
  constexpr double float_noise() const {
    if (is_fixed_point()) return 0;
    const int window = Sections(header_).window;
    // A product, and the up to three levels that add up a window's lanes.
    constexpr int per_window = 4;
    double sum = 0;
    for (int k = 0; k < header_.rank; ++k) {
      // The terms are added last first, so term k passes through the additions of k others.
      int operations = header_.y.taps + 1 + per_window + window / pair_step * (k + 1);
      if (header_.method == Method::rows_first) {
        const int across =
            header_.element == Element::int16 ? 1 : per_window + window / window_step;
        // A row's weight takes three roundings and its product one. One more row is the border's.
        operations = across + 4 + (k + 1) + std::min(header_.y.taps, header_.y.source + 1);
      }
      const Term& t = term[k];
      const double relative = operations * 0x1p-24;
      sum += relative / (1 - relative) * half_range_ * (t.magnitude_x + t.rounding_x.magnitude) *
             (t.magnitude_y + t.rounding_y.magnitude);
    }
    return sum;
  }

  const Header& header_;
  double half_range_;
};

}  // namespace jinc::detail::resample
