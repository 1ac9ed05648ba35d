#pragma once

#include <array>

#include "convolve/design/specification/band_edges.hpp"
#include "convolve/design/specification/candidate.hpp"

namespace jinc::detail {

/// A lower bound on worst_deviation() at a fraction of the cost: the axis, the diagonal, and a few
/// more frequencies, where earlier candidates were found to be worst.
class SpotCheck {
 public:
  static constexpr int most_additions = 24;

  /// Unless it is `thorough`, it follows the two lines only as far as their ripple is high.
  SpotCheck(BandEdges edges, bool thorough);
  void add(Frequency spot) { spots_[count_++] = spot; }
  /// It stops at the axis if that is already worse than `axis_suffices`.
  double deviation(const Candidate& candidate, double axis_suffices) const;

 private:
  static constexpr int spots_per_edge = 3;

  BandEdges edges_;
  bool thorough_;
  std::array<Frequency, 2 * spots_per_edge + most_additions> spots_{};
  std::size_t count_ = 0;
};

}  // namespace jinc::detail
