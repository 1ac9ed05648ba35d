#pragma once

#include <cmath>
#include <random>
#include <vector>

#include "filter/workload.hpp"

namespace jinc::bench {

inline constexpr int survey_depths[] = {8, 10, 12, 16, 32};
inline constexpr double least_cutoff = 0.04;

/// The cut-off is log-uniform, the size is a half, one or two times the default, and the window is
/// any. Every library gives the same designs for a seed.
inline std::vector<Workload> random_designs(unsigned seed, int bits, int count = 40) {
  std::mt19937 random(seed * 100 + static_cast<unsigned>(bits));
  std::vector<Workload> designs;
  for (int i = 0; i < count; ++i) {
    const double exponent = static_cast<double>(random() % 1000) / 999;
    const double cutoff = std::round(1e4 * std::pow(least_cutoff, exponent)) / 1e4;
    const int radius = suggested_size(Cutoff::nyquist(cutoff)) / 2;
    const int size = std::min(max_kernel_size, 2 * ((radius << random() % 3) / 2) + 1);
    designs.push_back({size, cutoff, static_cast<Window>(random() % 6), bits});
  }
  return designs;
}

/// What `--cutoff F` alone gives at 8 bits: the lowest and the highest cut-off of each size up to
/// 45, where the plan changes most often, and then steps of a tenth.
inline std::vector<Workload> default_designs() {
  std::vector<Workload> designs;
  for (int radius = 5; radius <= 125; radius += radius < 22 ? 1 : radius / 10) {
    for (const double span : {radius - 0.49, radius + 0.49}) {
      const double cutoff = std::min(1.0, std::round(5e4 / span) / 1e4);
      designs.push_back({suggested_size(Cutoff::nyquist(cutoff)), cutoff});
      if (radius > 22) break;
    }
  }
  return designs;
}

}  // namespace jinc::bench
