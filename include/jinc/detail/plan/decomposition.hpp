#pragma once

#include <algorithm>

#include "jinc/detail/plan/arena.hpp"
#include "jinc/detail/plan/weights.hpp"

namespace jinc::detail {

/// The kernel's masses as a sum of column-times-row terms, largest first, found as they are needed.
///
/// Power iteration need not converge: a column from the residual's column space and the row fitted
/// to it lower the rank by one anyway, and every plan's error is measured after rounding.
class Decomposition {
 public:
  /// Beyond this rank the terms have more taps than the kernel.
  static constexpr int rank_limit(Span x, Span y) {
    const int break_even = ceil_div(x.taps() * y.length(), x.taps() + y.taps());
    return std::min({x.taps(), y.taps(), break_even});
  }

  constexpr Decomposition(const Weights& weights, Arena& arena)
      : rows_(weights.y.taps()),
        columns_(weights.x.taps()),
        limit_(rank_limit(weights.x, weights.y)),
        residual_(arena.take(rows_ * columns_)),
        terms_(arena.take(limit_ * (rows_ + columns_))),
        remainder_(weights.magnitude) {
    weights.fold(residual_);
  }

  constexpr int rank() const { return rank_; }
  /// The magnitude of what the terms so far leave out.
  constexpr double remainder() const { return remainder_; }
  /// A term's vertical masses, whose magnitudes sum to about 1.
  constexpr const double* vertical(int term) const { return terms_ + term * (rows_ + columns_); }
  constexpr const double* horizontal(int term) const { return vertical(term) + rows_; }

  /// Returns whether there are that many terms.
  constexpr bool extend_to(int rank) {
    while (rank_ < rank && rank_ < limit_ && remainder_ > 1e-100) add_term();
    return rank_ >= rank;
  }

  /// What remainder() would be with only the first terms.
  constexpr double remainder_at(int rank, Arena arena) const {
    double* left = arena.take(columns_);
    double total = 0;
    for (int i = 0; i < rows_; ++i) {
      copy_scaled(left, row(i), columns_, 1);
      for (int term = rank; term < rank_; ++term)
        add_scaled(left, horizontal(term), columns_, vertical(term)[i]);
      total += magnitude_of(left, columns_);
    }
    return total;
  }

  /// Gives up the terms beyond `rank`.
  constexpr void truncate(int rank) {
    for (; rank_ > rank; --rank_) {
      for (int i = 0; i < rows_; ++i)
        add_scaled(row(i), horizontal(rank_ - 1), columns_, vertical(rank_ - 1)[i]);
    }
    remainder_ = magnitude_of(residual_, rows_ * columns_);
  }

  /// The terms make the squares of the residual small, but it is its magnitude that bounds the
  /// error. This fits each again with every square weighted by the inverse of its magnitude.
  constexpr void refit(Arena arena) {
    const int count = rows_ * columns_;
    double* weights = arena.take(count);
    double* pull = arena.take(columns_);
    double* stiffness = arena.take(columns_);
    // The floor keeps a residual near 0 from pinning its row and its column.
    const double floor = 0.2 * remainder_ / count;
    for (int i = 0; i < count; ++i)
      weights[i] = floor / (floor + (residual_[i] < 0 ? -residual_[i] : residual_[i]));
    for (int term = 0; term < rank_; ++term) {
      double* vertical = terms_ + term * (rows_ + columns_);
      double* horizontal = vertical + rows_;
      fill(pull, columns_, 0);
      fill(stiffness, columns_, 1e-100);
      for (int i = 0; i < rows_; ++i) {
        double* left = row(i);
        const double* weight = weights + i * columns_;
        double force = 0;
        double resistance = 1e-100;
        for (int j = 0; j < columns_; ++j)
          force += weight[j] * horizontal[j] * left[j],
              resistance += weight[j] * horizontal[j] * horizontal[j];
        const double step = force / resistance;
        const double tap = vertical[i] += step;
        for (int j = 0; j < columns_; ++j)
          pull[j] += weight[j] * tap * (left[j] -= step * horizontal[j]),
              stiffness[j] += weight[j] * tap * tap;
      }
      for (int j = 0; j < columns_; ++j) horizontal[j] += pull[j] /= stiffness[j];
      for (int i = 0; i < rows_; ++i) add_scaled(row(i), pull, columns_, -vertical[i]);
    }
    remainder_ = magnitude_of(residual_, count);
  }

 private:
  constexpr void add_term() {
    double* vertical = terms_ + rank_++ * (rows_ + columns_);
    double* horizontal = vertical + rows_;
    copy_scaled(horizontal, heaviest_row(), columns_, 1 / remainder_);
    for (int iteration = 0; iteration < 4; ++iteration) {
      for (int i = 0; i < rows_; ++i) vertical[i] = dot(row(i), horizontal, columns_);
      copy_scaled(vertical, vertical, rows_, 1 / magnitude_of(vertical, rows_));
      const double energy = dot(vertical, vertical, rows_);
      fill(horizontal, columns_, 0);
      for (int i = 0; i < rows_; ++i)
        add_scaled(horizontal, row(i), columns_, vertical[i] / energy);
    }
    for (int i = 0; i < rows_; ++i) add_scaled(row(i), horizontal, columns_, -vertical[i]);
    remainder_ = magnitude_of(residual_, rows_ * columns_);
  }

  constexpr const double* heaviest_row() const {
    int heaviest = 0;
    double most = 0;
    for (int i = 0; i < rows_; ++i) {
      if (const double magnitude = magnitude_of(row(i), columns_); magnitude > most) {
        most = magnitude;
        heaviest = i;
      }
    }
    return row(heaviest);
  }

  constexpr double* row(int i) const { return residual_ + i * columns_; }

  int rows_;
  int columns_;
  int limit_;
  double* residual_;
  double* terms_;
  double remainder_;
  int rank_ = 0;
};

}  // namespace jinc::detail
