#pragma once

#include "convolve/design/specification/minimise.hpp"
#include "convolve/design/specification/spot_check.hpp"

namespace jinc::detail {

struct Tuned {
  Design design{};
  double attenuation = 0;
};

/// Finds the cut-off and beta for one size and window. It tunes against the spot check, measures
/// the result everywhere, adds the worst frequency to the spot check, and tunes again.
/// Each tuner answers one question.
class Tuner {
 public:
  Tuner(BandEdges edges, int size, Window window, Scratch scratch);

  /// What the spot check promises. Below `attenuation` it may be only an upper bound.
  Tuned promise(double attenuation);
  /// A result that reaches `attenuation` is measured; one that falls short may be an upper bound.
  Tuned aim_for(double attenuation);
  /// The most that can be reached, measured.
  Tuned best();
  /// For Kaiser: spends what lies beyond `attenuation` on a larger beta, and so on a smaller step
  /// at the window's edge. Measured, unless it falls short.
  Tuned smoothest(double attenuation);

 private:
  Search search_over(Interval range, double scale, double guess, double wanted) const;
  double largest_beta() const;
  double tune_beta(double to_beat);
  double spot_deviation(double to_beat);
  double measure();

  BandEdges edges_;
  Design design_;
  Scratch scratch_;
  Candidate candidate_;
  SpotCheck spot_check_;
};

}  // namespace jinc::detail
