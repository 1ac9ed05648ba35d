#include "analysis/figures.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jinc::analysis {
namespace {

/// For the edge across which x * along_x + y * along_y changes sign.
double step_overshoot(KernelView kernel, double dc_gain, int along_x, int along_y) {
  const int radius_x = kernel.extent.width / 2;
  const int radius_y = kernel.extent.height / 2;
  std::vector<double> step(2 * (radius_x + radius_y) + 1);
  for (int y = -radius_y; y <= radius_y; ++y) {
    for (int x = -radius_x; x <= radius_x; ++x) {
      step[radius_x + radius_y + x * along_x + y * along_y] += kernel(x, y) / dc_gain;
    }
  }
  std::partial_sum(step.begin(), step.end(), step.begin());
  const auto [lowest, highest] = std::minmax_element(step.begin(), step.end());
  return std::max({0.0, -*lowest, *highest - 1});
}

double dc_gain(KernelView kernel) {
  double sum = 0;
  double magnitude = 0;
  for (const double tap : kernel.taps.first(kernel.extent.area())) {
    sum += tap;
    magnitude += std::abs(tap);
  }
  const bool is_rounding_error = std::abs(sum) < 1e-12 * magnitude;
  return is_rounding_error ? 0 : sum;
}

}  // namespace

Figures measure(KernelView kernel, const RadialProfile& profile, const Intent& intent) {
  Figures figures;
  figures.dc_gain = dc_gain(kernel);
  figures.peak_gain = figures.least_gain = profile.largest_deviation({}, 0);
  if (figures.peak_gain == 0) return figures;
  for (const Circle& circle : profile.circles()) {
    figures.least_gain = std::min(figures.least_gain, circle.lowest.height);
    if (circle.spread > figures.least_round.spread) figures.least_round = circle;
  }

  const double dc = std::abs(figures.dc_gain);
  const bool passes_dc = dc >= std::min(figures.peak_gain, 1.0) / 2 &&
                         (!intent.design || intent.design->band == Band::low_pass ||
                          intent.design->band == Band::unsharp);
  const double reference = passes_dc ? dc : intent.design ? 1 : figures.peak_gain;
  figures.reference_gain = reference;
  figures.half_power = find_crossings(profile, reference * std::sqrt(0.5));
  figures.half_amplitude = find_crossings(profile, reference / 2);
  if (const auto& asked = intent.specification) {
    figures.pass = measure_band(profile, BandKind::pass, reference, {0, asked->pass.fraction()});
    figures.stop = measure_band(profile, BandKind::stop, reference, {asked->stop.fraction()});
  } else {
    figures.pass = find_band(profile, BandKind::pass, reference);
    figures.stop = find_band(profile, BandKind::stop, reference);
  }
  if (passes_dc) {
    const auto across = [&](int x, int y) { return step_overshoot(kernel, figures.dc_gain, x, y); };
    figures.step_overshoot = std::max({across(1, 0), across(0, 1), across(1, 1), across(1, -1)});
  }
  return figures;
}

}  // namespace jinc::analysis
