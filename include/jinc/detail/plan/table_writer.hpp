#pragma once

#include "jinc/detail/plan/multirate_attempt.hpp"
#include "jinc/detail/plan/spectral_attempt.hpp"

namespace jinc::detail {

/// Up to this many budgets, an error may still be mended by another term.
inline constexpr double near_miss = 1.7;

/// Any kernel up to this size, 41 and a shift, must plan within the steps that Clang gives a
/// constant expression.
inline constexpr int largest_constant_size = 42;

/// Writes one kernel's stages for any header.
struct TableWriter {
  const Weights& weights;
  const Decomposition& terms;
  double offset;
  double budget;
  std::uint32_t* table;
  int capacity;
  Arena arena;

  /// Returns the worst error before the final rounding.
  constexpr double write(const TableHeader& header, int refinements, std::uint32_t* to) const {
    for (int i = 0; i < header.words; ++i) to[i] = 0;
    const Attempt attempt{weights, terms, header, offset, budget, to, refinements};
    // Doubles become floats on the way out.
    const bool narrows = header.max_value == 0 && header.arithmetic == Arithmetic::float64;
    const double extra = narrows ? weights.magnitude * power_of_two(-23) : 0;
    switch (header.algorithm) {
      case Algorithm::folded: return write_folded(attempt, arena);
      case Algorithm::low_rank: return write_low_rank(attempt, arena) + extra;
      case Algorithm::multirate: return write_multirate(attempt, near_miss * budget, arena);
      case Algorithm::spectral: return write_spectral(attempt, arena);
      default: return write_direct(attempt, arena) + extra;
    }
  }
};

}  // namespace jinc::detail
