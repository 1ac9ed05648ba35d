#pragma once

#include "jinc/detail/resample/table.hpp"
#include "jinc/detail/resample/terms.hpp"

namespace jinc::detail::resample {

/// Finds terms for the kernel on a pair of small lattices. Nothing here has to be right, only good:
/// the error of what it finds is proven afterwards.
class Fit {
 public:
  static constexpr int scratch_size(const Lattice& x, const Lattice& y, int most_terms) {
    const int longer = std::max(x.count, y.count);
    // The kernel, the residual, and polish()'s weights and two tables by phase.
    return 5 * x.count * y.count + most_terms * (x.count + y.count) +
           (products(most_terms) + most_terms + 4) * (longer + 1);
  }

  constexpr Fit(const Profile& profile, const Lattice& x, const Lattice& y, int most_terms,
                Arena& arena)
      : x_(x),
        y_(y),
        kernel_(arena.take(x.count * y.count)),
        residual_(arena.take(x.count * y.count)),
        greedy_(x, y, most_terms, arena) {
    Arena rest = arena;
    LatticeWeights weights(profile, x, y, rest);
    for (int phase = 0; phase < y.phases(); ++phase) {
      weights.start_phase(phase);
      y.for_each_node(phase, [&](int node) {
        copy_scaled(kernel_ + node * x.count, weights.row(node), x.count, 1);
      });
    }
    copy_scaled(residual_, kernel_, x.count * y.count, 1);
  }

  /// Sets `terms`, which are on this fit's lattices, to about the best in the least-squares sense.
  constexpr void least_squares(int rank, Terms& terms) {
    while (greedy_.rank < rank) add_term();
    terms.rank = rank;
    copy_scaled(terms.x.values, greedy_.x.values, rank * x_.count, 1);
    copy_scaled(terms.y.values, greedy_.y.values, rank * y_.count, 1);
  }

  /// The largest sum of the error's magnitudes over the taps of one output. With `by_phase`, it
  /// also gives the sum at each pair of phases, and with `by_node` the magnitudes themselves.
  constexpr double error(const Terms& terms, Arena arena, double* by_phase = nullptr,
                         double* by_node = nullptr) const {
    const int count = x_.count;
    double* const spare_row = arena.take(count);
    double* const columns = arena.take(count);
    double* const spare_sums = arena.take(count);
    double worst = 0;
    for (int phase = 0; phase < y_.phases(); ++phase) {
      fill(columns, count, 0);
      y_.for_each_node(phase, [&](int node) {
        double* const row = by_node != nullptr ? by_node + node * count : spare_row;
        copy_scaled(row, kernel_ + node * count, count, 1);
        terms.subtract_from(row, node);
        const double mass = y_.mass(node);
        for (int i = 0; i < count; ++i) columns[i] += mass * (row[i] = __builtin_fabs(row[i]));
      });
      double* const sums = by_phase != nullptr ? by_phase + phase * x_.phases() : spare_sums;
      x_.sum_by_phase(columns, sums);
      worst = std::max(worst, peak_of(sums, x_.phases()));
    }
    return worst;
  }

  /// Lowers error() towards `wanted`, often to two thirds of what least squares leaves, and returns
  /// it. Each round is least squares again, weighted by 1 / |error| so that magnitudes count rather
  /// than squares, and with ever more weight on the phases that are worst.
  constexpr double polish(Terms& terms, double wanted, Arena arena) const {
    const int nodes = x_.count * y_.count;
    const int phases = x_.phases() * y_.phases();
    double* const weights = arena.take(nodes);
    double* const emphasis = arena.take(phases);
    double* const by_phase = arena.take(phases);
    fill(emphasis, phases, 1);
    const int rounds = std::min(most_rounds, most_products / (nodes * products(terms.rank)));
    for (int round = 0;; ++round) {
      const double worst = error(terms, arena, by_phase, weights);
      if (worst <= wanted || round == rounds) return worst;
      const double mean = sum_of(by_phase, phases) / phases;
      for (int i = 0; i < phases; ++i) emphasis[i] *= 0.5 + 0.5 * by_phase[i] / mean;
      // Errors below a fifth of the average count as squares, which keeps the weights finite.
      const double floor = 0.2 * sum_of(weights, nodes) / nodes;
      for (int j = 0; j < y_.count; ++j) weigh_row(j, floor, emphasis, weights + j * x_.count);
      refit(terms.x, terms.y, terms.rank, weights, x_.count, 1, arena);
      refit(terms.y, terms.x, terms.rank, weights, 1, x_.count, arena);
    }
  }

