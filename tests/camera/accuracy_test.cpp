// Every format against the double-precision convolution of each of its components.
#include <doctest/doctest.h>

#include "camera/frame_model.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace camera_test;

namespace {

/// What a sample stands for, which is what gets filtered: light, a colour difference that is 0 for
/// grey, or transparency that is 0 for opaque.
struct Meaning {
  int zero = 0;
  int sign = 1;

  Meaning(Role role, int bits) {
    if (role == Role::chroma) zero = 128 << (bits - 8);
    if (role == Role::alpha) zero = (1 << bits) - 1, sign = -1;
  }
  int of(int sample) const { return sign * (sample - zero); }
  double sample_for(double value) const { return zero + sign * value; }
};

/// From the input sample that decimation keeps to where the output's first sample belongs.
double shift_of(const Run& run, const CameraOptions& options) {
  const double corner = options.centered ? 0.5 * (options.decimation - 1) : 0;
  return (corner + options.decimation * run.origin - run.origin) / run.step;
}

std::vector<double> exact_result(const CameraOptions& options, const Frame& input,
                                 const Grid& grid) {
  const Meaning meaning(grid.role, input.format.bits);
  std::vector<int> values;
  for (int y = 0; y < grid.y.count; ++y) {
    for (int x = 0; x < grid.x.count; ++x) values.push_back(meaning.of(input.get(grid, x, y)));
  }
  Design design = options.design;
  design.sampling = {grid.x.step, grid.y.step, shift_of(grid.x, options),
                     shift_of(grid.y, options)};
  const OwnedKernel designed(design);
  // The border and the offset are grey and opaque, so they add only light.
  const bool is_light = grid.role == Role::brightness;
  const auto outside = static_cast<float>(is_light ? options.border_value : 0);
  std::vector<double> result = test::reference_filter(
      values, grid.x.count, grid.y.count,
      options.kernel.taps.empty() ? designed.view() : KernelView(options.kernel),
      {1, options.border, {outside}, options.decimation});
  for (double& value : result) value = meaning.sample_for(value + (is_light ? options.offset : 0));
  return result;
}

void check_accuracy(const CameraOptions& options, int width, int height) {
  Frame input(options.format, width, height, height % 3);
  input.fill_with_noise(width * height);
  const Frame output = filtered(options, input, width % 3);
  CHECK(output.padding_is_intact());
  const std::vector<Grid> input_grids = input.grids(options.interlaced);
  auto from = input_grids.begin();
  for (const Grid& grid : output.grids(options.interlaced)) {
    const Grid& source = *from++;
    if (grid.x.count == 0 || grid.y.count == 0) continue;
    const std::vector<double> exact = exact_result(options, input, source);
    const int columns = decimated_size(source.x.count, options.decimation);
    double worst = 0;
    for (int y = 0; y < grid.y.count; ++y) {
      for (int x = 0; x < grid.x.count; ++x) {
        const double wanted =
            std::clamp<double>(exact.at(y * columns + x), 0, input.format.max_value());
        worst = std::max(worst, std::abs(output.get(grid, x, y) - wanted));
      }
    }
    CHECK(worst < 1);
  }
}

}  // namespace

TEST_CASE("every format is within 1 of the exact result, at any size and with any options") {
  test::Random random(5);
  const std::vector<Backend> backends = test::usable_backends();
  for (const NamedFormat& named : distinct_formats()) {
    for (int trial = 0; trial < 16; ++trial) {
      const int decimation = trial < 8 ? 1 : random.between(2, trial < 14 ? 4 : 16);
      // Size 15 registers without a tilt, which the reference has not; geometry_test has the rest.
      const int size = decimation == 1 ? 2 * random.between(1, 6) + 1 : 15;
      const CameraOptions options{
          .format = named.format,
          .design =
              test::low_pass(size, decimation == 1 ? 0.15 + 0.8 * random.unit() : 1.0 / decimation),
          .border = static_cast<Border>(trial % 4),
          .border_value = random.between(0, named.format.max_value()),
          .decimation = decimation,
          .centered = random.between(0, 1) == 1,
          .interlaced = random.between(0, 2) == 0 && named.format.layout != PixelLayout::bayer,
          .unpack = random.between(0, 3) == 0,
          .backend = backends[trial % backends.size()]};
      const bool tiny = trial % 3 == 0;
      const int width = random.between(1, tiny ? 5 : 90);
      const int height = random.between(1, tiny ? 5 : 24);
      INFO(doctest::String(named.name), ", trial ", trial, ", ", width, "x", height);
      check_accuracy(options, width, height);
    }
  }
}

