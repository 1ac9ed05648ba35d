#pragma once

#include <array>

#include "convolve/design/specification/candidate.hpp"

// How far a candidate's gain strays from 1 in the pass band and from 0 in the stop band.
namespace jinc::detail {

struct BandEdges {
  double pass = 0;
  double stop = 0;
};

/// Rounding in the taps and in their sums stays well below this.
inline constexpr double noise_floor = 2e-12;

/// The largest deviation anywhere, with every lobe climbed to its top.
Peak worst_deviation(const Candidate& candidate, BandEdges edges, Scratch scratch);

/// A lower bound on worst_deviation() at a fraction of the cost: the axis, the diagonal, and a few
/// more frequencies, where earlier candidates were found to be worst.
class SpotCheck {
 public:
  static constexpr int most_additions = 24;

  explicit SpotCheck(BandEdges edges);
  void add(Frequency spot) { spots_[count_++] = spot; }
  double deviation(const Candidate& candidate, Scratch scratch) const;

 private:
  static constexpr int spots_per_edge = 4;

  BandEdges edges_;
  std::array<Frequency, 2 * spots_per_edge + most_additions> spots_{};
  std::size_t count_ = 0;
};

}  // namespace jinc::detail
