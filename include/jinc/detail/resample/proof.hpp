#pragma once

#include "jinc/detail/resample/terms.hpp"

// How far a set of terms is from the exact kernel, at every position that an output can have.
// docs/resizing.md outlines the proof.
namespace jinc::detail::resample {

/// The kernel and the terms, compared at the nodes of their lattices.
struct Comparison {
  double error = 0;      ///< The largest sum of |kernel - terms| over one output's taps.
  double least_sum = 0;  ///< Of an output's weights, before they are divided by it.
  double sum_step = 0;   ///< The most that this sum differs between the corners of a cell.
};

constexpr Comparison compare(const Profile& profile, const Terms& terms, Arena arena) {
  const Lattice &x = terms.x.lattice, &y = terms.y.lattice;
  const int count = x.count;
  LatticeWeights weights(profile, x, y, arena);
  double* const errors = arena.take(count);
  double* const by_phase = arena.take(count);
  double* const sums_above = arena.take(count);
  Comparison result{.least_sum = 1e300};
  double step_across = 0;
  double step_down = 0;
  for (int phase = 0; phase < y.phases(); ++phase) {
    const double* const sums = weights.start_phase(phase);
    for (int i = 0; i < x.phases(); ++i) {
      result.least_sum = std::min(result.least_sum, sums[i]);
      if (i > 0 && !x.exact) step_across = std::max(step_across, abs(sums[i] - sums[i - 1]));
      if (phase > 0 && !y.exact) step_down = std::max(step_down, abs(sums[i] - sums_above[i]));
      sums_above[i] = sums[i];
    }
    fill(errors, count, 0);
    y.for_each_node(phase, [&](int node) {
      double* const row = weights.row(node);
      const double mass = y.mass(node);
      terms.subtract_from(row, node);
      for (int i = 0; i < count; ++i) errors[i] += mass * __builtin_fabs(row[i]);
    });
    x.sum_by_phase(errors, by_phase);
    result.error = std::max(result.error, peak_of(by_phase, x.phases()));
  }
  result.sum_step = step_across + step_down;
  return result;
}

/// Bounds how much the kernel bends near each distance: |w_xx| + |w_yy| is at most
/// |w''(r)| + |w'(r) / r|, in units of the kernel's radius.
class Curvature {
 public:
  static constexpr int bins = 256;

  constexpr Curvature(const Profile& profile, Arena& arena) : by_bin_(arena.take(bins + 1)) {
    // Central differences on four points per bin. Their error, and what lies between the points,
    // is below 1/500 of the peak for a kernel of four lobes; 1/200 is added.
    constexpr int points = 4 * bins;
    const auto weight = [&](int i) {
      return i >= points ? 0 : profile.at(static_cast<double>(i) * i / (points * points));
    };
    fill(by_bin_, bins + 1, 0);
    for (int i = 1; i <= points; ++i) {
      const double bend = abs(weight(i + 1) - 2 * weight(i) + weight(i - 1)) +
                          abs(weight(i + 1) - weight(i - 1)) / (2 * i);
      by_bin_[i / 4] = std::max(by_bin_[i / 4], bend * points * points);
    }
    const double margin = peak_of(by_bin_, bins) / 200;
    for (int bin = 0; bin <= bins; ++bin) by_bin_[bin] += margin;
  }

  /// The largest sum, over one output's taps, of the bend anywhere within `slack` of a tap. The
  /// lattices may be coarse: a tap is within half a spacing of a node.
  constexpr double sum_over_taps(const Lattice& x, const Lattice& y, double slack,
                                 Arena arena) const {
    const double cell = cell_diagonal(x, y);
    // One more bin for the rounding of a distance to its bin.
    const int spread = static_cast<int>((cell / 2 + slack) * bins) + 2;
    double* const nearby = arena.take(2 * bins);
    double* const columns = arena.take(x.count);
    double* const sums = arena.take(x.count);
    for (int bin = 0; bin < 2 * bins; ++bin) {
      const int first = std::max(0, bin - spread);
      nearby[bin] =
          first > bins ? 0 : peak_of(by_bin_ + first, std::min(bins, bin + spread) - first + 1);
    }
    double most = 0;
    for (int phase = 0; phase < y.phases(); ++phase) {
      fill(columns, x.count, 0);
      y.for_each_node(phase, [&](int j) {
        for (int i = 0; i < x.count; ++i) {
          const double r = sqrt(x.distance(i) * x.distance(i) + y.distance(j) * y.distance(j));
          columns[i] += y.mass(j) * nearby[static_cast<int>(r * bins)];
        }
      });
      x.sum_by_phase(columns, sums);
      most = std::max(most, peak_of(sums, x.phases()));
    }
    return most;
  }

  /// Over the kernel's radius. An exact lattice has no cells along its axis.
  static constexpr double cell_side(const Lattice& lattice) {
    return lattice.exact ? 0 : lattice.distance(1);
  }
  static constexpr double cell_diagonal(const Lattice& x, const Lattice& y) {
    return sqrt(cell_side(x) * cell_side(x) + cell_side(y) * cell_side(y));
  }

 private:
  double* by_bin_;
};

/// What Comparison::error misses at positions between the nodes of `x` and `y`, and through the
/// profile's own error. `bend` is Curvature::sum_over_taps() and `profile_error` is summed over
/// the taps too. `gain` bounds the sum of an output's |weights| after they are normalised.
constexpr double error_between_nodes(const Comparison& at_nodes, const Lattice& x, const Lattice& y,
                                     double bend, double profile_error, double gain) {
  const double side = std::max(Curvature::cell_side(x), Curvature::cell_side(y));
  // Linear interpolation misses a function by at most side^2 / 8 times its second derivative.
  const double missed = side * side / 8 * bend + 2 * profile_error;
  // That moves the weights, and through their sum all of them again.
  const double normalised = missed * (1 + gain) / (at_nodes.least_sum - missed);
  // Interpolating and then dividing by the sum differs from the reverse by a covariance, which is
  // at most a quarter of the product of the two ranges. Within the radius, a slope is below a bend.
  const double sum_range = at_nodes.sum_step / at_nodes.least_sum;
  const double weight_range =
      Curvature::cell_diagonal(x, y) * bend / at_nodes.least_sum + sum_range * gain;
  return normalised + sum_range * weight_range / 4;
}

}  // namespace jinc::detail::resample
