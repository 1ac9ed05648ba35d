// Whole chains against the double-precision model, and the accuracy that the manual states.
#include <cstdlib>

#include "pipeline/exact_chain.hpp"
#include "resample/random_resize.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

// Neither is symmetric, so a flipped or shifted row shows. The first sums to 0.96.
constexpr double uneven[] = {0.02, 0.1,  0.05, 0,     -0.03, 0.1,  0.2, 0.25,
                             0.05, 0.04, 0,    -0.02, 0.1,   0.07, 0.03};
constexpr double edges[] = {0.1, 0, -0.2, 0.15, -0.05};

/// In levels of the destination. Colour counts in proportion to the least alpha.
double largest_error(const PipelineOptions& options, const Frame& input, const Frame& output) {
  std::vector<double> opacity;
  const std::vector<Channel> exact = exact_chain(options, input, &opacity);
  const double faintest = opacity.empty() ? 1 : *std::min_element(opacity.begin(), opacity.end());
  const std::vector<Channel> got = output.channels();
  double largest = 0;
  for (std::size_t c = 0; c < got.size(); ++c) {
    const auto [zero, span, top] = output.scale(c);
    for (std::size_t i = 0; i < got[c].values.size(); ++i) {
      const double wanted = exact[c].values[i];
      const double clipped =
          top == 0 ? wanted : std::clamp(wanted, -zero / span, (top - zero) / span);
      const double error = std::abs(got[c].values[i] - clipped) * span;
      if (!(error <= largest))
        largest = std::max(largest, error * (got[c].role == Role::alpha ? 1 : faintest));
      REQUIRE(!std::isnan(error));
    }
  }
  return largest;
}

/// Returns the pipeline's bound.
double check_chain(PipelineOptions options, FrameSize size, unsigned seed = 1) {
  options.source_size = size;
  Frame input(options.source, size);
  input.fill_with_noise(seed);
  const OwnedPipeline pipeline(options);
  REQUIRE(pipeline.status() == Status::ok);
  const Frame output = run(pipeline, input);
  CHECK(largest_error(options, input, output) <= pipeline.view().error_bound() + 1e-9);

  // Floats that came as floats may differ in their last bits.
  if (options.source.encoding != Encoding::float32) {
    options.backend = test::usable_backends()[seed % test::usable_backends().size()];
    CHECK(run(options, input).bytes == output.bytes);
  }
  return pipeline.view().error_bound();
}

PipelineOptions random_options(test::Random& random, const FrameFormat& from,
                               const FrameFormat& to) {
  PipelineOptions options{.source = from, .destination = to};
  options.interlaced = random.between(0, 3) == 0;
  const int filter = random.between(0, 5);
  if (filter == 0) return options;
  const Scale scale = Frame(from, {1, 1}).scale(0);
  // RGB565 is filtered as 8 bits.
  const auto sample = [&](double value) {
    if (scale.largest == 0) return value;
    return std::round(scale.largest < 64 ? 255 * value : scale.zero + scale.span * value);
  };
  options.linear = random.between(0, 2) == 0;
  options.transfer = random.between(0, 2) == 0 ? Transfer::bt709 : Transfer::srgb;
  options.border = static_cast<Border>(random.between(0, scale.largest == 31 ? 2 : 3));
  options.border_value = sample(0.5);
  if (filter == 1) {
    options.design = test::low_pass(9, 0.24);
    return options;
  }
  options.kernel =
      filter == 2 && scale.largest != 31 ? KernelView{edges, {1, 5}} : KernelView{uneven, {5, 3}};
  if (options.kernel.extent.width == 1) options.offset = sample(0.5);
  options.decimation = std::max(1, random.between(-1, 3));
  return options;
}

}  // namespace

TEST_CASE(
    "every pair of formats is within its bound of the model, and the same on every back end") {
  const char* rounds = std::getenv("JINC_PIPELINE_ROUNDS");
  test::Random random(11);
  for (int round = 0; round < (rounds == nullptr ? 1 : std::atoi(rounds)); ++round) {
    for (const auto& from : varied_formats()) {
      for (const auto& to : varied_formats()) {
        const PipelineOptions options = random_options(random, from.second, to.second);
        const FrameSize size{random.between(1, 9), random.between(1, 11)};
        INFO(doctest::String(from.first), " to ", doctest::String(to.first), ", ", size.width, "x",
             size.height, ", ", options.kernel.taps.size(), " taps, size ", options.design.size,
             ", by ", options.decimation, ", linear ", options.linear, ", interlaced ",
             options.interlaced, ", border ", static_cast<int>(options.border));
        check_chain(options, size, random.between(0, 1000));
      }
    }
  }
}

TEST_CASE("a resize between any two formats is within its bound of the model") {
  const char* rounds = std::getenv("JINC_PIPELINE_ROUNDS");
  test::Random random(12);
  const auto& formats = varied_formats();
  for (int left = 150 * (rounds == nullptr ? 1 : std::atoi(rounds)); left > 0; --left) {
    const auto& from = formats[left % formats.size()];
    const auto& to = left % 4 == 0 ? from : formats[random.between(0, std::ssize(formats) - 1)];
    PipelineOptions options{.source = from.second,
                            .source_size = {random.between(1, 14), random.between(1, 14)},
                            .destination = to.second,
                            .interlaced = random.between(0, 3) == 0};
    choose_resize(random, options);
    // The model has neither bars nor the bound's exception for anti-ringing.
    if (options.resize->fit == Fit::contain) options.resize->fit = Fit::stretch;
    options.resize->anti_ringing = 0;
    INFO(doctest::String(from.first), " to ", doctest::String(to.first), ", linear ",
         options.linear, ", interlaced ", options.interlaced, describe_resize(options));
    check_chain(options, options.source_size, random.between(0, 1000));
  }
}

