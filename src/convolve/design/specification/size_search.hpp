#pragma once

#include <optional>

#include "convolve/design/specification/tuner.hpp"

namespace jinc::detail {

/// The smallest design that reaches `goal` dB, or else the one that comes nearest.
Tuned smallest_design(BandEdges edges, double goal, int max_size, Scratch scratch);

/// The same for one window other than Kaiser, within the sizes given, or nothing.
std::optional<Tuned> smallest_with(Window window, BandEdges edges, double goal, int min_size,
                                   int max_size, Scratch scratch);

}  // namespace jinc::detail
