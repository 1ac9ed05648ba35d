#pragma once

#include "jinc/detail/plan/attempt.hpp"

namespace jinc::detail {

/// Intermediate int16 rows are added in mirrored pairs, which leaves them 15 bits.
inline constexpr double foldable_peak = 16383;
/// Room for what rounding the taps may add to a row's swing.
inline constexpr double headroom = 0.98;

/// With deep samples, rounding the taps of the largest terms to 16 bits is most of the error. A
/// refinement is one more term that holds what rounding a row or a column left over.
struct Refinement {
  int term;
  bool of_column;
};

/// The most useful first.
inline constexpr Refinement refinement_order[] = {
    {0, false}, {1, false}, {0, true}, {2, false}, {1, true}};
inline constexpr int max_refinements = std::size(refinement_order);

/// The separable terms on their way into the table: the refinements, which start as zeros, then the
/// terms from the smallest up, so that float sums grow last.
struct TermLines {
  int rank;
  int refinements;
  int vertical_taps;
  int horizontal_taps;
  double* vertical;
  double* horizontal;

  constexpr TermLines(const Attempt& attempt, Arena& arena)
      : rank(attempt.header.rank),
        refinements(attempt.refinements),
        vertical_taps(attempt.stages.vertical.taps),
        horizontal_taps(attempt.stages.horizontal.taps),
        vertical(arena.take(rank * vertical_taps)),
        horizontal(arena.take(rank * horizontal_taps)) {
    fill(vertical, refinements * vertical_taps, 0);
    fill(horizontal, refinements * horizontal_taps, 0);
    for (int line = refinements; line < rank; ++line) {
      copy_scaled(column(line), attempt.terms.vertical(term_of(line)) + attempt.trim(),
                  vertical_taps, 1);
    }
  }

  constexpr int term_of(int line) const { return rank - 1 - line; }
  constexpr double* column(int line) const { return vertical + line * vertical_taps; }
  constexpr double* row(int line) const { return horizontal + line * horizontal_taps; }

  /// The line that refines this one's row or column, or -1.
  constexpr int refiner_of(int line, bool of_column) const {
    for (int i = 0; i < refinements && line >= refinements; ++i) {
      if (refinement_order[i].term == term_of(line) && refinement_order[i].of_column == of_column)
        return i;
    }
    return -1;
  }

  /// Scales a column and, inversely, its row.
  constexpr void rescale(int line, double factor) const {
    copy_scaled(column(line), column(line), vertical_taps, factor);
    copy_scaled(row(line), row(line), horizontal_taps, 1 / factor);
  }

