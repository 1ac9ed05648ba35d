#include <numeric>

#include "core/cases.hpp"
#include "jinc/stream.hpp"

namespace jinc::test {
namespace {

/// Noise as taps, with the symmetries asked for. No other algorithm has a short cut for it.
OwnedKernel rough_kernel(Random& random, Extent support, bool mirror_x, bool mirror_y) {
  // An even support leaves a column or a row of zeros.
  const Extent extent{support.width | 1, support.height | 1};
  std::vector<double> taps(extent.area());
  for (int y = 0; y < support.height; ++y) {
    for (int x = 0; x < support.width; ++x) {
      const int twin_x = mirror_x ? std::min(x, support.width - 1 - x) : x;
      const int twin_y = mirror_y ? std::min(y, support.height - 1 - y) : y;
      taps[y * extent.width + x] =
          twin_x == x && twin_y == y
              ? (random.unit() - 0.25) * 4 / static_cast<double>(support.area())
              : taps[twin_y * extent.width + twin_x];
    }
  }
  return {taps, extent};
}

template <Sample T>
void check_everywhere(KernelView kernel, const Plan& plan, const Image<T>& source,
                      StreamOptions options) {
  REQUIRE(plan.algorithm() == Algorithm::spectral);
  options.channels = source.channels;
  const Image<T> result = filtered(plan, source, options);
  CHECK(largest_error(
            result, reference_filter(source.samples, source.width, source.height, kernel, options),
            plan.max_value()) <= plan.error_bound());
  for (const Backend backend : usable_backends()) {
    options.backend = backend;
    CHECK(filtered(plan, source, options).samples == result.samples);
  }
}

TEST_CASE(
    "spectral plans convolve kernels of every symmetry, across segments, borders and channels") {
  Random random(20);
  for (int kind = 0; kind < 16; ++kind) {
    CAPTURE(kind);
    const OwnedKernel kernel =
        rough_kernel(random, {43 + kind / 4 % 2, 17 + kind / 8 + 2 * random.between(0, 3)},
                     kind % 2 == 1, kind / 2 % 2 == 1);
    const int max_value = std::array{255, 4095, 65535, 0}[(kind + kind / 4) % 4];
    with_sample_type(max_value, [&]<class T>(T) {
      const OwnedPlan plan(kernel, sample_type_of<T>, {.max_value = max_value});
      const StreamOptions options{.border = static_cast<Border>(random.between(0, 3)),
                                  .border_value = {1, 0, 1, 1},
                                  .decimation = random.between(1, 4)};
      check_everywhere<T>(kernel, plan, noise<T>(random, random.between(468, 476), 6, 1, max_value),
                          options);
      check_everywhere<T>(
          kernel, plan, noise<T>(random, random.between(1, 9), 40, random.between(1, 4), max_value),
          options);
    });
  }
}

TEST_CASE("the widest kernel uses long transforms, in several segments") {
  Random random(21);
  const OwnedKernel kernel = rough_kernel(random, {255, 9}, true, true);
  for (const int max_value : {1023, 65535}) {
    const OwnedPlan plan(kernel, SampleType::u16, {.max_value = max_value});
    check_everywhere(kernel, plan, noise<std::uint16_t>(random, 800, 2, 2, max_value), {});
  }
}

TEST_CASE("a spectral row does not depend on decimation, stripes, or the frame before") {
  Random random(22);
  const OwnedPlan owned(low_pass(25, 0.6, Window::hamming), SampleType::u16, {.max_value = 4095});
  const Plan& plan = owned;
  REQUIRE(plan.algorithm() == Algorithm::spectral);
  const Image<std::uint16_t> source = noise<std::uint16_t>(random, 500, 41, 1, 4095);
  Image<std::uint16_t> whole = filtered(plan, source);
  for (const int decimation : {2, 3, 5}) {
    Image<std::uint16_t> small = filtered(plan, source, {.decimation = decimation});
    int wrong = 0;
    for (int y = 0; y < small.height; ++y) {
      for (int x = 0; x < small.width; ++x)
        wrong += small.at(x, y) != whole.at(decimation * x, decimation * y);
    }
    CHECK(wrong == 0);
  }

  std::vector<std::byte> workspace(plan.workspace_size(source.width));
  Image<std::uint16_t> striped{source.width, source.height};
  for (int first = 0, rows = 1; first < source.height;
       first += rows, rows = std::min(rows + 2, source.height - first)) {
    REQUIRE(filter_stripe<std::uint16_t>(plan, source.view(), striped.view(), {first, rows}, {},
                                         workspace) == Status::ok);
  }
  CHECK(striped.samples == whole.samples);

  // Abandoned in the middle of a batch, then two whole frames.
  Stream<std::uint16_t> stream;
  REQUIRE(stream.init(plan, source.width, {}, workspace) == Status::ok);
  std::vector<std::uint16_t> streamed;
  const auto keep = [&](std::span<const std::uint16_t> row) {
    streamed.insert(streamed.end(), row.begin(), row.end());
  };
  for (int y = 0; y < plan.latency() + 2; ++y) stream.push(whole.row(y), keep);
  CHECK(streamed.size() == 2U * source.width);
  stream.reset();
  for (int frame = 0; frame < 2; ++frame) {
    streamed.clear();
    for (int y = 0; y < source.height; ++y) stream.push(source.row(y), keep);
    stream.finish(keep);
    CHECK(streamed == whole.samples);
  }
}

TEST_CASE(
    "dropping bands shrinks the workspace, and keeps the bound on the input that is worst for it") {
  const OwnedKernel kernel(low_pass(101, 0.1));
  const OwnedPlan owned(kernel, SampleType::u16, {.max_value = 16383});
  const Plan& plan = owned;
  REQUIRE(plan.algorithm() == Algorithm::spectral);
  const OwnedPlan hard_edged(low_pass(101, 0.1, Window::hamming), SampleType::u16,
                             {.max_value = 16383});
  CHECK(plan.workspace_size(1920) <
        0.7 * static_cast<double>(hard_edged.view().workspace_size(1920)));

  // The plan keeps the odd multiples of pi / 512 below its last band, so the rest of each row's
  // spectrum is what it gets wrong. The worst picture is white wherever that rest is positive.
  const int kept = 512 * detail::read_header(plan.table().data()).bands() / 8;
  constexpr int centre = 200;
  Image<std::uint16_t> source{412, 101};
  double exact = 0;
  double lost = 0;
  std::vector<double> cosines(1024);
  for (int i = 0; i < 1024; ++i) cosines[i] = std::cos(M_PI * i / 512);
  for (int y = 0; y < source.height; ++y) {
    std::vector<double> rest(source.width);
    for (int bin = kept + 1; bin < 512; bin += 2) {
      double gain = 0;
      for (int x = -50; x <= 50; ++x) gain += kernel.view()(x, y - 50) * cosines[bin * x & 1023];
      for (int x = 0; x < source.width; ++x)
        rest[x] += gain * cosines[bin * (x - centre) & 1023] / 256;
    }
    for (int x = 0; x < source.width; ++x) {
      source.at(x, y) = rest[x] > 0 ? 12000 : 4383;
      lost += std::abs(rest[x]);
      if (std::abs(x - centre) <= 50) exact += source.at(x, y) * kernel.view()(x - centre, y - 50);
    }
  }
  CHECK(0.5 + lost * 16383 / 2 <= plan.error_bound());
  CHECK(std::abs(filtered(plan, source).at(centre, 50) - exact) <= plan.error_bound());
}

TEST_CASE("anti-ringing on a spectral plan limits as on any other") {
  Random random(23);
  const Design design = low_pass(61, 0.3);
  const OwnedPlan fast(design, SampleType::u8, {.anti_ringing = 1});
  const OwnedPlan small(design, SampleType::u8, {.anti_ringing = 1, .least_memory = true});
  const OwnedPlan unlimited(design, SampleType::u8);
  REQUIRE(fast.view().algorithm() == Algorithm::spectral);
  REQUIRE(small.view().algorithm() == Algorithm::low_rank);
  for (const int channels : {1, 3}) {
    Image<std::uint8_t> blocks{90, 24, channels};
    for (std::size_t i = 0; i < blocks.samples.size(); ++i)
      blocks.samples[i] = (i / channels % 90 / 15 + i % channels) % 2 == 0 ? 40 : 200;
    const StreamOptions options{.decimation = channels};
    const Image<std::uint8_t> limited = filtered(small.view(), blocks, options);
    const std::vector<double> expected(limited.samples.begin(), limited.samples.end());
    CHECK(largest_error(filtered(fast.view(), blocks, options), expected, 255) <= 1);
    CHECK(largest_error(filtered(unlimited.view(), blocks, options), expected, 255) > 5);
  }
}

/// Every output is NaN where the kernel's square has a sample that is not finite, and elsewhere
/// within the bound of the largest magnitude in that square.
void check_locally(KernelView kernel, const Plan& plan, Image<float> source) {
  REQUIRE(plan.algorithm() == Algorithm::spectral);
  const int radius = plan.latency();
  const std::vector<double> exact =
      reference_filter(source.samples, source.width, source.height, kernel);
  for (const Backend backend : usable_backends()) {
    Image<float> result = filtered(plan, source, {.backend = backend});
    int wrong = 0;
    for (int y = 0; y < source.height; ++y) {
      for (int x = 0; x < source.width; ++x) {
        float largest = 0;
        for (int j = std::max(0, y - radius); j <= std::min(source.height - 1, y + radius); ++j) {
          for (int i = std::max(0, x - radius); i <= std::min(source.width - 1, x + radius); ++i) {
            largest = std::isnan(source.at(i, j)) ? HUGE_VALF
                                                  : std::max(largest, std::abs(source.at(i, j)));
          }
        }
        const double error = std::abs(result.at(x, y) - exact[y * source.width + x]);
        wrong += std::isinf(largest) ? !std::isnan(result.at(x, y))
                                     : !(error <= plan.error_bound() * largest);
      }
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("a NaN, an infinity or a highlight reaches only the outputs whose kernel covers it") {
  Random random(24);
  const OwnedKernel kernel(low_pass(25, 0.8, Window::kaiser));
  const OwnedPlan plan(kernel, SampleType::f32);
  for (const float outlier : {std::nanf(""), -HUGE_VALF, 1e30F, 3e9F, 1e6F}) {
    CAPTURE(outlier);
    Image<float> source = noise<float>(random, 90, 30, 1, 0);
    source.at(40, 14) = source.at(89, 0) = outlier;
    // Black beside detail stays exactly black, and faint detail keeps its precision.
    for (int y = 0; y < source.height; ++y) {
      for (int x = 0; x < 20; ++x) source.at(x, y) *= y < 15 ? 0 : 1e-12F;
    }
    check_locally(kernel, plan, source);
  }
}

TEST_CASE("a float plan drops bands only while the picture's range allows") {
  Random random(25);
  const OwnedKernel kernel(low_pass(81, 0.6));
  const OwnedPlan plan(kernel, SampleType::f32, {.tolerance = 1000});
  REQUIRE(detail::read_header(plan.view().table().data()).bands() < detail::all_bands);
  Image<float> source = noise<float>(random, 90, 46, 1, 0);
  for (float& sample : source.samples) sample += 2;
  // It enters the kernel in the middle of a batch.
  source.at(2, 42) = 1e7F;
  check_locally(kernel, plan, source);
}

}  // namespace
}  // namespace jinc::test
