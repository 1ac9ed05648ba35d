#include "convolve/design/specification/tuner.hpp"

#include "convolve/design/specification/decibels.hpp"

namespace jinc::detail {
namespace {

/// Allows for rounding, and for the last step that climb() did not take.
double safe_attenuation(double deviation) {
  return attenuation_of(deviation * 1.0002 + noise_floor);
}

struct Interval {
  double low = 0;
  double high = 0;
};

/// Scans for the best valley, then narrows it by golden section. The result has at most
/// log10(scale) decimals.
template <class Cost>
double minimise(Interval range, int scan_points, double scale, const Cost& cost_at) {
  constexpr int golden_steps = 14;
  constexpr double golden_part = 0.3819660112501051;
  double best = 0;
  double best_cost = 0;
  bool has_best = false;
  const auto improves = [&](double x) {
    x = round(x * scale) / scale;
    if (has_best && x == best) return false;
    const double cost = cost_at(x);
    if (has_best && cost >= best_cost) return false;
    best = x;
    best_cost = cost;
    return has_best = true;
  };

  const double spacing = (range.high - range.low) / (scan_points - 1);
  for (int i = 0; i < scan_points; ++i) improves(range.low + i * spacing);
  range = {std::max(range.low, best - spacing), std::min(range.high, best + spacing)};
  for (int step = 0; step < golden_steps; ++step) {
    const double centre = best;
    const bool upwards = range.high - centre > centre - range.low;
    const double x = centre + golden_part * ((upwards ? range.high : range.low) - centre);
    if (improves(x)) {
      (upwards ? range.low : range.high) = centre;
    } else {
      (upwards ? range.high : range.low) = x;
    }
  }
  return best;
}

/// The more ripples fit the transition, the more valleys there are. Large kernels are dear to try.
int scan_points(BandEdges edges, int size) {
  const int wanted = static_cast<int>(4 * (edges.stop - edges.pass) * size) + 6;
  return std::min(wanted, 1800 / size) | 1;
}

}  // namespace

Tuner::Tuner(BandEdges edges, int size, Window window, Scratch scratch)
    : edges_(edges),
      design_{.size = size, .window = window},
      scratch_(scratch),
      candidate_(size, window, scratch_),
      spot_check_(edges) {}

Tuned Tuner::aim_for(double attenuation) {
  double reached = 0;
  for (int round = 0; round < SpotCheck::most_additions; ++round) {
    const double promised = tune();
    if (promised < attenuation) return {design_, promised};
    reached = measure();
    if (reached >= attenuation) break;
  }
  return {design_, reached};
}

Tuned Tuner::best() {
  constexpr double close_enough = 0.25;
  Tuned result;
  for (int round = 0; round < SpotCheck::most_additions; ++round) {
    const double promised = tune();
    const double reached = measure();
    if (round == 0 || reached > result.attenuation) result = {design_, reached};
    if (result.attenuation > promised - close_enough) break;
  }
  return result;
}

double Tuner::measure() {
  const Peak worst = worst_deviation(candidate_, edges_, scratch_);
  spot_check_.add(worst.at);
  return safe_attenuation(worst.height);
}

double Tuner::tune() {
  constexpr double scale = 1e6;
  // A window blurs the edge by about this much, so the best cut-off may lie outside the transition.
  const double blur = 2.0 / design_.size;
  const Interval range{std::clamp(edges_.pass - blur, 1 / scale, 1.0),
                       std::min(edges_.stop + blur, 1.0)};
  const auto cost_at = [this](double cutoff) {
    design_.cutoff = Cutoff::nyquist(cutoff);
    return tune_beta();
  };
  const double cutoff = minimise(range, scan_points(edges_, design_.size), scale, cost_at);
  return safe_attenuation(cost_at(cutoff));
}

double Tuner::tune_beta() {
  if (design_.window != Window::kaiser) return spot_deviation();
  // Past this the window's own main lobe is wider than the transition.
  const double largest = 3 + pi * (edges_.stop - edges_.pass) * (design_.size + 1) / 2;
  const auto cost_at = [this](double beta) {
    design_.beta = beta;
    return spot_deviation();
  };
  const Interval range{0, std::min(largest, 32.0)};
  return cost_at(minimise(range, scan_points(edges_, design_.size), 1e3, cost_at));
}

double Tuner::spot_deviation() {
  constexpr double hopeless = 1e9;
  if (!candidate_.retune(design_.cutoff, design_.beta)) return hopeless;
  return spot_check_.deviation(candidate_, scratch_);
}

}  // namespace jinc::detail
