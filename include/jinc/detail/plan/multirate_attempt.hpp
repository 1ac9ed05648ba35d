#pragma once

#include "jinc/detail/plan/low_rank_attempt.hpp"
#include "jinc/detail/plan/resampler.hpp"

// A narrow low-pass needs few samples per row. Rows are decimated on the way into the ring, the
// low-rank stages run on those, and the result is interpolated back. Columns keep every row, so
// latency and borders are those of any other plan.
namespace jinc::detail {

/// The source columns under one output phase of a multirate plan.
constexpr int multirate_reach(const TableHeader& header) {
  return header.rate * (header.x.length() + 2 * header.resampler_taps - 2);
}

/// Spreads the masses of a mirrored span over its `length` samples.
constexpr void unfold(const double* masses, int length, double* weights) {
  for (int i = 0; 2 * i < length; ++i) {
    weights[i] = weights[length - 1 - i] = 2 * i + 1 == length ? masses[i] : masses[i] / 2;
  }
}

/// Each output phase sees a slightly different kernel. This is the error of one of them; it gives
/// up once past `limit`.
constexpr double phase_error(const Attempt& attempt, const TermLines& lines,
                             const double* decimator, const double* interpolator, int phase,
                             double limit, Arena arena) {
  const TableHeader& header = attempt.header;
  const int taps = header.resampler_taps;
  const int length = header.x.length();
  const int reach = multirate_reach(header);
  double* row = arena.take(length);
  double* coarse = arena.take(length + taps - 1);
  double* fine = arena.take(lines.rank * reach);
  fill(fine, lines.rank * reach, 0);
  for (int line = 0; line < lines.rank; ++line) {
    unfold(lines.row(line), length, row);
    fill(coarse, length + taps - 1, 0);
    for (int j = 0; j < taps; ++j) add_scaled(coarse + j, row, length, interpolator[j]);
    for (int n = 0; n < length + taps - 1; ++n) {
      add_scaled(fine + line * reach + n * header.rate, decimator, header.rate * taps, coarse[n]);
    }
  }

  const Span x = attempt.weights.x;
  const Span y = attempt.weights.y;
  double* difference = arena.take(reach);
  double* masses = arena.take(x.taps());
  double* under_kernel = difference + header.rate * (taps - 1 + header.x.last) + phase + x.first;
  double error = 0;
  for (int i = lines.vertical_taps - 1; i >= 0 && error <= limit; --i) {
    fill(difference, reach, 0);
    attempt.weights.fold_row(y.first + i, y.multiplicity(i), masses);
    unfold(masses, x.length(), under_kernel);
    for (int line = 0; line < lines.rank; ++line) {
      add_scaled(difference, fine + line * reach, reach, -lines.column(line)[i]);
    }
    error += magnitude_of(difference, reach);
  }
  return error;
}

/// Stops measuring once the error is past `limit`.
constexpr double write_multirate(const Attempt& attempt, double limit, Arena arena) {
  const TableHeader& header = attempt.header;
  const int length = header.rate * header.resampler_taps;
  const Resampler resampler(header.rate, header.resampler_taps, header.x.last, arena);
  const Signal input = attempt.input();

  const double ring_scale = attempt.is_fixed() ? headroom * foldable_peak / input.swing : 1;
  double* masses = arena.take(length / 2);
  copy_scaled(masses, resampler.taps(), length / 2, 2 * ring_scale / header.rate);
  const Signals inputs(input, arena);
  const Signal ring =
      StageWriter(header, attempt.stages.decimate, attempt.table)
          .write(0, masses, inputs, {.swing = foldable_peak, .gain = ring_scale}, arena);
  if (attempt.is_fixed() && ring.peak() > foldable_peak) return no_bound;
  double* decimator = arena.take(length);
  unfold(masses, length, decimator);

  const TermLines lines(attempt, arena);
  const int count = lines.rank * lines.horizontal_taps;
  for (int line = 0; line < lines.rank; ++line) {
    resampler.fit(attempt.terms.horizontal(lines.term_of(line)), attempt.weights.x, lines.row(line),
                  arena);
  }
  constexpr double int16_peak = 32766;
  const double swing = input.swing * magnitude_of(lines.horizontal, count);
  if (swing < 1e-6) return no_bound;
  const double scale = attempt.is_fixed() ? headroom * int16_peak / swing : 1;
  copy_scaled(lines.horizontal, lines.horizontal, count, scale / ring_scale);
  const Goal goal{.swing = int16_peak, .gain = scale * attempt.weights.sum};
  const Signal coarse = write_terms(attempt, lines, ring, goal, arena);
  if (attempt.is_fixed() && coarse.peak() > int16_peak) return no_bound;

  const Signals coarse_row(coarse, arena);
  double* interpolator = arena.take(header.resampler_taps);
  double worst = 0;
  for (int phase = 0; phase < header.rate && worst <= limit; ++phase) {
    for (int j = 0; j < header.resampler_taps; ++j) {
      interpolator[j] = resampler.taps()[length - header.rate * (j + 1) + phase] / scale;
    }
    const Signal out = StageWriter(header, attempt.stages.interpolate, attempt.table)
                           .write(phase, interpolator, coarse_row, attempt.output(), arena);
    const double error =
        phase_error(attempt, lines, decimator, interpolator, phase, limit / input.swing, arena);
    worst = std::max(worst, attempt.error(error, out));
  }
  return worst;
}

}  // namespace jinc::detail
