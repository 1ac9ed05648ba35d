#pragma once

#include "jinc/detail/plan/real_noise.hpp"
#include "jinc/detail/plan/tap_rounding.hpp"

namespace jinc::detail {

/// Writes one word for a float, or two for a double.
constexpr void store_real(std::uint32_t* at, double value, Arithmetic arithmetic) {
  if (arithmetic == Arithmetic::float32) {
    at[0] = std::bit_cast<std::uint32_t>(static_cast<float>(value));
    return;
  }
  const auto bits = std::bit_cast<std::uint64_t>(value);
  at[0] = static_cast<std::uint32_t>(bits);
  at[1] = static_cast<std::uint32_t>(bits >> 32);
}

/// Stores one output of a stage in the table, and says what is then known of the row that it makes.
class StageWriter {
 public:
  /// `orbits` is for folded plans, in which taps weigh sums of different lengths.
  constexpr StageWriter(const TableHeader& header, const Stage& stage, std::uint32_t* table,
                        const Orbits* orbits = nullptr)
      : header_(header),
        stage_(stage),
        words_(table + stage.offset),
        rounding_(header, stage, orbits) {}

  /// Replaces `masses` with the stored ones. The noise is no_bound if they cannot be stored.
  constexpr Signal write(int output, double* masses, const Signals& inputs, const Goal& goal,
                         Arena arena) {
    if (rounding_.is_fixed() && !rounding_.choose_shift(masses, goal)) return {.noise = no_bound};
    // One line takes up the others' rounding, so that bright areas keep their level.
    const int anchor = strongest_line(inputs);
    double* ideal = arena.take(stage_.taps);
    double missing_gain = goal.gain;
    for (int line = 0; line < stage_.lines; ++line) {
      if (line == anchor) continue;
      double* taps = masses + line * stage_.taps;
      rounding_.round_line(taps, sum_of(taps, stage_.taps), ideal);
      missing_gain -= inputs[line].gain * sum_of(taps, stage_.taps);
    }
    if (anchor >= 0) {
      rounding_.round_line(masses + anchor * stage_.taps, missing_gain / inputs[anchor].gain,
                           ideal);
    }
    if (!store_taps(output, masses)) return {.noise = no_bound};
    return finish(output, masses, inputs, goal);
  }

 private:
  /// The line that a flat picture reaches most strongly for its range, or -1 if none is fit.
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

  constexpr bool store_taps(int output, const double* masses) const {
    const int size = pair_words(header_.arithmetic);
    const int pairs = ceil_div(stage_.taps, 2);
    const double scale = power_of_two(rounding_.shift());
    for (int index = 0; index < stage_.lines * stage_.taps; ++index) {
      const int tap = index % stage_.taps;
      const int pair = index / stage_.taps * pairs + tap / 2;
      std::uint32_t* at = words_ + 2 * stage_.outputs + (pair * stage_.outputs + output) * size;
      const double coefficient = masses[index] / rounding_.fold_of(tap) * scale;
      if (!rounding_.is_fixed()) {
        store_real(at + tap % 2 * size / 2, coefficient, header_.arithmetic);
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
    const double bias = rounding_.is_fixed() || goal.is_final ? goal.level - out.level : 0;
    out.level += bias;
    if (rounding_.is_fixed()) {
      // Sums wrap modulo 2^32 on the way; only the total has to fit.
      const auto whole =
          static_cast<std::int64_t>(round((bias + 0.5) * power_of_two(rounding_.shift())));
      constants[0] = static_cast<std::uint32_t>(whole);
      constants[1] = static_cast<std::uint32_t>(rounding_.shift());
      out.noise += power_of_two(-rounding_.shift() - 1) + (goal.is_final ? 0 : 0.5);
      const bool overflows = !goal.is_final && widest_shift(out.peak()) < rounding_.shift();
      if (overflows) out.noise = no_bound;
    } else {
      store_real(constants, to_real(bias, header_.arithmetic), header_.arithmetic);
      // The bound for float samples is relative to the input, which an offset is no part of.
      out.noise += real_noise(header_, stage_, masses, inputs, header_.max_value == 0 ? 0 : bias);
    }
    return out;
  }

  const TableHeader& header_;
  const Stage& stage_;
  std::uint32_t* words_;
  TapRounding rounding_;
};

}  // namespace jinc::detail
