#pragma once

#include <vector>

#include "analysis/radial_profile.hpp"

// Reading edges and bands off a response, whatever kind of filter it is.
namespace jinc::analysis {

/// The radii at which the gain passes `level`. Each ring runs from the direction that does so first
/// to the one that does so last.
std::vector<Ring> find_crossings(const RadialProfile& profile, double level);

/// The pass band or the stop band.
struct MeasuredBand {
  std::vector<Ring> rings;  ///< Empty if there is no such band; a band-pass has two stop rings.
  double deviation = 0;     ///< The largest, as a fraction of the reference gain.
};

enum class BandKind { pass, stop };

/// Over a ring that the caller knows.
MeasuredBand measure_band(const RadialProfile& profile, BandKind kind, double reference, Ring ring);

/// The deviation is that of the highest ripple beyond the transition, and the band reaches as far
/// into the transition as stays within it. A gain that only slopes, without ripple, has no band.
MeasuredBand find_band(const RadialProfile& profile, BandKind kind, double reference);

}  // namespace jinc::analysis
