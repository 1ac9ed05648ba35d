#pragma once

#include "jinc/detail/plan/arena.hpp"

// What the planner knows of the rows between a plan's stages, which is all that it needs to rule
// out overflow and to bound rounding.
namespace jinc::detail {

/// The error of a plan that cannot be stored or could overflow.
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

/// What one output of a stage should be.
struct Goal {
  double level = 0;
  double swing = 0;
  double gain = 0;
  bool is_final = false;  ///< Whether it becomes output samples, whose rounding is counted apart.
};

}  // namespace jinc::detail
