#pragma once

#include "jinc/detail/plan/dropped_bands.hpp"

// Writes a spectral plan, and bounds its error as docs/maths.md derives it. The operations that it
// counts are those of src/convolve/spectral.
namespace jinc::detail {

/// The rounding of one pass of a transform, in units of roundoff: a complex product (sqrt 5) by a
/// rounded factor (sqrt 1/2), and two additions.
inline constexpr double roundings_per_pass = 5;

/// Float plans that drop bands do so for pictures whose kernels all cover a sample of at least this
/// share of the largest nearby, as those made from 8 bits do.
inline constexpr double ordinary_range = 1.0 / 256;

/// Stores the taps. Returns the worst rounding of an output, for samples of magnitude 1.
constexpr double write_spectral_taps(const Attempt& attempt, Arena arena) {
  const TableHeader& header = attempt.header;
  const Stage& stage = attempt.stages.horizontal;
  const int size = pair_words(header.arithmetic) / 2;
  const int samples_per_tap = (stage.mirrored ? 2 : 1) * (header.y.mirrored != 0 ? 2 : 1);
  const int passes = header.has(Variant::long_transform) ? 5 : 4;
  double* masses = arena.take(stage.taps);
  double roundings = 0;
  for (int line = 0; line < stage.lines; ++line) {
    fold_line(attempt.weights, line, masses);
    std::uint32_t* words = attempt.table + stage.offset + 2 + line * round_up(stage.taps, 2) * size;
    for (int tap = 0; tap < stage.taps; ++tap) {
      store_real(words + tap * size, to_real(masses[tap] / samples_per_tap, header.arithmetic),
                 header.arithmetic);
    }
    // A mirrored mass lies on two samples, except a middle one.
    const double middle = has_real_spectrum(header.x) ? masses[stage.taps - 1] : 0;
    const double norm =
        sqrt((dot(masses, masses, stage.taps) + middle * middle) / (stage.mirrored ? 2 : 1));
    // A term is folded, multiplied, and then part of every later sum. The outer taps come last.
    const int vertical =
        2 + (line < outer_taps ? outer_taps - line : stage.lines - line + outer_taps);
    // The row, the kernel and the result are each transformed. With a complex spectrum there are
    // two real sums, whose magnitudes add up to at most sqrt 2 times the whole, and one more
    // addition.
    roundings += norm * (3 * passes * roundings_per_pass +
                         (has_real_spectrum(header.x) ? vertical : 1.42 * (vertical + 1)));
  }
  // The 1% covers errors of errors. The factors in double are within a few units, not half of one.
  const double slack = header.arithmetic == Arithmetic::float32 ? 1.01 : 4;
  return slack * unit_roundoff(header.arithmetic) *
         (sqrt(header.transform_length()) * roundings + attempt.weights.magnitude);
}

/// Shares a float plan's budget between the transform and narrowing the result to a float.
constexpr double write_guard(const Attempt& attempt, double rounding, Arena arena) {
  const double narrowing =
      attempt.weights.magnitude * power_of_two(-23) + attempt.weights.asymmetry();
  const double allowed = 0.99 * attempt.budget - narrowing;
  const double dropped = dropped_mass(attempt, allowed * ordinary_range, arena).worst;
  if (rounding + dropped > allowed * ordinary_range) return no_bound;
  std::uint32_t* guard = attempt.table + attempt.stages.end - guard_words;
  store_real(guard, (rounding + dropped) / allowed, Arithmetic::float32);
  store_real(guard + 1, rounding / allowed, Arithmetic::float32);
  return attempt.budget;
}

constexpr double write_spectral(const Attempt& attempt, Arena arena) {
  const TableHeader& header = attempt.header;
  const double rounding = write_spectral_taps(attempt, arena);
  const Goal goal = attempt.output();
  store_real(attempt.table + attempt.stages.horizontal.offset,
             to_real(goal.level, header.arithmetic), header.arithmetic);
  if (header.has_local_bound()) return write_guard(attempt, rounding, arena);

  const double swing = attempt.input().swing;
  // The bias is rounded, and so is its sum with the result. Doubles that become floats are too.
  const double last_steps = header.max_value == 0 ? attempt.weights.magnitude * power_of_two(-23)
                                                  : 1.01 * unit_roundoff(header.arithmetic) *
                                                        (2 * abs(goal.level) + goal.swing);
  const double noise = swing * rounding + last_steps;
  if (noise > (header.max_value == 0 ? attempt.budget : exact_budget)) return no_bound;
  const DroppedMass dropped = dropped_mass(attempt, (attempt.budget - noise) / swing, arena);
  return attempt.error(dropped.worst, {.noise = noise, .gain = attempt.weights.sum + dropped.flat});
}

}  // namespace jinc::detail
