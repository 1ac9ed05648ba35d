#pragma once

#include <optional>
#include <vector>

#include "analysis/bands.hpp"
#include "jinc/specification.hpp"

namespace jinc::analysis {

/// What is known of a kernel besides its taps.
struct Intent {
  std::optional<Design> design{};
  std::optional<Specification> specification{};  ///< Its edges become those of the bands.
};

struct Figures {
  double dc_gain = 0;
  double peak_gain = 0;
  double least_gain = 0;
  /// What counts as 0 dB: the DC gain if the kernel passes DC, else 1 for a design and the peak
  /// gain for any other kernel.
  double reference_gain = 0;
  std::vector<Ring> half_power;      ///< -3 dB.
  std::vector<Ring> half_amplitude;  ///< -6 dB.
  MeasuredBand pass;
  MeasuredBand stop;
  Circle least_round;  ///< Where the directions differ most.
  /// As a fraction of the step, for the worst of the edges along the axes and the diagonals.
  /// Nothing unless the kernel passes DC.
  std::optional<double> step_overshoot;
};

Figures measure(KernelView kernel, const RadialProfile& profile, const Intent& intent = {});

}  // namespace jinc::analysis
