#pragma once

#include "convolve/design/specification/deviation.hpp"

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

  /// A result that reaches `attenuation` is measured; one that falls short may be an upper bound.
  Tuned aim_for(double attenuation);
  /// The most that can be reached, measured.
  Tuned best();

 private:
  /// Leaves the winner in design_ and candidate_, and returns what the spot check promises for it.
  double tune();
  double tune_beta();
  double spot_deviation();
  double measure();

  BandEdges edges_;
  Design design_;
  Scratch scratch_;
  Candidate candidate_;
  SpotCheck spot_check_;
};

}  // namespace jinc::detail
