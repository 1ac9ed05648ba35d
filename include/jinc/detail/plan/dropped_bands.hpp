#pragma once

#include "jinc/detail/plan/attempt.hpp"

// Measures what a spectral plan loses by dropping the higher bands, by filtering each row of the
// kernel with the high-pass that keeps just those.
namespace jinc::detail {

/// The kernel's rows in the order of a spectral table's lines.
constexpr void fold_line(const Weights& weights, int line, double* masses) {
  weights.fold_row(weights.y.last - line, weights.y.multiplicity(line), masses);
}

/// Magnitudes of the difference from the kernel.
struct DroppedMass {
  double worst = 0;  ///< For any picture.
  double flat = 0;   ///< For a picture whose rows are all alike.
};

/// Taps that one statement takes, since Clang counts statements.
inline constexpr int taps_per_sweep = 4;

constexpr int dropped_mass_scratch(const TableHeader& header) {
  return 3 * header.transform_length() + 2 * header.x.length() + 4 * taps_per_sweep;
}

/// What the dropped bands hold of an impulse, at `count` distances from `first` on. The kept ones
/// hold sin(pi s d) / (L sin(pi d / L)), where s is their share of the spectrum.
constexpr void write_high_pass(const TableHeader& header, int first, int count, double* to) {
  const double length = header.transform_length();
  const double share = 1.0 * header.bands() / all_bands;
  constexpr int period = 2 * all_bands;
  double waves[period]{};
  for (int i = 0; i < period; ++i) waves[i] = sin_pi(share * (first + i));
  // Turning step by step takes far fewer statements than a sine each, and errs by under 1e-13.
  const double turn_sin = sin_pi(1 / length);
  const double turn_cos = cos_pi(1 / length);
  double sine = 0;
  double cosine = 1;
  for (int distance = 1; distance <= -first || distance < first + count; ++distance) {
    const double turned = sine * turn_cos + cosine * turn_sin;
    cosine = cosine * turn_cos - sine * turn_sin;
    sine = turned;
    if (const int i = distance - first; i < count) to[i] = -waves[i % period] / (length * sine);
    if (const int i = -distance - first; i >= 0) to[i] = waves[i % period] / (length * sine);
  }
  to[-first] = 1 - share;
}

/// Gives no_bound as soon as the worst case is past `limit`, or is heading there.
constexpr DroppedMass dropped_mass(const Attempt& attempt, double limit, Arena arena) {
  const TableHeader& header = attempt.header;
  const Stage& stage = attempt.stages.horizontal;
  if (header.bands() == all_bands) return {};
  // Over one period about the origin; a symmetric row needs its right half only.
  const bool symmetric = has_real_spectrum(header.x);
  const int count = header.transform_length() / (symmetric ? 2 : 1);
  const int first_column = (stage.length - 1) / 2 - (symmetric ? 0 : count / 2);
  // Output x takes high_pass[x - c] of column c.
  const int before = stage.length - 1 + taps_per_sweep;
  const int entries = before + count + taps_per_sweep;
  double* high_pass = arena.take(entries) + before;
  write_high_pass(header, first_column - before, entries, high_pass - before);

  double* masses = arena.take(stage.taps + taps_per_sweep);
  fill(masses + stage.taps, taps_per_sweep, 0);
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
      for (int tap = 0; tap < stage.taps; tap += taps_per_sweep) {
        const double a = masses[tap], b = masses[tap + 1], c = masses[tap + 2], d = masses[tap + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) continue;
        const double* left = high_pass - tap;
        const double* right = high_pass - (stage.length - 1 - tap);
        for (int x = 0; x < count && stage.mirrored; ++x)
          row[x] += 0.5 * (a * (left[x] + right[x]) + b * (left[x - 1] + right[x + 1]) +
                           c * (left[x - 2] + right[x + 2]) + d * (left[x - 3] + right[x + 3]));
        for (int x = 0; x < count && !stage.mirrored; ++x)
          row[x] += a * left[x] + b * left[x - 1] + c * left[x - 2] + d * left[x - 3];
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

}  // namespace jinc::detail
