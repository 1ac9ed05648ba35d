#include "core/cases.hpp"

namespace jinc::test {
namespace {

TEST_CASE("a tolerance buys fewer terms, is kept, and leaves every flat level exact") {
  Random random(30);
  for (const Design& design :
       {low_pass(21, 0.5), low_pass(41, 0.25), low_pass(61, 0.3, Window::hamming)}) {
    const OwnedKernel kernel(design);
    for (const int max_value : {255, 4095, 65535}) {
      for (const double tolerance : {8.0, 4096.0}) {
        CAPTURE(design.size);
        CAPTURE(max_value);
        CAPTURE(tolerance);
        const OwnedPlan owned(kernel, SampleType::u16,
                              {.max_value = max_value, .tolerance = tolerance});
        const Plan& plan = owned;
        CHECK(plan.error_bound() < tolerance);
        const Image<std::uint16_t> source = noise<std::uint16_t>(random, 40, 5, 1, max_value);
        CHECK(largest_error(filtered(plan, source), reference_filter(source.samples, 40, 5, kernel),
                            max_value) <= plan.error_bound());
        int wrong = 0;
        for (const int level : {0, 1, max_value / 3, max_value / 2, max_value - 1, max_value}) {
          const Image<std::uint16_t> flat{
              70, 1, 1, std::vector<std::uint16_t>(70, static_cast<std::uint16_t>(level))};
          wrong += filtered(plan, flat).samples != flat.samples;
        }
        CHECK(wrong == 0);
      }
    }
  }
  // 8 levels of 12 bits are as coarse as half a level of 8.
  const OwnedPlan bytes(low_pass(21, 0.48), SampleType::u8);
  const OwnedPlan strict(low_pass(21, 0.48), SampleType::u16, {.max_value = 4095});
  const OwnedPlan loose(low_pass(21, 0.48), SampleType::u16, {.max_value = 4095, .tolerance = 8});
  CHECK(loose.view().rank() == bytes.view().rank());
  CHECK(strict.view().rank() > 2 * bytes.view().rank());
}

TEST_CASE("least memory keeps to a ring of samples, and a small tile") {
  for (const int size : {11, 21, 61, 255}) {
    const Design design = low_pass(size, std::min(1.0, 20.0 / size), Window::kaiser);
    const OwnedPlan fast(design, SampleType::u16, {.max_value = 1023});
    const OwnedPlan small(design, SampleType::u16, {.max_value = 1023, .least_memory = true});
    CHECK(small.view().workspace_size(8000) < fast.view().workspace_size(8000));
    CHECK(small.view().workspace_size(8000) < 2U * 8000 * (size + 2) * 11 / 10);
  }
}

TEST_CASE("reproducible float plans give the same bits on every back end") {
  Random random(31);
  const Image<float> source = noise<float>(random, 150, 9, 2, 0);
  for (const Design& design : {low_pass(7, 0.5), shifted(low_pass(3, 0.9)), low_pass(61, 0.15)}) {
    for (const double tolerance : {0.05, 80.0}) {
      const OwnedKernel kernel(design);
      std::vector<std::uint32_t> table(plan_table_size(kernel.view().extent));
      std::vector<double> scratch(plan_scratch_size(kernel.view().extent));
      const Plan plan = detail::make_plan(
          {kernel, SampleType::f32, {.tolerance = tolerance}, {.reproducible = true}}, table,
          scratch);
      if (tolerance > 1) CHECK(plan.arithmetic() == Arithmetic::float32);
      const Image<float> result = filtered(plan, source, {.backend = Backend::scalar});
      CHECK(largest_error(result, reference_filter(source.samples, 150, 9, kernel, {.channels = 2}),
                          0) <= plan.error_bound());
      for (const Backend backend : usable_backends())
        CHECK(filtered(plan, source, {.backend = backend}).samples == result.samples);
    }
  }
}

}  // namespace
}  // namespace jinc::test
