#pragma once

#include "jinc/detail/plan/signal.hpp"
#include "jinc/detail/plan/table_format.hpp"

// Bounds the rounding of floating-point sums. It follows the order of operations of the row code in
// src/convolve/rows, so the two change together.
namespace jinc::detail {

/// The largest relative error of one operation.
constexpr double unit_roundoff(Arithmetic arithmetic) {
  return power_of_two(arithmetic == Arithmetic::float32 ? -24 : -53);
}

/// Each operation errs by at most half an ulp of the largest value that it can produce.
constexpr double real_noise(const TableHeader& header, const Stage& stage, const double* masses,
                            const Signals& inputs, double bias) {
  Signal total{.level = bias};
  double results = abs(bias);
  for (int line = 0; line < stage.lines; ++line) {
    const Signal in = inputs[line];
    const bool folds_exactly = header.max_value != 0 && in.noise == 0;
    const int fold_additions = header.algorithm == Algorithm::folded ? 3 : stage.mirrored ? 1 : 0;
    const double per_mass = in.peak() * (1 + (folds_exactly ? 0 : fold_additions));
    Signal partial{.level = stage.line_sums ? 0 : bias};
    for (int i = 0; i < stage.taps; ++i) {
      const double mass = masses[line * stage.taps + i];
      partial.level += mass * in.level;
      partial.swing += abs(mass) * (in.swing + in.noise);
      results += abs(mass) * per_mass + abs(partial.level) + partial.swing;
    }
    total = {total.level + partial.level, total.swing + partial.swing};
    if (stage.line_sums) results += total.peak();
  }
  // The 1% covers errors of errors.
  return 1.01 * results * unit_roundoff(header.arithmetic);
}

}  // namespace jinc::detail
