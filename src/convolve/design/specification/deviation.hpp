#pragma once

#include "convolve/design/specification/band_edges.hpp"
#include "convolve/design/specification/candidate.hpp"

namespace jinc::detail {

/// Where, and how far, the gain strays most from 1 in the pass band and from 0 in the stop band.
Peak worst_deviation(const Candidate& candidate, BandEdges edges, Scratch scratch);

}  // namespace jinc::detail
