#include "convolve/design/specification/tuner.hpp"
#include "float_mode.hpp"
#include "jinc/specification.hpp"

namespace jinc {
namespace {

using detail::BandEdges;
using detail::Scratch;
using detail::Tuned;
using detail::Tuner;

/// Double precision can vouch for no more than this, in dB.
constexpr double deepest_attenuation = 200;

Status check(const Specification& specification) {
  const double pass = specification.pass.fraction();
  const double stop = specification.stop.fraction();
  const bool valid = detail::within(pass, 0, 1) && pass > 0 && pass < 1 &&
                     detail::within(stop, pass, detail::corner_radius) && stop > pass &&
                     detail::is_finite(specification.attenuation) && specification.attenuation > 0;
  return valid ? detail::check_size(specification.max_size) : Status::specification_out_of_range;
}

/// The design of this size that is cheapest to run and reaches the goal, or else the nearest.
Tuned tune_size(BandEdges edges, int size, double goal, Scratch scratch) {
  // Kaiser's beta can imitate each of the other windows to within about this many dB.
  constexpr double rival_lead = 4;
  const Tuned kaiser = Tuner(edges, size, Window::kaiser, scratch).aim_for(goal);
  if (kaiser.attenuation < goal - rival_lead) return kaiser;

  // The smoother the window's edge, the lower the kernel's rank. The last three end in a step.
  Tuned nearest = kaiser;
  for (const Window window : {Window::blackman, Window::hann, Window::jinc, Window::kaiser,
                              Window::hamming, Window::none}) {
    const Tuned tuned =
        window == Window::kaiser ? kaiser : Tuner(edges, size, window, scratch).aim_for(goal);
    if (tuned.attenuation >= goal) return tuned;
    if (tuned.attenuation > nearest.attenuation) nearest = tuned;
  }
  return nearest;
}

/// How many sizes above one that reaches `reached` must also miss the goal. Attenuation does not
/// rise steadily with size: it swings by several dB as the window's edge crosses the kernel's
/// rings. Both constants lie above the largest swing and slope seen in sweeps of every size.
int hopeless_sizes(BandEdges edges, double reached, double goal) {
  const double swing = std::clamp((goal - 6) / 3.5, 1.0, 15.0);
  const double steepest_slope = 50 * (edges.stop - edges.pass);
  // A gain near 1/2 at both edges is worth 6 dB, however narrow the transition.
  const double shortfall = goal - std::max(reached, 6.0) - swing;
  return static_cast<int>(std::clamp(shortfall / steepest_slope, 0.0, 127.0));
}

}  // namespace

SpecifiedDesign design_for(const Specification& specification, std::span<double> scratch) {
  if (const Status status = check(specification); status != Status::ok) return {status};
  if (scratch.size() < specification_scratch_size(specification.max_size)) {
    return {Status::buffer_too_small};
  }
  const detail::FloatMode mode(detail::Subnormals::exact);
  const BandEdges edges{specification.pass.fraction(), specification.stop.fraction()};
  const double goal = std::min(specification.attenuation, deepest_attenuation);
  // The largest sizes are never skipped, so that a failure can say what they reach.
  const int always_tried_from = specification.max_size - 20;

  Tuned best;
  for (int size = 1; size <= specification.max_size && best.attenuation < goal; size += 2) {
    const Tuned tuned = tune_size(edges, size, goal, Scratch(scratch));
    if (size == 1 || tuned.attenuation > best.attenuation) best = tuned;
    const int skipped = size + 2 * hopeless_sizes(edges, tuned.attenuation, goal);
    size = std::max(size, std::min(skipped, always_tried_from - 2));
  }
  if (best.attenuation < goal) {
    best = Tuner(edges, best.design.size, best.design.window, Scratch(scratch)).best();
  }
  const bool met = best.attenuation >= specification.attenuation;
  return {met ? Status::ok : Status::specification_unreachable, best.design, best.attenuation};
}

}  // namespace jinc