TEST_CASE("the usual chains keep the bounds of the manual, on rows longer than any vector") {
  const struct {
    const char* from;
    const char* to;
    bool linear;
    double bound;
  } chains[] = {
      {"nv12", "nv12", false, 1},     {"rgb24", "bgra", false, 1},   {"rgba", "rgba", false, 1},
      {"rgb565", "rgb565", false, 1}, {"y10p", "grey", false, 1},    {"p010", "rgb24", false, 1},
      {"grey", "y16", false, 1},      {"rgb24", "rgb24", true, 1},   {"rgb48", "rgb48", true, 1.3},
      {"rgba", "rgba", true, 1},      {"nv12", "nv12", true, 1},     {"yuyv", "grey", false, 1.2},
      {"rgb24", "grey", false, 1.4},  {"rgb24", "i420", false, 1.8}, {"nv12", "rgb24", false, 3.5},
      {"yuyv", "rgb24", false, 3.5}};
  for (const auto& chain : chains) {
    INFO(doctest::String(chain.from), " to ", doctest::String(chain.to), ", linear ", chain.linear);
    const PipelineOptions options{.source = named(chain.from),
                                  .destination = named(chain.to),
                                  .design = test::low_pass(11, 0.5),
                                  .linear = chain.linear};
    const double bound = check_chain(options, {277, 7}, 1);

    CHECK(bound <= chain.bound);
  }
}

TEST_CASE("a larger tolerance is kept by the whole chain") {
  for (const char* to : {"p010", "rgb48", "y12"}) {
    const PipelineOptions options{.source = named("p010"),
                                  .destination = named(to),
                                  .design = test::low_pass(21, 0.3),
                                  .tolerance = 16};
    const double bound = check_chain(options, {30, 24});
    CHECK(bound <= 16);
    PipelineOptions strict = options;
    strict.tolerance = 1;
    CHECK(check_chain(strict, {4, 4}) < bound);
  }
}

TEST_CASE("channels that are no colours are filtered apart, however many") {
  for (const int channels : {2, 3, 4, 5, 8, 9}) {
    for (const ExtraChannel extra :
         {ExtraChannel::none, ExtraChannel::alpha_last, ExtraChannel::alpha_first}) {
      CAPTURE(channels);
      FrameFormat from = named("grey");
      from.channels = channels;
      from.extra = extra;
      FrameFormat to = from;
      to.pixels = {PixelLayout::grey, 16, Packing::big_endian};
      check_chain({.source = from, .destination = from, .kernel = {uneven, {5, 3}}}, {7, 6});
      check_chain({.source = to, .destination = from, .kernel = {uneven, {3, 5}}, .decimation = 2},
                  {7, 6});
      check_chain({.source = from, .destination = to}, {7, 6});
    }
  }
}

TEST_CASE("chroma alone moves between any two grids, on every back end") {
  for (int pair = 0; pair < 18 * 18; pair += 5) {
    const auto format = [](int grid, int bits) {
      FrameFormat yuv = named("yuv444p");
      yuv.pixels = {PixelLayout::planar, bits,
                    Packing::plain,      1 << grid % 3,
                    1 + grid / 3 % 2,    static_cast<Siting>(grid / 6)};
      return yuv;
    };
    CAPTURE(pair);
    const int bits = pair % 4 == 0 ? 12 : 8;
    const PipelineOptions options{.source = format(pair / 18, bits),
                                  .destination = format(pair % 18, bits),
                                  .interlaced = pair % 3 == 0};
    CHECK(check_chain(options, {pair % 18 == 2 ? 530 : 141, 5}, pair) < 1.2);
  }
}

TEST_CASE("linear light at 16 bits is within 1 where white and black meet") {
  PipelineOptions options{.source = named("y16"),
                          .source_size = {40, 30},
                          .destination = named("y16"),
                          .design = test::low_pass(11, 0.7),
                          .linear = true};
  Frame input(options.source, options.source_size);
  test::Random random(3);
  input.paint([&](const Channel&, std::size_t, double, double) {
    return random.between(0, 6) == 0 ? 1 : 0.1 * random.unit();
  });
  CHECK(largest_error(options, input, run(options, input)) < 1);
}

TEST_CASE("the builder has room for the graph of every pair of formats") {
  // Without NDEBUG it asserts that; here it is also seen from what it has used.
  for (const auto& from : varied_formats()) {
    for (const auto& to : varied_formats()) {
      for (const int variant : {0, 1, 2, 3}) {
        PipelineOptions options{.source = from.second,
                                .source_size = {5, 5},
                                .destination = to.second,
                                .design = test::low_pass(5, 0.5),
                                .decimation = 2,
                                .interlaced = true,
                                .linear = variant % 2 == 1};
        if (variant > 1) options.design.band = Band::high_pass;
        detail::PlannedPipeline counted;
        REQUIRE(detail::plan_pipeline(counted, options) == Status::ok);
        const detail::GraphCounts used = counted.graph.used;
        const detail::GraphCounts room = detail::largest_graph;
        REQUIRE((used.stages <= room.stages && used.steps <= room.steps &&
                 used.scratch_rows <= room.scratch_rows && used.settings <= room.settings &&
                 counted.component_count <= detail::max_components));
      }
    }
  }
}
