#include "convolve/design/specification/tuner.hpp"

#include "convolve/design/specification/decibels.hpp"
#include "convolve/design/specification/deviation.hpp"

namespace jinc::detail {
namespace {

/// Allows for rounding, and for the last step that climb() did not take.
double safe_attenuation(double deviation) {
  return attenuation_of(deviation * 1.0002 + noise_floor);
}

/// From here on the search takes short cuts that small kernels neither suit nor need.
bool is_large(const Design& design) { return design.size > 100; }

}  // namespace

Tuner::Tuner(BandEdges edges, int size, Window window, Scratch scratch)
    : edges_(edges),
      design_{.size = size, .window = window},
      scratch_(scratch),
      candidate_(size, window, scratch_),
      spot_check_(edges, !is_large(design_)) {
  if (window == Window::kaiser) design_.beta = (largest_beta() - 3) / 2;
}

double Tuner::largest_beta() const {
  // Past this the window's own main lobe is wider than the transition.
  return 3 + pi * (edges_.stop - edges_.pass) * (design_.size + 1) / 2;
}

Search Tuner::search_over(Interval range, double scale, double guess, double wanted) const {
  // The more ripples fit the transition, the more valleys there are. Large kernels are dear to try,
  // and their scan is too coarse to show more than one.
  const int ripples = static_cast<int>(4 * (edges_.stop - edges_.pass) * design_.size);
  const int points = std::min(ripples + 6, 1800 / design_.size) | 1;
  return {range, points, scale, guess, !is_large(design_), wanted};
}

Tuned Tuner::promise(double attenuation) {
  constexpr double scale = 1e6;
  // A window blurs the edge by about this much, so the best cut-off may lie outside the transition.
  const double blur = 2.0 / design_.size;
  const Interval range{std::clamp(edges_.pass - blur, 1 / scale, 1.0),
                       std::min(edges_.stop + blur, 1.0)};
  double best_cost = 1e300, best_beta = design_.beta;
  const Search search =
      search_over(range, scale, (edges_.pass + edges_.stop) / 2, deviation_of(attenuation));
  const Minimum found = minimise(search, [&](double cutoff, double to_beat) {
    design_.cutoff = Cutoff::nyquist(cutoff);
    const double cost = tune_beta(to_beat);
    if (cost < best_cost) best_cost = cost, best_beta = design_.beta;
    return cost;
  });
  design_.cutoff = Cutoff::nyquist(found.best.x);
  design_.beta = best_beta;
  return {design_, safe_attenuation(found.floor)};
}

Tuned Tuner::aim_for(double attenuation) {
  double reached = 0;
  for (int round = 0; round < SpotCheck::most_additions; ++round) {
    const Tuned promised = promise(attenuation);
    if (promised.attenuation < attenuation) return promised;
    reached = measure();
    if (reached >= attenuation) break;
  }
  return {design_, reached};
}

Tuned Tuner::best() {
  constexpr double close_enough = 0.25;
  Tuned result;
  for (int round = 0; round < SpotCheck::most_additions; ++round) {
    const double promised = promise(no_goal).attenuation;
    const double reached = measure();
    if (round == 0 || reached > result.attenuation) result = {design_, reached};
    if (result.attenuation > promised - close_enough) break;
  }
  return result;
}

Tuned Tuner::smoothest(double attenuation) {
  const Tuned promised = promise(attenuation);
  if (promised.attenuation < attenuation) return promised;
  // A wide main lobe fills the transition, which has the most room round its middle.
  Design smooth = design_;
  smooth.cutoff = Cutoff::nyquist(std::min(round((edges_.pass + edges_.stop) * 5e5) / 1e6, 1.0));
  constexpr double spare_decibels = 0.1;  // For what the spot check misses.
  const double limit = deviation_of(attenuation + spare_decibels);
  for (Interval range{design_.beta, std::min(largest_beta(), 32.0)};
       range.high - range.low > 0.05;) {
    smooth.beta = round((range.low + range.high) * 50) / 100;
    const bool meets = candidate_.retune(smooth.cutoff, smooth.beta) &&
                       spot_check_.deviation(candidate_, limit) <= limit;
    (meets ? range.low : range.high) = smooth.beta;
    if (meets) design_ = smooth;
  }
  const double reached = measure();
  return {design_, reached};
}

double Tuner::measure() {
  candidate_.retune(design_.cutoff, design_.beta);
  const Peak worst = worst_deviation(candidate_, edges_, scratch_);
  spot_check_.add(worst.at);
  return safe_attenuation(worst.height);
}

double Tuner::tune_beta(double to_beat) {
  if (design_.window != Window::kaiser) return spot_deviation(to_beat);
  const Search search =
      search_over({0, std::min(largest_beta(), 32.0)}, 1e3, design_.beta, to_beat);
  const Trial best = minimise(search, [&](double beta, double best_cost) {
                       design_.beta = beta;
                       return spot_deviation(std::min(to_beat, best_cost));
                     }).best;
  design_.beta = best.x;
  return best.cost;
}

double Tuner::spot_deviation(double to_beat) {
  constexpr double hopeless = 1e9;
  if (!candidate_.retune(design_.cutoff, design_.beta)) return hopeless;
  // A large kernel is so round that its axis shows the rough cost of a trial that has clearly lost.
  return spot_check_.deviation(candidate_, is_large(design_) ? 1.15 * to_beat : hopeless);
}

}  // namespace jinc::detail
