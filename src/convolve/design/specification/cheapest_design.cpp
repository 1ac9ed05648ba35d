// It has a file of its own so that design_for() does not link the planner.
#include <new>

#include "convolve/design/specification/size_search.hpp"
#include "float_mode.hpp"
#include "jinc/detail/plan/cost.hpp"
#include "jinc/specification.hpp"

namespace jinc {
namespace {

using detail::Scratch;
using detail::Tuned;

Plan plan_in(Scratch scratch, const Design& design, SampleType type, const PlanOptions& options) {
  const Extent extent = kernel_extent(design);
  const std::span<double> taps = scratch.take(extent.area());
  if (const Status status = make_kernel(design, taps); status != Status::ok) return Plan(status);
  const std::size_t words = plan_table_size(extent);
  auto* table = new (scratch.take(words / 2 + 1).data()) std::uint32_t[words];
  return make_plan({taps, extent}, type, options, {table, words},
                   scratch.take(plan_scratch_size(extent)));
}

double cost_of(const Plan& plan) {
  return detail::plan_cost(detail::read_header(plan.table().data()));
}

}  // namespace

// The smallest design nearly always has a step at the edge of its window. That raises its rank and
// spreads its spectrum, so a larger kernel with a smoother edge often runs faster.
SpecifiedDesign cheapest_design_for(const Specification& specification, SampleType type,
                                    const PlanOptions& options, std::span<double> memory) {
  if (memory.size() < cheapest_design_scratch_size(specification.max_size))
    return {Status::buffer_too_small};
  SpecifiedDesign best = design_for(specification, memory);
  if (best.status != Status::ok) return best;

  const detail::FloatMode mode(detail::Subnormals::exact);
  const Scratch scratch(memory);
  const Plan first = plan_in(scratch, best.design, type, options);
  if (first.status() != Status::ok) return {first.status()};
  double least_cost = cost_of(first);
  const double goal = specification.attenuation;
  const auto consider = [&](const Tuned& tuned) {
    if (tuned.attenuation < goal) return;
    const Plan plan = plan_in(scratch, tuned.design, type, options);
    // Less than this is within the cost model's error, and not worth the memory and latency.
    constexpr double worthwhile = 0.95;
    if (plan.status() != Status::ok || cost_of(plan) > worthwhile * least_cost) return;
    least_cost = cost_of(plan);
    best = {Status::ok, tuned.design, tuned.attenuation};
  };

  const detail::BandEdges edges{specification.pass.fraction(), specification.stop.fraction()};
  const int smallest = best.design.size;
  const int largest = std::min(2 * smallest + 1, specification.max_size);
  for (const int percent : {112, 130, 160}) {
    const int size = std::max(smallest * percent / 100 | 1, smallest + 2);
    if (size <= largest)
      consider(detail::Tuner(edges, size, Window::kaiser, scratch).smoothest(goal));
  }
  for (const Window window : {Window::hann, Window::blackman}) {
    if (const auto tuned = smallest_with(window, edges, goal, smallest, largest, scratch))
      consider(*tuned);
  }
  return best;
}

}  // namespace jinc