TEST_CASE("a filter that removes flat areas leaves chroma neutral and alpha opaque") {
  static constexpr double laplacian[] = {0, 0.1, 0, 0.1, -0.4, 0.1, 0, 0.1, 0};
  CameraOptions options{.format = {PixelLayout::planar_alpha, 10, Packing::plain, 2, 2},
                        .design = test::low_pass(9, 0.3),
                        .offset = 300};
  options.design.lower_cutoff = Cutoff::nyquist(0.1);
  for (const Band band : {Band::low_pass, Band::high_pass, Band::band_pass, Band::unsharp}) {
    options.design.band = band;
    check_accuracy(options, 20, 12);
  }
  options.kernel = {laplacian, {3, 3}};
  check_accuracy(options, 20, 12);
}

TEST_CASE("grey stays grey and opaque stays opaque, whatever the taps sum to") {
  static constexpr double gains[][3] = {{0.2, 0.5, 0.2}, {64, 128, 64}, {-1, 0.5, 0}, {1, -2, 1}};
  for (const int bits : {8, 10, 16}) {
    Frame input({PixelLayout::planar_alpha, bits, Packing::plain, 2, 2}, 9, 6);
    const auto for_each_resting_sample = [&](auto visit) {
      for (const Grid& grid : input.grids()) {
        for (int i = 0; grid.role != Role::brightness && i < grid.x.count * grid.y.count; ++i) {
          visit(grid, i % grid.x.count, i / grid.x.count, Meaning(grid.role, bits).zero);
        }
      }
    };
    for_each_resting_sample(
        [&](const Grid& grid, int x, int y, int v) { input.set(grid, x, y, v); });
    const auto check = [&](const CameraOptions& options) {
      const Frame output = filtered(options, input);
      for_each_resting_sample(
          [&](const Grid& grid, int x, int y, int v) { REQUIRE(output.get(grid, x, y) == v); });
      if (options.anti_ringing == 0) check_accuracy(options, 11, 7);
    };
    Design unscaled = test::low_pass(5, 0.5);
    unscaled.normalize = false;
    check({.format = input.format, .design = unscaled});
    check({.format = input.format, .design = unscaled, .anti_ringing = 0.5});
    unscaled.band = Band::high_pass;
    check({.format = input.format, .design = unscaled, .border = Border::constant});
    for (const auto& taps : gains) check({.format = input.format, .kernel = {taps, {3, 1}}});
  }
}

TEST_CASE("a kernel of the caller's is used as given on every component") {
  static constexpr double taps[] = {0.1, 0.2, 0.05, 0, 0.4, -0.1, 0.15, 0, 0.1};
  for (const char* name : {"nv12", "yuyv", "sgrbg12p"}) {
    for (const int decimation : {1, 5}) {
      check_accuracy(
          {.format = find_format(name).value(), .kernel = {taps, {3, 3}}, .decimation = decimation},
          31, 25);
    }
  }
}

TEST_CASE("anti-ringing removes the overshoot of luma and chroma") {
  Frame input(find_format("nv12").value(), 40, 4);
  for (const Grid& grid : input.grids()) {
    for (int i = 0; i < grid.x.count * grid.y.count; ++i) {
      const int x = i % grid.x.count;
      input.set(grid, x, i / grid.x.count, 2 * x < grid.x.count ? 50 : 200);
    }
  }
  for (const double strength : {0, 1}) {
    const Frame output = filtered(
        {.format = input.format, .design = test::low_pass(21, 0.3), .anti_ringing = strength},
        input);
    for (const Grid& grid : output.grids()) {
      int peak = 0;
      for (int x = 0; x < grid.x.count; ++x) peak = std::max(peak, output.get(grid, x, 0));
      CHECK((peak > 200) == (strength == 0));
    }
  }
}
