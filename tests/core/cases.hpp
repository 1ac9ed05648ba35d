#pragma once

#include "support/images.hpp"

namespace jinc::test {

/// A design and depth that the planner gives one of its algorithms.
struct Case {
  Design design;
  int max_value;
  Algorithm algorithm;
  Arithmetic arithmetic;

  SampleType type() const {
    return max_value == 0 ? SampleType::f32 : max_value <= 255 ? SampleType::u8 : SampleType::u16;
  }
};

inline Design shifted(Design design) {
  design.sampling = {1, 1, 0.3, -0.2};
  return design;
}

inline Design sharpened(Design design, double amount) {
  design.band = Band::unsharp;
  design.amount = amount;
  return design;
}

inline std::vector<Case> algorithm_cases() {
  using enum Algorithm;
  using enum Arithmetic;
  return {{low_pass(3, 0.5), 255, folded, int16},
          {low_pass(11, 1, Window::none), 255, folded, int16},
          {low_pass(11, 0.5), 4095, folded, int16},
          {low_pass(7, 0.5), 65535, folded, float32},
          {low_pass(7, 0.5), 0, folded, float32},
          {low_pass(21, 0.5), 255, low_rank, int16},
          {low_pass(21, 0.5), 4095, low_rank, int16},
          {low_pass(17, 0.5), 65535, low_rank, float32},
          {low_pass(17, 0.5), 0, low_rank, float32},
          {sharpened(low_pass(17, 0.3), 40), 65535, low_rank, float64},
          {low_pass(41, 0.25), 255, multirate, int16},
          {low_pass(41, 0.1, Window::blackman), 4095, multirate, float32},
          {low_pass(13, 0.5), 255, low_rank, int16},
          {low_pass(35, 0.29), 255, low_rank, int16},
          {low_pass(45, 0.5), 255, spectral, float32},
          {low_pass(25, 0.5, Window::kaiser), 4095, spectral, float32},
          {low_pass(25, 0.8, Window::kaiser), 65535, spectral, float64},
          {low_pass(25, 0.8, Window::kaiser), 0, spectral, float64},
          {shifted(low_pass(3, 0.9)), 255, direct, int16},
          {shifted(low_pass(3, 0.9)), 65535, direct, float32}};
}

/// Calls body(T{}, kernel, plan) for each case, having checked that it gets its algorithm.
template <class Body>
void for_each_algorithm(const Body& body) {
  for (const Case& each : algorithm_cases()) {
    CAPTURE(each.design.size);
    CAPTURE(each.max_value);
    const OwnedKernel kernel(each.design);
    const OwnedPlan plan(kernel, each.type(), {.max_value = each.max_value});
    CHECK(plan.view().algorithm() == each.algorithm);
    CHECK(plan.view().arithmetic() == each.arithmetic);
    with_sample_type(each.max_value,
                     [&](auto sample) { body(sample, kernel.view(), plan.view()); });
  }
}

}  // namespace jinc::test
