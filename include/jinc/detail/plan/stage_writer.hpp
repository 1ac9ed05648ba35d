#pragma once

#include <algorithm>

#include "jinc/detail/plan/arena.hpp"
#include "jinc/detail/plan/table_format.hpp"

namespace jinc::detail {

inline constexpr double no_bound = 1e100;

/// What is known of the values in a row, for every possible picture: each is level, plus a linear
/// function of the picture that is at most `swing`, plus rounding that is at most `noise`.
struct Signal {
  double level = 0;  ///< For a flat picture at the middle of the range.
  double swing = 0;
  double noise = 0;
  double gain = 0;  ///< Of the linear function, for a flat picture.

  constexpr double peak() const { return abs(level) + swing + noise; }
};

/// The signals of a stage's lines, kept in the planner's scratch.
class Signals {
 public:
  constexpr Signals(int count, Arena& arena) : values_(arena.take(4 * count)), count_(count) {}
  /// One signal for every line.
  constexpr Signals(const Signal& signal, Arena& arena) : Signals(1, arena) { set(0, signal); }

  constexpr void set(int line, const Signal& signal) {
    double* at = values_ + 4 * line;
    at[0] = signal.level, at[1] = signal.swing, at[2] = signal.noise, at[3] = signal.gain;
  }
  constexpr Signal operator[](int line) const {
    const double* at = values_ + (count_ == 1 ? 0 : 4 * line);
    return {at[0], at[1], at[2], at[3]};
  }

 private:
  double* values_;
  int count_;
};

/// The largest shift that keeps a value of this size, with half a unit for rounding, in 32 bits.
constexpr int widest_shift(double peak) {
  int shift = 30;
  while (shift > 0 && (peak + 1) * power_of_two(shift) >= power_of_two(31)) --shift;
  return shift;
}

/// What one output of a stage should be.
struct Goal {
  double level = 0;
  double swing = 0;
  double gain = 0;
  bool is_final = false;
};

/// Rounds the masses of one output of a stage to what the arithmetic holds, stores them, and bounds
/// the rounding of the row code, whose order of operations it follows.
class StageWriter {
 public:
  /// `orbits` is for folded plans, in which taps weigh sums of different lengths.
  constexpr StageWriter(const TableHeader& header, const Stage& stage, std::uint32_t* table,
                        const Orbits* orbits = nullptr)
      : header_(header), stage_(stage), words_(table + stage.offset), orbits_(orbits) {}

  /// Replaces `masses` with the stored ones. The noise is no_bound if they cannot be stored.
  constexpr Signal write(int output, double* masses, const Signals& inputs, const Goal& goal,
                         Arena arena) {
    if (is_fixed() && !choose_shift(masses, goal)) return {.noise = no_bound};
    // One line takes up the others' rounding, so that bright areas keep their level.
    const int anchor = strongest_line(inputs);
    double* ideal = arena.take(stage_.taps);
    double missing_gain = goal.gain;
    for (int line = 0; line < stage_.lines; ++line) {
      if (line == anchor) continue;
      double* taps = masses + line * stage_.taps;
      round_line(taps, sum_of(taps, stage_.taps), ideal);
      missing_gain -= inputs[line].gain * sum_of(taps, stage_.taps);
    }
    if (anchor >= 0) {
      round_line(masses + anchor * stage_.taps, missing_gain / inputs[anchor].gain, ideal);
    }
    if (!store_taps(output, masses)) return {.noise = no_bound};
    return finish(output, masses, inputs, goal);
  }

 private:
  constexpr bool is_fixed() const { return header_.arithmetic == Arithmetic::int16; }

  /// A tap's mass over its stored coefficient.
  constexpr int fold_of(int tap) const {
    if (orbits_ == nullptr) return stage_.mirrored ? 2 : 1;
    // Deep samples need a shift at which the large central taps would not fit 16 bits, so their
    // sums are scaled as if every orbit had 8 pixels.
    if (output_lift(header_) != 0) return 8;
    return orbits_->list[tap].size();
  }

  constexpr bool choose_shift(const double* masses, const Goal& goal) {
    double largest = 0;
    if (orbits_ == nullptr) {
      largest = peak_of(masses, stage_.lines * stage_.taps) / fold_of(0);
    } else {
      for (int i = 0; i < stage_.taps; ++i)
        largest = std::max(largest, abs(masses[i]) / fold_of(i));
    }
    shift_ = widest_shift(abs(goal.level) + goal.swing);
    while (shift_ > 0 && largest * power_of_two(shift_) > 32700) --shift_;
    return shift_ > 0;
  }

  constexpr int strongest_line(const Signals& inputs) const {
    // A line that barely responds to a flat picture would need a large change.
    const double range = header_.max_value == 0 ? 1 : header_.max_value / 2.0;
    double best = 0.05;
    int strongest = -1;
    for (int line = 0; line < stage_.lines; ++line) {
      const Signal input = inputs[line];
      if (abs(input.gain) * range <= best * input.swing) continue;
      // Among equals the first wins, which has the finer taps.
      best = 1.01 * abs(input.gain) * range / input.swing;
      strongest = line;
    }
    return strongest;
  }

  constexpr double to_real(double value) const {
    if (abs(value) < 1e-25) return 0;  // Keeps products clear of subnormals.
    const bool single = header_.arithmetic == Arithmetic::float32;
    return single ? static_cast<double>(static_cast<float>(value)) : value;
  }

