#include "jinc/specification.hpp"

#include <doctest/doctest.h>

#include <limits>

#include "convolve/design/specification/jinc_table.hpp"
#include "jinc/detail/plan/cost.hpp"
#include "jinc/jinc.h"
#include "jinc/owning.hpp"
#include "support/dft.hpp"

namespace jinc::test {
namespace {

Specification asking(double pass, double stop, double attenuation, int max_size = max_kernel_size) {
  return {Cutoff::nyquist(pass), Cutoff::nyquist(stop), attenuation, max_size};
}

SpecifiedDesign solve(const Specification& specification) {
  // The result must not depend on what the scratch held.
  std::vector<double> scratch(specification_scratch_size(specification.max_size),
                              std::numeric_limits<double>::quiet_NaN());
  return design_for(specification, scratch);
}

double reference_attenuation(const Design& design, const Specification& specification) {
  const OwnedKernel kernel(design);
  REQUIRE(kernel.status() == Status::ok);
  return -20 * std::log10(std::max(largest_deviation(kernel, 0, specification.pass.fraction(), 1),
                                   largest_deviation(kernel, specification.stop.fraction(), 2, 0)));
}

TEST_CASE("a design measures what it claims, and meets the specification") {
  // The third and fourth peak on the diagonal, and the last two have their stop band in the
  // corners.
  for (const Specification& asked :
       {asking(0.4, 0.6, 40), asking(0.1, 0.9, 110), asking(0.535, 0.695, 11),
        asking(0.787, 1.178, 30.2), asking(0.01, 0.5, 45), asking(0.3, 0.4, 1),
        asking(0.8, 1.0, 25), asking(0.6, 1.4, 40)}) {
    CAPTURE(asked.pass.fraction());
    const SpecifiedDesign found = solve(asked);
    REQUIRE(found.status == Status::ok);
    const double measured = reference_attenuation(found.design, asked);
    CHECK(found.attenuation >= asked.attenuation);
    CHECK(measured >= found.attenuation);
    CHECK(measured < found.attenuation + 0.1);
  }
}

TEST_CASE("no smaller design on a grid of windows, cut-offs and betas will do") {
  const Specification asked = asking(0.3, 0.7, 30);
  const int found = solve(asked).design.size;
  const double limit = std::pow(10, -asked.attenuation / 20);
  const auto meets = [&](const Design& design) {
    const OwnedKernel kernel(design);
    return std::abs(magnitude(kernel, 0.3, 0) - 1) <= limit && magnitude(kernel, 0.7, 0) <= limit &&
           reference_attenuation(design, asked) >= asked.attenuation;
  };
  const auto any_meets = [&](int size) {
    for (int percent = 40; percent <= 60; ++percent) {
      Design design{.cutoff = Cutoff::nyquist(percent / 100.0), .size = size};
      for (int window = 0; window <= static_cast<int>(Window::none); ++window) {
        design.window = static_cast<Window>(window);
        for (int step = 0; step < (design.window == Window::kaiser ? 13 : 1); ++step) {
          design.beta = 0.5 * step;
          if (meets(design)) return true;
        }
      }
    }
    return false;
  };
  for (int size = 1; size < found; size += 2) CHECK_FALSE(any_meets(size));
  CHECK(any_meets(found));
}

TEST_CASE("a size is found although the next larger one fails") {
  // Size 25 reaches about 37 dB, which would send a bisection upwards.
  CHECK(solve(asking(0.4, 0.6, 38)).design.size == 23);
}

TEST_CASE("no size is skipped where attenuation jumps") {
  CHECK(solve(asking(0.68, 0.716, 5.1)).design.size == 3);
  CHECK(solve(asking(0.045, 0.165, 13)).design.size == 11);
}

TEST_CASE("of the windows that will do, the one with the smoothest edge is chosen") {
  const Specification asked = asking(0.1, 0.9, 28);
  const Design found = solve(asked).design;
  CHECK(found.window == Window::blackman);
  const Design rival{
      .cutoff = Cutoff::nyquist(0.47), .size = found.size, .window = Window::kaiser, .beta = 4.5};
  CHECK(reference_attenuation(rival, asked) >= asked.attenuation);
}

TEST_CASE("every target finds the same design") {
  const Design found = solve(asking(0.4, 0.6, 40)).design;
  CHECK(found.size == 27);
  CHECK(found.window == Window::kaiser);
  CHECK(found.cutoff.fraction() == 0.49403);
  CHECK(found.beta == 3.9);
}

TEST_CASE("the search's short cuts find what the exhaustive search of release 1.0.0 found") {
  struct Case {
    Specification asked;
    int size;
    double cutoff, beta, attenuation;
  };
  // The first two lie in a second valley, beside the one that the scan finds.
  for (const Case& each : {Case{asking(0.0716, 0.1762, 46), 59, 0.132249, 4.033, 47.01},
                           Case{asking(0.4707, 0.6228, 77), 71, 0.554591, 7.704, 77.36},
                           Case{asking(0.097, 0.3224, 171), 107, 0.212045, 18.786, 171.81},
                           Case{asking(0.6694, 0.6829, 21), 149, 0.676003, 1.024, 21.14}}) {
    const SpecifiedDesign found = solve(each.asked);
    CHECK(found.design.size == each.size);
    CHECK(found.design.cutoff.fraction() == each.cutoff);
    CHECK(found.design.beta == each.beta);
    CHECK(std::abs(found.attenuation - each.attenuation) < 0.02);
  }
}

TEST_CASE("the search's table is the jinc function") {
  std::vector<double> memory(5000);
  detail::Scratch scratch(memory);
  const detail::JincTable table(570, scratch);
  CHECK(table(0) == 1);
  double worst = 0;
  for (int i = 1; i <= 5700; ++i)
    worst = std::max(worst, std::abs(table(i / 10.0) - 20 * j1(i / 10.0) / i));
  CHECK(worst < 1e-14);
}

TEST_CASE("every size fits the scratch that is asked for") {
  // An unreachable goal, and no window, take the search to the largest arrays.
  for (const int max_size : {1, 3, 9, 21, 27, 33}) {
    const std::size_t size = specification_scratch_size(max_size);
    std::vector<double> scratch(size + 500, 7);
    CHECK(design_for(asking(0.3, 0.31, 9, max_size), std::span(scratch).first(size)).status ==
          Status::specification_unreachable);
    CHECK(std::count(scratch.begin() + size, scratch.end(), 7) == 500);
  }
}

TEST_CASE("an impossible specification says what can be reached") {
  const Specification asked = asking(0.4, 0.6, 60, 17);
  const SpecifiedDesign best = solve(asked);
  REQUIRE(best.status == Status::specification_unreachable);
  CHECK(best.design.size <= 17);
  CHECK(reference_attenuation(best.design, asked) ==
        doctest::Approx(best.attenuation).epsilon(0.002));
  CHECK(solve(asking(0.4, 0.6, best.attenuation, 17)).status == Status::ok);
  CHECK(solve(asking(0.4, 0.6, best.attenuation + 0.5, 17)).status ==
        Status::specification_unreachable);
  CHECK(solve(asking(0.4, 0.6, 1e300, 1)).status == Status::specification_unreachable);
}

TEST_CASE("the cheapest design meets the specification, and never costs more than the smallest") {
  std::vector<double> scratch(cheapest_design_scratch_size(61));
  const auto cost_of = [](const Design& design, SampleType type) {
    const OwnedPlan plan(design, type);
    return detail::plan_cost(detail::read_header(plan.view().table().data()));
  };
  double best_gain = 0;
  for (const Specification& asked : {asking(0.1, 0.3, 30, 61), asking(0.1, 0.3, 30, 19),
                                     asking(0.3, 0.7, 40, 61), asking(0.8, 1.3, 25, 61)}) {
    const Design smallest = solve(asked).design;
    for (const SampleType type : {SampleType::u8, SampleType::f32}) {
      const SpecifiedDesign found = cheapest_design_for(asked, type, {}, scratch);
      REQUIRE(found.status == Status::ok);
      CHECK(found.attenuation >= asked.attenuation);
      CHECK(reference_attenuation(found.design, asked) >= found.attenuation);
      CHECK(found.design.size <= asked.max_size);
      const double gain = cost_of(smallest, type) / cost_of(found.design, type);
      CHECK(gain >= 1);
      best_gain = std::max(best_gain, gain);
    }
  }
  CHECK(best_gain > 1.5);

  const auto status_of = [&](const Specification& asked, const PlanOptions& options) {
    return cheapest_design_for(asked, SampleType::u8, options, scratch).status;
  };
  CHECK(status_of(asking(0.3, 0.7, 40, 61), {.max_value = 256}) == Status::max_value_out_of_range);
  CHECK(status_of(asking(0.3, 0.7, 40, 63), {}) == Status::buffer_too_small);
  CHECK(status_of(asking(0.3, 0.7, 40, 5), {}) == Status::specification_unreachable);
  CHECK(status_of(asking(0.7, 0.3, 40, 5), {}) == Status::specification_out_of_range);
}

TEST_CASE("C finds the same cheapest design") {
  const jinc_specification asked{sizeof asked, 61, 0.1, 0.3, 30};
  std::size_t bytes = 0;
  REQUIRE(jinc_cheapest_design_memory_size(&asked, &bytes) == JINC_OK);
  std::vector<double> memory(bytes / sizeof(double));
  jinc_design design{};
  design.struct_size = sizeof design;
  double attenuation = 0;
  const auto search = [&](jinc_sample_type type, std::size_t size) {
    return jinc_cheapest_design_for(&design, &attenuation, &asked, type, nullptr, memory.data(),
                                    size);
  };
  CHECK(search(JINC_SAMPLE_U8, bytes - 1) == JINC_BUFFER_TOO_SMALL);
  CHECK(search(7, bytes) == JINC_UNKNOWN_ENUMERATOR);
  REQUIRE(search(JINC_SAMPLE_U8, bytes) == JINC_OK);
  const SpecifiedDesign found =
      cheapest_design_for(asking(0.1, 0.3, 30, 61), SampleType::u8, {}, memory);
  CHECK(design.size == found.design.size);
  CHECK(design.cutoff == found.design.cutoff.fraction());
  CHECK(design.window == static_cast<jinc_window>(found.design.window));
  CHECK(attenuation == found.attenuation);
}

TEST_CASE("bad arguments give a status") {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  for (const Specification& asked :
       {asking(0, 0.3, 50), asking(0.3, 0.3, 50), asking(0.3, 0.2, 50), asking(1, 1.2, 50),
        asking(0.2, 1.5, 50), asking(0.2, 0.3, 0), asking(0.2, 0.3, -50), asking(nan, 0.3, 50),
        asking(0.2, nan, 50), asking(0.2, 0.3, nan)}) {
    CHECK(solve(asked).status == Status::specification_out_of_range);
  }
  CHECK(solve(asking(0.2, 0.3, 50, 10)).status == Status::size_must_be_odd);
  CHECK(solve(asking(0.2, 0.3, 50, 257)).status == Status::size_out_of_range);
  std::vector<double> scratch(specification_scratch_size() - 1);
  CHECK(design_for(asking(0.2, 0.3, 50), scratch).status == Status::buffer_too_small);
}

}  // namespace
}  // namespace jinc::test
