#pragma once

#include "jinc/detail/plan/arena.hpp"
#include "jinc/detail/resample/axis.hpp"
#include "jinc/detail/resample/profile.hpp"

namespace jinc::detail::resample {

/// Evenly spaced distances from the kernel's centre along one axis, at which the planner looks at
/// the kernel: its "nodes". The nodes a whole number of samples apart are the taps of one phase.
///
/// An exact lattice has just the distances that the outputs meet. A grid stands for every position,
/// with taps interpolated between its nodes. The kernel is even, so most lattices are folded: they
/// have only distances from 0 up, and a phase and its mirror image count as one.
struct Lattice {
  int count = 0;
  int period = 1;     ///< Nodes per sample,
  int stride = 1;     ///< or samples per node, for a kernel that is wider than the grid is fine.
  double offset = 0;  ///< Of node 0, in nodes: 0 or 1/2 if folded.
  double radius = 0;  ///< The kernel's, in samples.
  bool folded = true;
  bool exact = false;

  /// `radius` is in samples. A grid has at least `density` nodes to the radius, and below twice
  /// that.
  static constexpr Lattice grid(double radius, int density) {
    Lattice lattice{.radius = radius};
    if (radius >= density) {
      lattice.stride = static_cast<int>(radius / density);
    } else {
      lattice.period = static_cast<int>(density / radius) + 1;
    }
    // The last node lies outside the kernel.
    lattice.count = static_cast<int>(radius / lattice.spacing()) + 2;
    return lattice;
  }

  /// The exact lattice if it has at most `most` nodes, and `otherwise` if not.
  static constexpr Lattice exact_or(const Axis& axis, int most, const Lattice& otherwise) {
    const std::int64_t spacing = std::gcd(axis.step, axis.unit);
    const std::int64_t nearest = floor_mod(-axis.origin, spacing);
    const bool folded = nearest == 0 || 2 * nearest == spacing;
    const std::int64_t below = folded ? 0 : (axis.reach + nearest) / spacing;
    const std::int64_t count = below + (axis.reach - nearest) / spacing + 1;
    if (count > most) return otherwise;
    return {.count = static_cast<int>(count),
            .period = static_cast<int>(axis.period()),
            .offset = static_cast<double>(nearest) / static_cast<double>(spacing) -
                      static_cast<double>(below),
            .radius = otherwise.radius,
            .folded = folded,
            .exact = true};
  }

  /// In samples.
  constexpr double spacing() const { return static_cast<double>(stride) / period; }
  /// Over the kernel's radius.
  constexpr double distance(int node) const { return (node + offset) * spacing() / radius; }

  constexpr int phases() const { return folded ? (period - shifted()) / 2 + 1 : period; }
  constexpr int phase_of(int node) const {
    return folded ? std::min(node % period, mirror_of(node % period)) : node % period;
  }
  /// How many of its phase's taps a node stands for.
  constexpr double mass(int node) const {
    const bool both_sides =
        folded && mirror_of(node % period) == node % period && node + shifted() != 0;
    return both_sides ? 2.0 * stride : stride;
  }

  template <class Visit>
  constexpr void for_each_node(int phase, const Visit& visit) const {
    for (int node = phase; node < count; node += period) visit(node);
    if (!folded || mirror_of(phase) == phase) return;
    for (int node = mirror_of(phase); node < count; node += period) visit(node);
  }

  /// Sums `values`, one per node, over the taps of each phase.
  constexpr void sum_by_phase(const double* values, double* sums) const {
    for (int phase = 0; phase < phases(); ++phase) {
      double sum = 0;
      for_each_node(phase, [&](int node) { sum += values[node]; });
      // All of a phase's nodes have the mass of its second one, but for a node at the centre.
      const double each = mass(phase + period);
      sums[phase] = sum * each - (each - mass(phase)) * values[phase];
    }
  }

  /// The tap at a distance in samples, from `values` at the nodes.
  constexpr double tap(const double* values, double samples) const {
    const double at = (folded ? __builtin_fabs(samples) : samples) * period / stride - offset;
    const int node = static_cast<int>(exact ? at + 0.5 : at);
    if (exact) return values[node];
    return node + 1 < count ? values[node] + (at - node) * (values[node + 1] - values[node]) : 0;
  }

 private:
  constexpr int shifted() const { return offset > 0.25 ? 1 : 0; }
  constexpr int mirror_of(int phase) const { return (2 * period - phase - shifted()) % period; }
};

/// The kernel at the nodes of two lattices, a row at a time.
class LatticeWeights {
 public:
  static constexpr int scratch_size(const Lattice& x, const Lattice& y) {
    return (3 + rows_kept(y)) * x.count;
  }

  constexpr LatticeWeights(const Profile& profile, const Lattice& x, const Lattice& y, Arena& arena)
      : profile_(profile),
        x_(x),
        y_(y),
        squares_(arena.take(x.count)),
        rows_(arena.take(rows_kept(y) * x.count)),
        inverse_sums_(arena.take(x.count)),
        sums_(arena.take(x.count)) {
    for (int i = 0; i < x.count; ++i) squares_[i] = x.distance(i) * x.distance(i);
  }

  /// Makes ready for the rows of a vertical phase. Returns the weights' sum at each horizontal one.
  constexpr const double* start_phase(int phase) {
    double* const columns = inverse_sums_;
    fill(columns, x_.count, 0);
    next_row_ = 0;
    y_.for_each_node(phase, [&](int node) {
      add_scaled(columns, evaluate(node, take_row()), x_.count, y_.mass(node));
    });
    next_row_ = 0;
    x_.sum_by_phase(columns, sums_);
    for (int across = 0; across < x_.phases(); ++across) {
      x_.for_each_node(across, [&](int node) { inverse_sums_[node] = 1 / sums_[across]; });
    }
    return sums_;
  }

  /// Each weight over its own output's sum, for the phase's nodes in the order of for_each_node().
  /// The caller may change the row.
  constexpr double* row(int node) {
    double* const row = take_row();
    if (rows_kept(y_) == 1) evaluate(node, row);
    for (int i = 0, count = x_.count; i < count; ++i) row[i] *= inverse_sums_[i];
    return row;
  }

 private:
  /// A phase's rows are needed twice. They are kept if they are few, and evaluated again if not.
  static constexpr int rows_kept(const Lattice& y) {
    const int most = 2 * ceil_div(y.count, y.period);
    return most <= 48 ? most : 1;
  }
  constexpr double* take_row() { return rows_ + (rows_kept(y_) == 1 ? 0 : next_row_++) * x_.count; }

  constexpr double* evaluate(int node, double* row) const {
    const double square = y_.distance(node) * y_.distance(node);
    const double* const squares = squares_;
    int first = 0;
    int end = x_.count;
    while (end > 0 && squares[end - 1] + square >= 1) row[--end] = 0;
    while (first < end && squares[first] + square >= 1) row[first++] = 0;
    // A copy that the stores cannot change, so that the loop is vectorised.
    const Profile profile = profile_;
    if (profile.cubic) {
      for (int i = first; i < end; ++i) row[i] = profile.at(squares[i] + square);
    } else {
      for (int i = first; i < end; ++i) row[i] = profile.polynomial(2 * (squares[i] + square) - 1);
    }
    return row;
  }

  const Profile& profile_;
  Lattice x_;
  Lattice y_;
  double* squares_;
  double* rows_;
  double* inverse_sums_;
  double* sums_;
  int next_row_ = 0;
};

}  // namespace jinc::detail::resample
