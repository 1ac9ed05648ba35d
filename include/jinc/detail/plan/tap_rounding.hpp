#pragma once

#include <algorithm>

#include "jinc/detail/plan/signal.hpp"
#include "jinc/detail/plan/table_format.hpp"

// Rounds a stage's taps to what its arithmetic holds, without changing their sum.
namespace jinc::detail {

/// The largest shift that keeps a value of this size, with half a unit for rounding, in 32 bits.
constexpr int widest_shift(double peak) {
  int shift = 30;
  while (shift > 0 && (peak + 1) * power_of_two(shift) >= power_of_two(31)) --shift;
  return shift;
}

/// 32767, less room for the 0.2% by which keeping the sum may stretch a tap.
inline constexpr double largest_scaled_tap = 32700;

/// The nearest value that floating-point arithmetic holds.
constexpr double to_real(double value, Arithmetic arithmetic) {
  if (abs(value) < 1e-25) return 0;  // Keeps products clear of subnormals.
  return arithmetic == Arithmetic::float32 ? static_cast<double>(static_cast<float>(value)) : value;
}

class TapRounding {
 public:
  /// `orbits` is for folded plans, in which taps weigh sums of different lengths.
  constexpr TapRounding(const TableHeader& header, const Stage& stage, const Orbits* orbits)
      : header_(header), stage_(stage), orbits_(orbits) {}

  constexpr bool is_fixed() const { return header_.arithmetic == Arithmetic::int16; }
  /// Int16 taps count in units of 2^-shift.
  constexpr int shift() const { return shift_; }

  /// A tap's mass over its stored coefficient.
  constexpr int fold_of(int tap) const {
    if (orbits_ == nullptr) return stage_.mirrored ? 2 : 1;
    // Deep samples need a shift at which the large central taps would not fit 16 bits, so their
    // sums are scaled as if every orbit had 8 pixels.
    if (output_lift(header_) != 0) return 8;
    return orbits_->list[tap].size();
  }

  /// Picks the finest unit at which the taps fit 16 bits and the sum 32. False if there is none.
  constexpr bool choose_shift(const double* masses, const Goal& goal) {
    double largest = 0;
    if (orbits_ == nullptr) {
      largest = peak_of(masses, stage_.lines * stage_.taps) / fold_of(0);
    } else {
      for (int i = 0; i < stage_.taps; ++i)
        largest = std::max(largest, abs(masses[i]) / fold_of(i));
    }
    shift_ = widest_shift(abs(goal.level) + goal.swing);
    while (shift_ > 0 && largest * power_of_two(shift_) > largest_scaled_tap) --shift_;
    return shift_ > 0;
  }

  /// Rounds one line of masses so that they add up to `sum`. `ideal` is scratch of their length.
  constexpr void round_line(double* taps, double sum, double* ideal) const {
    const int count = stage_.taps;
    const double magnitude = magnitude_of(taps, count);
    const double stretch = magnitude > 0 ? (sum - sum_of(taps, count)) / magnitude : 0;
    const double unit = power_of_two(-shift_);
    for (int i = 0; i < count; ++i) {
      ideal[i] = taps[i] + stretch * abs(taps[i]);
      const double step = unit * fold_of(i);
      taps[i] = is_fixed() ? round(ideal[i] / step) * step : to_real(ideal[i], header_.arithmetic);
    }
    if (!is_fixed()) return;
    // Moves the taps that were closest to rounding the other way until the sum is right.
    for (int moves = 0; moves < count + 4; ++moves) {
      const double missing = sum - sum_of(taps, count);
      const double sign = missing < 0 ? -1 : 1;
      int best = -1;
      double most = -no_bound;
      for (int i = 0; i < count; ++i) {
        const double step = unit * fold_of(i);
        // A step of twice what is missing would only overshoot by as much, and never end.
        if (step >= 1.99 * sign * missing || sign * (ideal[i] - taps[i]) / step <= most) continue;
        most = sign * (ideal[i] - taps[i]) / step;
        best = i;
      }
      if (best < 0) return;
      taps[best] += sign * unit * fold_of(best);
    }
  }

 private:
  const TableHeader& header_;
  const Stage& stage_;
  const Orbits* orbits_;
  int shift_ = 0;
};

}  // namespace jinc::detail
