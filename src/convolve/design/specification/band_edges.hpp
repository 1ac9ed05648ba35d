#pragma once

#include "convolve/design/specification/peak.hpp"

namespace jinc::detail {

/// Rounding in the taps and in their sums stays well below this deviation.
inline constexpr double noise_floor = 2e-12;

struct BandEdges {
  double pass = 0;
  double stop = 0;

  bool in_transition(Frequency at) const {
    return !Ring{0, pass}.contains(at) && !Ring{stop, 2}.contains(at);
  }
  bool is_nearer_pass_band(Frequency at) const { return Ring{0, (pass + stop) / 2}.contains(at); }
  /// Signed: the gain less what the nearer band wants.
  double error(Frequency at, double gain) const {
    return is_nearer_pass_band(at) ? gain - 1 : gain;
  }
};

}  // namespace jinc::detail
