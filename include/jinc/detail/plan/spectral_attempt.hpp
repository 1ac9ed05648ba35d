#pragma once

#include "jinc/detail/plan/attempt.hpp"

// Writes a spectral plan, and bounds its error as docs/maths.md derives it. The operations that it
// counts are those of src/convolve/spectral.
namespace jinc::detail {

/// The rounding of one pass of a transform, in units of roundoff: a complex product (sqrt 5) by a
/// rounded factor (sqrt 1/2), and two additions.
inline constexpr double roundings_per_pass = 5;

/// Float plans that drop bands do so for pictures whose kernels all cover a sample of at least this
/// share of the largest nearby, as those made from 8 bits do.
inline constexpr double ordinary_range = 1.0 / 256;

/// The kernel's rows in the order of a spectral table's lines.
constexpr void fold_line(const Weights& weights, int line, double* masses) {
  weights.fold_row(weights.y.last - line, weights.y.multiplicity(line), masses);
}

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

/// The magnitude of what dropping the higher bands takes from the kernel.
struct DroppedMass {
  double worst = 0;  ///< For any picture.
  double flat = 0;   ///< For a picture whose rows are all alike.
};

constexpr int dropped_mass_scratch(const TableHeader& header) {
  return 3 * header.transform_length() + 3 * header.x.length();
}

/// Gives no_bound as soon as the worst case is past `limit`, or is heading there.
constexpr DroppedMass dropped_mass(const Attempt& attempt, double limit, Arena arena) {
  const TableHeader& header = attempt.header;
  const Stage& stage = attempt.stages.horizontal;
  if (header.bands() == all_bands) return {};
  const int length = header.transform_length();
  // Over one period about the origin; a symmetric row needs its right half only.
  const bool symmetric = has_real_spectrum(header.x);
  const int count = symmetric ? length / 2 : length;
  const int first = (stage.length - 1) / 2 - (symmetric ? 0 : length / 2);

  // What is left of an impulse at column c is high_pass[x - c] at column first + x.
  double* high_pass = arena.take(count + stage.length) + stage.length - 1;
  for (int i = 1 - stage.length; i < count; ++i) {
    const double distance = first + i;
    const double share = 1.0 * header.bands() / all_bands;
    high_pass[i] = distance == 0 ? 1 - share
                                 : -sin_pi(share * distance) / (length * sin_pi(distance / length));
  }
  double* masses = arena.take(stage.taps);
  double* row = arena.take(count);
  double* columns = arena.take(count);
  fill(columns, count, 0);
  const auto magnitude = [&](const double* values) {
    return symmetric ? 2 * magnitude_of(values, count) - abs(values[0])
                     : magnitude_of(values, count);
  };

  // Every eighth line first, from the middle, which foretells the total.
  constexpr int stride = 8;
  double worst = 0;
  for (int start = 0; start < stride; ++start) {
    for (int line = stage.lines - 1 - start; line >= 0; line -= stride) {
      fold_line(attempt.weights, line, masses);
      fill(row, count, 0);
      for (int tap = 0; tap < stage.taps; ++tap) {
        const double half = masses[tap] / 2;
        if (half == 0) continue;
        const double* near = high_pass - tap;
        const double* far = stage.mirrored ? high_pass - (stage.length - 1 - tap) : near;
        for (int x = 0; x < count; ++x) row[x] += half * (near[x] + far[x]);
      }
      add_scaled(columns, row, count, 1);
      worst += magnitude(row);
      if (worst > limit) return {no_bound, no_bound};
    }
    if (worst * stride > 2 * limit * (start + 1)) return {no_bound, no_bound};
  }
  // Far above the rounding of the sums here.
  const double doubt = 1e-11 * attempt.weights.magnitude;
  return {worst + doubt, magnitude(columns) + doubt};
}

/// Shares a float plan's budget between the transform and narrowing the result to a float.
constexpr double write_guard(const Attempt& attempt, double rounding, Arena arena) {
  const double narrowing =
      attempt.weights.magnitude * power_of_two(-23) + attempt.weights.asymmetry();
  const double allowed = 0.99 * attempt.budget - narrowing;
  const double dropped = dropped_mass(attempt, allowed * ordinary_range, arena).worst;
  if (rounding + dropped > allowed * ordinary_range) return no_bound;
  std::uint32_t* guard = attempt.table + attempt.stages.end - sizeof(SpectralGuard) / 4;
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
