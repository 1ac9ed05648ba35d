#include <cstdlib>
#include <set>

#include "support/images.hpp"

namespace jinc::test {
namespace {

OwnedKernel random_design(Random& random) {
  const int radius = random.between(0, 2) == 0 ? random.between(8, 32) : random.between(0, 8);
  const double narrow = std::min(1.0, (2 + 5 * random.unit()) / (radius + 1));
  Design design =
      low_pass(2 * radius + 1, random.between(0, 2) == 0 ? 0.02 + 0.98 * random.unit() : narrow);
  if (random.between(0, 1) == 0) design.window = static_cast<Window>(random.between(0, 5));
  if (random.between(0, 5) == 0) design.shape = Shape::square;
  design.normalize = random.between(0, 5) != 0;
  if (random.between(0, 4) == 0) design.band = static_cast<Band>(random.between(1, 3));
  design.lower_cutoff = Cutoff::nyquist(design.cutoff.fraction() / 2);
  if (random.between(0, 5) == 0 && radius > 1) {
    design.sampling = {random.between(1, 2), random.between(1, 2), random.between(-6, 6) / 4.0,
                       random.between(-6, 6) / 4.0};
  }
  return OwnedKernel(design);
}

/// Dense or sparse, and sometimes in coarse steps or with a large gain.
OwnedKernel random_taps(Random& random) {
  const Extent extent{2 * random.between(0, 6) + 1, 2 * random.between(0, 6) + 1};
  const int style = random.between(0, 3);
  std::vector<double> taps(extent.area());
  for (double& tap : taps) {
    tap = (random.unit() - 0.3) * (style == 3 ? 100 : 4) / static_cast<double>(taps.size());
    if (style == 1 && random.between(0, 9) != 0) tap = 0;
    if (style == 2) tap = random.between(-2, 4) / 16.0;
  }
  return {taps, extent};
}

template <Sample T>
Algorithm check_random_case(Random& random, int max_value) {
  const OwnedKernel kernel =
      random.between(0, 4) == 0 ? random_taps(random) : random_design(random);
  const double offset = max_value != 0 && random.between(0, 3) == 0 ? (max_value + 1) >> 1 : 0;
  const double tolerance = random.between(0, 3) == 0 ? random.between(2, 20) : 1;
  const OwnedPlan owned(kernel, sample_type_of<T>,
                        {.max_value = max_value,
                         .offset = offset,
                         .tolerance = tolerance,
                         .least_memory = random.between(0, 7) == 0});
  REQUIRE(owned.status() == Status::ok);
  const Plan& plan = owned;
  CAPTURE(doctest::String(name(plan.algorithm())));
  CAPTURE(doctest::String(name(plan.arithmetic())));

  // Wide frames span several tiles; tall ones go round the ring.
  const bool wide = random.between(0, 7) == 0;
  const int width = wide ? random.between(300, 1500) : random.between(1, 70);
  const int height = wide ? random.between(1, 2)
                          : random.between(1, std::min(plan.extent().height + 12, 500 / width + 3));
  StreamOptions options{.channels = random.between(0, 1) == 0 ? 1 : random.between(2, 4),
                        .border = static_cast<Border>(random.between(0, 3))};
  for (float& value : options.border_value)
    value = static_cast<float>(random.between(0, std::max(max_value, 1)));
  if (random.between(0, 2) == 0) options.decimation = random.between(2, random.between(2, 16));
  const Image<T> source = noise<T>(random, width, height, options.channels, max_value);
  const std::vector<double> exact =
      reference_filter(source.samples, width, height, kernel, options);

  double magnitude = 0;
  for (const double tap : kernel.view().taps) magnitude += std::abs(tap);
  CHECK(plan.error_bound() < tolerance * (max_value == 0 ? 1e-5 * std::max(1.0, magnitude) : 1));
  std::vector<T> first;
  for (const Backend backend : usable_backends()) {
    CAPTURE(doctest::String(name(backend)));
    options.backend = backend;
    const Image<T> result = filtered(plan, source, options);
    CHECK(largest_error(result, exact, max_value, offset) <= plan.error_bound());
    if (first.empty()) first = result.samples;
    if (max_value != 0) CHECK(result.samples == first);
  }
  return plan.algorithm();
}

TEST_CASE("random kernels, frames and options stay within the plan's bound on every back end") {
  const char* wanted = std::getenv("JINC_PROPERTY_CASES");
  const int cases = wanted != nullptr ? std::atoi(wanted) : 400;
  std::set<Algorithm> seen;
  for (int seed = 0; seed < cases; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    constexpr int max_values[] = {255, 255, 255, 100, 1, 1023, 4095, 16383, 40000, 65535, 0, 0};
    const int max_value = max_values[random.between(0, 11)];
    with_sample_type(max_value,
                     [&]<class T>(T) { seen.insert(check_random_case<T>(random, max_value)); });
  }
  CHECK(seen.size() == 5);
}

}  // namespace
}  // namespace jinc::test
