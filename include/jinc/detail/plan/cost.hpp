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

constexpr double plan_cost(const TableHeader& header) {
  const Stages stages(header);
  double cost = 0;
  if (header.algorithm == Algorithm::folded) {
    cost = 5.5 * stages.horizontal.taps + 3 * header.x.last;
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