 private:
  // These keep planning to a few milliseconds.
  static constexpr int most_rounds = 40;
  static constexpr int most_products = 4'000'000;

  /// The entries in a triangle of a square matrix.
  static constexpr int products(int rank) { return rank * (rank + 1) / 2; }

  /// Power iteration on what the terms so far leave. It need not converge to lower the rank by one.
  constexpr void add_term() {
    double* const across = greedy_.x.of(greedy_.rank);
    double* const down = greedy_.y.of(greedy_.rank++);
    const auto row = [this](int j) { return residual_ + j * x_.count; };
    for (int j = 0; j < y_.count; ++j) down[j] = magnitude_of(row(j), x_.count);
    const int heaviest = static_cast<int>(std::max_element(down, down + y_.count) - down);
    if (down[heaviest] < 1e-14 * peak_of(kernel_, x_.count)) {
      fill(across, x_.count, 0);
      return fill(down, y_.count, 0);
    }
    copy_scaled(across, row(heaviest), x_.count, 1);
    for (int iteration = 0; iteration < 4; ++iteration) {
      for (int j = 0; j < y_.count; ++j) down[j] = dot(row(j), across, x_.count);
      copy_scaled(down, down, y_.count, 1 / peak_of(down, y_.count));
      const double energy = dot(down, down, y_.count);
      fill(across, x_.count, 0);
      for (int j = 0; j < y_.count; ++j) add_scaled(across, row(j), x_.count, down[j] / energy);
    }
    for (int j = 0; j < y_.count; ++j) add_scaled(row(j), across, x_.count, -down[j]);
  }

  constexpr void weigh_row(int j, double floor, const double* emphasis, double* row) const {
    emphasis += y_.phase_of(j) * x_.phases();
    for (int phase = 0; phase < x_.phases(); ++phase) {
      const double scale = emphasis[phase] * y_.mass(j) * x_.mass(phase + x_.period);
      x_.for_each_node(phase, [&](int i) { row[i] = scale / (row[i] + floor); });
    }
  }

  /// Solves for `free` at each of its nodes, with `fixed` as it is. The strides step through the
  /// kernel and the weights along each.
  constexpr void refit(const Factors& fixed, const Factors& free, int rank, const double* weights,
                       int free_stride, int fixed_stride, Arena arena) const {
    const int pairs = products(rank);
    // For each fixed node: the products of its factors, then the factors.
    const int size = pairs + rank;
    double* const table = arena.take(size * fixed.lattice.count);
    double* const system = arena.take(size);
    for (int node = 0, at = 0; node < fixed.lattice.count; ++node) {
      for (int k = 0; k < rank; ++k) {
        for (int l = 0; l <= k; ++l) table[at++] = fixed.of(k)[node] * fixed.of(l)[node];
      }
      for (int k = 0; k < rank; ++k) table[at++] = fixed.of(k)[node];
    }
    for (int node = 0; node < free.lattice.count; ++node) {
      fill(system, size, 0);
      for (int other = 0; other < fixed.lattice.count; ++other) {
        const int at = node * free_stride + other * fixed_stride;
        add_scaled(system, table + other * size, pairs, weights[at]);
        add_scaled(system + pairs, table + other * size + pairs, rank, weights[at] * kernel_[at]);
      }
      solve(system, system + pairs, rank);
      for (int k = 0; k < rank; ++k) free.of(k)[node] = system[pairs + k];
    }
  }

  /// Gaussian elimination on the lower triangle of a symmetric matrix, stored by rows. A term that
  /// adds nothing to those before it gets 0.
  static constexpr void solve(double* matrix, double* vector, int rank) {
    const auto at = [&](int k, int l) -> double& { return matrix[products(k) + l]; };
    double inverses[max_rank]{};
    double diagonal[max_rank]{};
    for (int k = 0; k < rank; ++k) diagonal[k] = at(k, k);
    for (int l = 0; l < rank; ++l) {
      inverses[l] = at(l, l) > 1e-12 * diagonal[l] ? 1 / at(l, l) : 0;
      for (int k = l + 1; k < rank; ++k) {
        const double factor = at(k, l) * inverses[l];
        for (int m = l + 1; m <= k; ++m) at(k, m) -= factor * at(m, l);
        vector[k] -= factor * vector[l];
      }
    }
    for (int l = rank - 1; l >= 0; --l) {
      for (int k = l + 1; k < rank; ++k) vector[l] -= at(k, l) * vector[k];
      vector[l] *= inverses[l];
    }
  }

  Lattice x_;
  Lattice y_;
  double* kernel_;
  double* residual_;
  Terms greedy_;
};

}  // namespace jinc::detail::resample
