#pragma once

#include "jinc/detail/plan/decomposition.hpp"
#include "jinc/detail/plan/stage_writer.hpp"

namespace jinc::detail {

/// An integer output that is within this of a whole number, before rounding, rounds to it.
inline constexpr double exact_budget = 0.495;

/// Half the range of the samples. Floats count as from -1 to 1, which makes their error relative.
constexpr double input_swing(const TableHeader& header) {
  return header.max_value == 0 ? 1 : header.max_value / 2.0;
}

/// One try at writing a kernel's stages as a header describes them. Each write_ function returns
/// the worst-case error before the final rounding: the magnitude of the difference between the
/// stored kernel and the true one, times half the input's range, plus the arithmetic's noise.
struct Attempt {
  const Weights& weights;
  const Decomposition& terms;
  const TableHeader& header;
  double offset;
  double budget;  ///< The error allowed.
  std::uint32_t* table;
  int refinements = 0;  ///< How many of the header's terms are refinements.
  Stages stages{header};

  constexpr bool is_fixed() const { return header.arithmetic == Arithmetic::int16; }

  /// Low rank: how many taps are left out at each of the kernel's four edges.
  constexpr int trim() const { return header.y.first - weights.y.first; }

  constexpr Signal input() const {
    return {.level = header.max_value / 2.0, .swing = input_swing(header), .gain = 1};
  }

  constexpr Goal output() const {
    return {.level = input().level * weights.sum + offset - output_lift(header),
            .swing = input().swing * weights.magnitude + 0.5,
            .gain = weights.sum,
            .is_final = true};
  }

  constexpr double error(double kernel_error, const Signal& out) const {
    const double swing = input().swing;
    const double worst = swing * (kernel_error + weights.asymmetry()) + out.noise;
    // However large the budget, flat fields come back exactly. A plan that misses this counts as
    // missing the budget by the same factor.
    const double flat = swing * abs(out.gain - weights.sum) + out.noise;
    if (header.max_value == 0 || flat <= exact_budget) return worst;
    return std::max(worst, budget * flat / exact_budget);
  }
};

constexpr double write_folded(const Attempt& attempt, Arena arena) {
  const Orbits orbits(attempt.header.x.last, attempt.header.has(Variant::disc));
  const int count = orbits.count;
  double* exact = arena.take(count);
  double* stored = arena.take(count);
  for (int i = 0; i < count; ++i) {
    const Orbit orbit = orbits.list[i];
    stored[i] = exact[i] = attempt.weights.at(orbit.near, orbit.far) * orbit.size();
  }
  const Signals inputs(attempt.input(), arena);
  const Signal out = StageWriter(attempt.header, attempt.stages.horizontal, attempt.table, &orbits)
                         .write(0, stored, inputs, attempt.output(), arena);
  add_scaled(stored, exact, count, -1);
  return attempt.error(magnitude_of(stored, count), out);
}

constexpr double write_direct(const Attempt& attempt, Arena arena) {
  const Stage& stage = attempt.stages.horizontal;
  const Weights& weights = attempt.weights;
  double* stored = arena.take(stage.lines * stage.taps);
  double* exact = arena.take(stage.taps);
  for (int line = 0; line < stage.lines; ++line) {
    weights.fold_row(weights.y.first + line, 1, stored + line * stage.taps);
  }
  const Signals inputs(attempt.input(), arena);
  const Signal out = StageWriter(attempt.header, stage, attempt.table)
                         .write(0, stored, inputs, attempt.output(), arena);
  for (int line = 0; line < stage.lines; ++line) {
    weights.fold_row(weights.y.first + line, 1, exact);
    add_scaled(stored + line * stage.taps, exact, stage.taps, -1);
  }
  return attempt.error(magnitude_of(stored, stage.lines * stage.taps), out);
}

}  // namespace jinc::detail