  constexpr void round_line(double* taps, double sum, double* ideal) const {
    const int count = stage_.taps;
    const double magnitude = magnitude_of(taps, count);
    const double stretch = magnitude > 0 ? (sum - sum_of(taps, count)) / magnitude : 0;
    const double unit = power_of_two(-shift_);
    for (int i = 0; i < count; ++i) {
      ideal[i] = taps[i] + stretch * abs(taps[i]);
      const double step = unit * fold_of(i);
      taps[i] = is_fixed() ? round(ideal[i] / step) * step : to_real(ideal[i]);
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
        if (step >= 1.99 * sign * missing || sign * (ideal[i] - taps[i]) / step <= most) continue;
        most = sign * (ideal[i] - taps[i]) / step;
        best = i;
      }
      if (best < 0) return;
      taps[best] += sign * unit * fold_of(best);
    }
  }

  constexpr void store_real(std::uint32_t* at, double value) const {
    if (header_.arithmetic == Arithmetic::float32) {
      at[0] = std::bit_cast<std::uint32_t>(static_cast<float>(value));
      return;
    }
    const auto bits = std::bit_cast<std::uint64_t>(value);
    at[0] = static_cast<std::uint32_t>(bits);
    at[1] = static_cast<std::uint32_t>(bits >> 32);
  }

  constexpr bool store_taps(int output, const double* masses) const {
    const int size = pair_words(header_.arithmetic);
    const int pairs = ceil_div(stage_.taps, 2);
    const double scale = power_of_two(shift_);
    for (int index = 0; index < stage_.lines * stage_.taps; ++index) {
      const int tap = index % stage_.taps;
      const int pair = index / stage_.taps * pairs + tap / 2;
      std::uint32_t* at = words_ + 2 * stage_.outputs + (pair * stage_.outputs + output) * size;
      const double coefficient = masses[index] / fold_of(tap) * scale;
      if (!is_fixed()) {
        store_real(at + tap % 2 * size / 2, coefficient);
      } else if (abs(coefficient) <= 32767) {
        *at |= (static_cast<std::uint32_t>(static_cast<int>(coefficient)) & 0xFFFF)
               << (tap % 2 * 16);
      } else {
        return false;
      }
    }
    return true;
  }

  constexpr Signal finish(int output, const double* masses, const Signals& inputs,
                          const Goal& goal) const {
    Signal out;
    for (int line = 0; line < stage_.lines; ++line) {
      const Signal in = inputs[line];
      const double sum = sum_of(masses + line * stage_.taps, stage_.taps);
      const double magnitude = magnitude_of(masses + line * stage_.taps, stage_.taps);
      out = {out.level + sum * in.level, out.swing + magnitude * in.swing,
             out.noise + magnitude * in.noise, out.gain + sum * in.gain};
    }
    std::uint32_t* constants = words_ + 2 * output;
    const double bias = is_fixed() || goal.is_final ? goal.level - out.level : 0;
    out.level += bias;
    if (is_fixed()) {
      // Sums wrap modulo 2^32 on the way; only the total has to fit.
      const auto whole = static_cast<std::int64_t>(round((bias + 0.5) * power_of_two(shift_)));
      constants[0] = static_cast<std::uint32_t>(whole);
      constants[1] = static_cast<std::uint32_t>(shift_);
      out.noise += power_of_two(-shift_ - 1) + (goal.is_final ? 0 : 0.5);
      const bool overflows = !goal.is_final && widest_shift(out.peak()) < shift_;
      if (overflows) out.noise = no_bound;
    } else {
      store_real(constants, to_real(bias));
      // The bound for float samples is relative to the input, which an offset is no part of.
      out.noise += real_noise(masses, inputs, header_.max_value == 0 ? 0 : bias);
    }
    return out;
  }

  /// Each operation errs by at most half an ulp of the largest value that it can produce.
  constexpr double real_noise(const double* masses, const Signals& inputs, double bias) const {
    Signal total{.level = bias};
    double results = abs(bias);
    for (int line = 0; line < stage_.lines; ++line) {
      const Signal in = inputs[line];
      const bool folds_exactly = header_.max_value != 0 && in.noise == 0;
      const int fold_additions = orbits_ != nullptr ? 3 : stage_.mirrored ? 1 : 0;
      const double per_mass = in.peak() * (1 + (folds_exactly ? 0 : fold_additions));
      Signal partial{.level = stage_.line_sums ? 0 : bias};
      for (int i = 0; i < stage_.taps; ++i) {
        const double mass = masses[line * stage_.taps + i];
        partial.level += mass * in.level;
        partial.swing += abs(mass) * (in.swing + in.noise);
        results += abs(mass) * per_mass + abs(partial.level) + partial.swing;
      }
      total = {total.level + partial.level, total.swing + partial.swing};
      if (stage_.line_sums) results += total.peak();
    }
    // The 1% covers errors of errors.
    return 1.01 * results * power_of_two(header_.arithmetic == Arithmetic::float32 ? -24 : -53);
  }

  const TableHeader& header_;
  Stage stage_;
  std::uint32_t* words_;
  const Orbits* orbits_;
  int shift_ = 0;
};

}  // namespace jinc::detail