  constexpr void copy(int to, int from) const {
    copy_scaled(column(to), column(from), vertical_taps, 1);
    copy_scaled(row(to), row(from), horizontal_taps, 1);
  }
};

/// How much of the int16 range a term's intermediate row should use. A wider swing makes the row's
/// own rounding matter less but the horizontal taps coarser; this is where the two errors are
/// equal.
constexpr double intermediate_swing(const double* row, const Stage& stage, double input_swing,
                                    const Goal& goal) {
  const double scale = input_swing * power_of_two(widest_shift(abs(goal.level) + goal.swing));
  const double balanced = sqrt(2 * scale * magnitude_of(row, stage.taps) / stage.length);
  const double taps_fit = scale * peak_of(row, stage.taps) / (stage.mirrored ? 2 : 1) / 32000;
  return std::min(std::max({balanced, taps_fit, 64.0}), headroom * foldable_peak);
}

/// Scales a line for int16 and, if its row has a refinement, rounds the row and hands on the rest.
/// Returns the swing of its intermediate row.
constexpr double scale_for_int16(const Attempt& attempt, const TermLines& lines, int line,
                                 double input_swing, const Goal& goal) {
  const Stage& stage = attempt.stages.horizontal;
  const double magnitude = magnitude_of(lines.column(line), lines.vertical_taps);
  if (magnitude < 1e-30) return 0;
  const int refiner = lines.refiner_of(line, false);
  const double swing =
      refiner >= 0 ? headroom * foldable_peak
                   : intermediate_swing(lines.row(line), stage, input_swing * magnitude, goal);
  lines.rescale(line, swing / (input_swing * magnitude));
  if (refiner < 0) return swing;
  lines.copy(refiner, line);
  const double step =
      (stage.mirrored ? 2 : 1) / power_of_two(widest_shift(abs(goal.level) + goal.swing));
  double* row = lines.row(line);
  for (int i = 0; i < stage.taps; ++i) row[i] = round(row[i] / step) * step;
  add_scaled(lines.row(refiner), row, stage.taps, -1);
  return swing;
}

/// Writes the vertical and horizontal stages, leaving the stored masses in `lines`.
constexpr Signal write_terms(const Attempt& attempt, const TermLines& lines, const Signal& input,
                             const Goal& goal, Arena arena) {
  const Signals inputs(input, arena);
  Signals columns(lines.rank, arena);
  for (int line = lines.rank - 1; line >= 0; --line) {
    const double swing =
        attempt.is_fixed() ? scale_for_int16(attempt, lines, line, input.swing, goal) : input.swing;
    const int refiner = lines.refiner_of(line, true);
    if (refiner >= 0) lines.copy(refiner, line);
    const Goal column_goal{.swing = swing / headroom,
                           .gain = input.gain * sum_of(lines.column(line), lines.vertical_taps)};
    const Signal column = StageWriter(attempt.header, attempt.stages.vertical, attempt.table)
                              .write(line, lines.column(line), inputs, column_goal, arena);
    if (attempt.is_fixed() && column.peak() > foldable_peak) return {.noise = no_bound};
    if (refiner >= 0)
      add_scaled(lines.column(refiner), lines.column(line), lines.vertical_taps, -1);
    columns.set(line, column);
  }
  return StageWriter(attempt.header, attempt.stages.horizontal, attempt.table)
      .write(0, lines.horizontal, columns, goal, arena);
}

/// Gives back the gain that truncation took, by the change with the least squares. Spread so thin,
/// it hardly adds to the error.
constexpr void restore_gain(const TermLines& lines, double gain) {
  const auto share = [&](int line) {
    const double* column = lines.column(line);
    return sum_of(column, lines.vertical_taps) / dot(column, column, lines.vertical_taps);
  };
  double shares = 0;
  for (int line = lines.refinements; line < lines.rank; ++line) {
    const double column_gain = sum_of(lines.column(line), lines.vertical_taps);
    gain -= column_gain * sum_of(lines.row(line), lines.horizontal_taps);
    shares += column_gain * share(line);
  }
  if (shares < 0.1) return;
  for (int line = lines.refinements; line < lines.rank; ++line) {
    const double change = gain * share(line) / (shares * lines.horizontal_taps);
    for (int j = 0; j < lines.horizontal_taps; ++j) lines.row(line)[j] += change;
  }
}

constexpr double write_low_rank(const Attempt& attempt, Arena arena) {
  const TermLines lines(attempt, arena);
  const int taps = lines.horizontal_taps;
  for (int line = lines.refinements; line < lines.rank; ++line) {
    copy_scaled(lines.row(line), attempt.terms.horizontal(lines.term_of(line)) + attempt.trim(),
                taps, 1);
  }
  restore_gain(lines, attempt.weights.sum);
  const Signal out = write_terms(attempt, lines, attempt.input(), attempt.output(), arena);

  const Span y = attempt.weights.y;
  const int trim = attempt.trim();
  double* difference = arena.take(trim + taps);
  double kernel_error = 0;
  for (int i = 0; i < y.taps(); ++i) {
    attempt.weights.fold_row(y.first + i, y.multiplicity(i), difference);
    for (int line = 0; i >= trim && line < lines.rank; ++line) {
      add_scaled(difference + trim, lines.row(line), taps, -lines.column(line)[i - trim]);
    }
    kernel_error += magnitude_of(difference, trim + taps);
  }
  return attempt.error(kernel_error, out);
}

}  // namespace jinc::detail
