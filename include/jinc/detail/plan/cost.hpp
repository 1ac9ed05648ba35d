#pragma once

#include "jinc/detail/plan/table_format.hpp"

// Vector operations per vector of output, roughly. One model serves every instruction set, because
// the choice of plan decides the pixels.
namespace jinc::detail {

/// Outputs of a stage that share one pass over its input.
inline constexpr int outputs_per_pass = 4;

/// `widens` is whether the input is narrower than the lanes.
constexpr double stage_cost(const Stage& stage, bool widens) {
  const int fetch = stage.mirrored ? (widens ? 4 : 2) : (widens ? 2 : 1);
  const int per_tap = fetch * ceil_div(stage.outputs, outputs_per_pass) + 2 * stage.outputs;
  return stage.lines * (stage.taps * per_tap + 1) + 4 * stage.outputs;
}

/// The segments overlap by the kernel's width, and the last one of a row is half used on average.
constexpr double spectral_cost(const TableHeader& header) {
  constexpr double usual_width = 1920;
  const double hop = header.transform_length() - header.x.length() + 1;
  const double samples_per_output = header.transform_length() * (1 / hop + 0.5 / usual_width);
  // Fitted to times on AVX2, in the units of the other algorithms.
  constexpr double transforms = 72;
  constexpr double per_bin = 28;
  const double per_tap = (header.y.mirrored != 0 ? 3.6 : 3) * (has_real_spectrum(header.x) ? 1 : 2);
  const int bands = header.has_local_bound() ? all_bands : header.bands();
  return samples_per_output *
         (transforms + (per_bin * bands + per_tap * header.y.taps() * header.bands()) / all_bands);
}

/// What the cost of a folded plan of radius 6 or 7 leaves out: its taps no longer fit the
/// registers, and most of its loads are unaligned. Measured on AVX2; on NEON the two are then about
/// even.
constexpr float large_folded_penalty(Arithmetic arithmetic) {
  return arithmetic == Arithmetic::int16 ? 1.9F : 1.25F;
}

constexpr double plan_cost(const TableHeader& header) {
  const Stages stages(header);
  double cost = 0;
  if (header.algorithm == Algorithm::folded) {
    cost = 5.5 * stages.horizontal.taps + 3 * header.x.last;
  } else if (header.algorithm == Algorithm::spectral) {
    cost = spectral_cost(header);
  } else if (header.algorithm == Algorithm::direct) {
    cost = stage_cost(stages.horizontal, true);
  } else if (header.algorithm == Algorithm::low_rank) {
    cost = stage_cost(stages.vertical, true) + stage_cost(stages.horizontal, false);
  } else {
    constexpr double shuffles = 16;
    const double coarse = stage_cost(stages.decimate, true) + stage_cost(stages.vertical, false) +
                          stage_cost(stages.horizontal, false);
    cost = coarse / header.rate + 3 * header.resampler_taps + shuffles;
  }
  // Wider lanes hold fewer samples.
  return cost * pair_words(header.arithmetic);
}

}  // namespace jinc::detail
