#pragma once

#include "jinc/detail/plan/cost.hpp"
#include "jinc/detail/plan/weights.hpp"

namespace jinc::detail {

/// One way to run a kernel. Small, because they all sit on the stack.
struct Recipe {
  static constexpr float closed = -1;

  std::uint8_t algorithm = 0;
  std::uint8_t arithmetic = 0;
  std::uint8_t rate = 1;
  std::uint8_t resampler_taps = 0;
  std::uint8_t refinements = 0;
  std::uint8_t terms = 0;
  std::uint8_t bands = 0;
  float cost = closed;  ///< Decides the order in which recipes are tried.

  constexpr bool is(Algorithm wanted) const {
    return algorithm == static_cast<std::uint8_t>(wanted);
  }
};

/// Whether a folded plan can leave out the taps at R + 1 or more from the centre.
constexpr bool fits_disc(const Weights& weights) {
  const int radius = weights.x.last;
  const Orbits orbits(radius, false);
  for (const Orbit orbit : orbits.list) {
    const bool outside =
        orbit.near * orbit.near + orbit.far * orbit.far >= (radius + 1) * (radius + 1);
    if (outside && weights.at(orbit.near, orbit.far) != 0) return false;
  }
  return radius >= min_disc_radius;
}

/// From this width a kernel's overlap takes so much of a short transform that a long one is
/// cheaper.
inline constexpr int long_transform_width = 131;

/// Completes a header that has what every plan of the kernel shares.
constexpr TableHeader header_for(const Recipe& recipe, TableHeader header, const Weights& weights) {
  header.algorithm = static_cast<Algorithm>(recipe.algorithm);
  header.arithmetic = static_cast<Arithmetic>(recipe.arithmetic);
  header.rank = recipe.terms + recipe.refinements;
  header.rate = recipe.rate;
  header.resampler_taps = recipe.resampler_taps;
  if (header.algorithm != Algorithm::low_rank) header.variant &= ~Variant::small_tile;
  if (header.algorithm == Algorithm::folded && fits_disc(weights)) header.variant |= Variant::disc;
  if (header.algorithm == Algorithm::multirate) {
    const int radius = (weights.x.last + recipe.rate / 2) / recipe.rate;
    header.x = {-radius, radius, 1};
  }
  if (header.algorithm == Algorithm::spectral) {
    header.variant |= recipe.bands * Variant::band;
    if (weights.x.length() >= long_transform_width) header.variant |= Variant::long_transform;
  }
  header.words = table_words(header);
  return header;
}

}  // namespace jinc::detail
