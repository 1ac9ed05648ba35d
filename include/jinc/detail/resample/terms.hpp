#pragma once

#include "jinc/detail/resample/lattice.hpp"

namespace jinc::detail::resample {

/// The horizontal or the vertical factors of all terms, as their values at a lattice's nodes.
struct Factors {
  Lattice lattice;
  double* values = nullptr;

  constexpr Factors(const Lattice& nodes, int most_terms, Arena& arena)
      : lattice(nodes), values(arena.take(most_terms * nodes.count)) {}

  constexpr double* of(int term) const { return values + term * lattice.count; }
  constexpr double peak(int term) const { return peak_of(of(term), lattice.count); }

  /// The largest sum of a term's magnitudes over the taps of one phase.
  constexpr double magnitude(int term, Arena arena) const {
    double* const magnitudes = arena.take(lattice.count);
    double* const sums = arena.take(lattice.count);
    const double* const taps = of(term);
    for (int i = 0; i < lattice.count; ++i) magnitudes[i] = taps[i] < 0 ? -taps[i] : taps[i];
    lattice.sum_by_phase(magnitudes, sums);
    return peak_of(sums, lattice.phases());
  }

  /// Takes over the factors from another lattice: the same exact one, or a coarser grid.
  constexpr void interpolate(const Factors& from, int rank) {
    if (from.lattice.exact) return copy_scaled(values, from.values, rank * lattice.count, 1);
    for (int node = 0; node < lattice.count; ++node) {
      const double at = abs(lattice.distance(node)) / from.lattice.distance(1);
      const int below = static_cast<int>(at);
      const double t = at - below;
      // Lagrange's cubic through the four nearest nodes.
      const double shares[] = {-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2,
                               -(t + 1) * t * (t - 2) / 2, (t + 1) * t * (t - 1) / 6};
      // A grid's last cell holds the kernel's edge, where the taps stop, so it is 0 throughout.
      const bool is_edge = !lattice.exact && node >= lattice.count - 2;
      for (int term = 0; term < rank; ++term) {
        double value = 0;
        for (int i = 0; i < 4 && !is_edge; ++i) {
          const int near = below + i == 0 ? 1 : below + i - 1;
          if (near < from.lattice.count) value += shares[i] * from.of(term)[near];
        }
        of(term)[node] = value;
      }
    }
  }
};

/// The kernel, normalised, as a sum of products of a horizontal and a vertical factor.
struct Terms {
  Factors x;
  Factors y;
  int rank = 0;

  constexpr Terms(const Lattice& across, const Lattice& down, int most, Arena& arena)
      : x(across, most, arena), y(down, most, arena) {}

  constexpr void interpolate(const Terms& from) {
    rank = from.rank;
    x.interpolate(from.x, rank);
    y.interpolate(from.y, rank);
  }

  /// Takes the terms off a row of the kernel, which leaves their error.
  constexpr void subtract_from(double* row, int y_node) const {
    if (rank % 2 != 0) add_scaled(row, x.of(rank - 1), x.lattice.count, -y.of(rank - 1)[y_node]);
    for (int term = 0, count = x.lattice.count; term + 1 < rank; term += 2) {
      const double *const a = x.of(term), *const b = x.of(term + 1);
      const double a_scale = y.of(term)[y_node], b_scale = y.of(term + 1)[y_node];
      for (int i = 0; i < count; ++i) row[i] -= a[i] * a_scale + b[i] * b_scale;
    }
  }

  /// Makes the taps sum to 1 at every position: both factors of the first term sum to 1, and the
  /// other horizontal ones to 0. That keeps flat fields exact however large the tolerance.
  constexpr void level(Arena arena) {
    double* const first_sums = arena.take(std::max(x.lattice.count, y.lattice.count));
    double* const sums = arena.take(x.lattice.count);
    const int phases = x.lattice.phases();
    // What a term sums to on average moves into the first one, which changes no weight.
    x.lattice.sum_by_phase(x.of(0), first_sums);
    const double first_mean = sum_of(first_sums, phases) / phases;
    for (int term = 1; term < rank; ++term) {
      x.lattice.sum_by_phase(x.of(term), sums);
      add_scaled(y.of(0), y.of(term), y.lattice.count, sum_of(sums, phases) / phases / first_mean);
      for (int node = 0; node < x.lattice.count; ++node) {
        const int phase = x.lattice.phase_of(node);
        x.of(term)[node] -= x.of(0)[node] * sums[phase] / first_sums[phase];
      }
    }
    for (const Factors* factors : {&x, &y}) {
      factors->lattice.sum_by_phase(factors->of(0), first_sums);
      for (int node = 0; node < factors->lattice.count; ++node) {
        factors->of(0)[node] /= first_sums[factors->lattice.phase_of(node)];
      }
    }
  }
};

}  // namespace jinc::detail::resample
