// Faults that other resizers have shipped. The program's tests have the rounding of sizes, and
// golden_test.cpp has the same pixels on every CPU.
#include <numeric>

#include "pipeline/model_frame.hpp"
#include "resample/exact_ewa.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

Frame resized(const Frame& input, FrameSize size, Resize resize = {}, bool interlaced = false) {
  return run({.destination_size = size, .interlaced = interlaced, .resize = resize}, input);
}

struct Moments {
  double x = 0, y = 0, spread_x = 0, spread_y = 0;
};

/// Of a channel's values above those at its corner, in pixels. With `cell`, of one sample in each
/// `cell` of samples, the one at `phase`.
Moments moments_of(const Channel& channel, FrameSize cell = {1, 1}, FrameSize phase = {}) {
  double mass = 0;
  Moments m;
  for (int j = phase.height; j < channel.y.count; j += cell.height) {
    for (int i = phase.width; i < channel.x.count; i += cell.width) {
      const double value = channel.at(i, j) - channel.at(0, 0);
      const double x = channel.x.position(i), y = channel.y.position(j);
      mass += value;
      m = {m.x + value * x, m.y + value * y, m.spread_x + value * x * x,
           m.spread_y + value * y * y};
    }
  }
  const double x = m.x / mass, y = m.y / mass;
  return {x, y, std::sqrt(m.spread_x / mass - x * x), std::sqrt(m.spread_y / mass - y * y)};
}

constexpr FrameSize blob_size{120, 112};
constexpr double blob_x = 57.3, blob_y = 52.9, blob_spread = 9;

Frame blob(const FrameFormat& format) {
  Frame frame(format, blob_size);
  frame.paint([](const Channel& channel, std::size_t, double x, double y) {
    const double r = std::hypot(x - blob_x, y - blob_y) / blob_spread;
    return (channel.is_chroma() ? -0.3 : 0.2) + 0.6 * std::exp(-r * r / 2);
  });
  return frame;
}

/// The edges of the two pictures coincide.
void check_centroid(const Moments& found, FrameSize size) {
  CHECK(std::abs(found.x - ((blob_x + 0.5) * size.width / blob_size.width - 0.5)) < 0.02);
  CHECK(std::abs(found.y - ((blob_y + 0.5) * size.height / blob_size.height - 0.5)) < 0.02);
}

constexpr FrameSize down_and_up[] = {{52, 44}, {173, 151}};

int largest_difference(const Channel& a, const Channel& b, int left = 0, int top = 0) {
  double most = 0;
  for (int j = 0; j < a.y.count; ++j) {
    for (int i = 0; i < a.x.count; ++i)
      most = std::max(most, std::abs(a.at(i, j) - b.at(left + i, top + j)));
  }
  return static_cast<int>(std::lround(255 * most));
}

}  // namespace

TEST_CASE("no half-pixel shift: a blob stays put, and a mirrored picture comes out mirrored") {
  for (const FrameSize size : down_and_up) {
    check_centroid(moments_of(resized(blob(named("y12")), size).channels()[0]), size);
    Frame input(named("grey"), {61, 47});
    input.fill_with_noise(1);
    Frame turned = input;
    std::reverse(turned.bytes.begin(), turned.bytes.end());
    Frame output = resized(turned, size);
    std::reverse(output.bytes.begin(), output.bytes.end());
    CHECK(largest_difference(output.channels()[0], resized(input, size).channels()[0]) <= 1);
  }
}

TEST_CASE("positions do not drift along a row of 100,000") {
  const OwnedPipeline pipeline(
      {.source_size = {100000, 1}, .destination_size = {70001, 1}, .resize = Resize{}});
  test::Random random(2);
  const auto input = test::noise<std::uint8_t>(random, 100000, 1, 1, 255);
  test::Image<std::uint8_t> output{70001, 1};
  std::vector<std::byte> workspace(pipeline.view().workspace_size());
  REQUIRE(pipeline.view().run(detail::as_frame(input.view()), detail::as_frame(output.view()),
                              workspace) == Status::ok);
  test::ExactAxis end = test::ExactAxis::whole(100000, 70001);
  end.first = end.position(70001 - 300);
  end.output = 300;
  const auto exact = test::exact_resize(input.samples, test::ExactKernel("lanczos-sharp"), end,
                                        test::ExactAxis::whole(1, 1));
  const test::Image<std::uint8_t> last{
      300, 1, 1, {output.samples.end() - 300, output.samples.end()}};
  CHECK(test::largest_error(last, exact, 255) < 1);
}

TEST_CASE("chroma stays on its luma, for each siting, in fields, and on the way to another grid") {
  for (const Siting siting : {Siting::centered, Siting::left, Siting::top_left}) {
    FrameFormat format = named("yuv420p12");
    format.pixels.siting = siting;
    for (const FrameSize size : down_and_up) {
      for (const Channel& channel : resized(blob(format), size).channels())
        check_centroid(moments_of(channel), size);
    }
    const FrameSize size = down_and_up[static_cast<int>(siting) % 2];
    for (const Channel& channel : resized(blob(format), size, {}, true).channels()) {
      for (const int field : {0, 1}) check_centroid(moments_of(channel, {1, 2}, {0, field}), size);
    }
    const Frame other =
        run({.destination = named("yuv422p12"), .destination_size = size, .resize = Resize{}},
            blob(format));
    for (const Channel& channel : other.channels()) check_centroid(moments_of(channel), size);
  }
}

TEST_CASE("the colours of a mosaic stay on each other, and apart") {
  for (const FrameSize size : down_and_up) {
    const Channel mosaic = resized(blob(named("srggb12p")), size).channels()[0];
    for (int cell = 0; cell < 4; ++cell)
      check_centroid(moments_of(mosaic, {2, 2}, {cell % 2, cell / 2}), size);

    const auto level = [](const Channel&, std::size_t, double x, double y) {
      return 0.1 + 0.2 * std::fmod(x, 2) + 0.4 * std::fmod(y, 2);
    };
    Frame flat(named("sgrbg8"), {37, 29});
    Frame wanted(flat.format, size);
    flat.paint(level);
    wanted.paint(level);
    CHECK(resized(flat, size).bytes == wanted.bytes);
  }
}

TEST_CASE("every flat level stays, in samples and in light, with and without alpha") {
  for (const char* format : {"grey", "ya8"}) {
    for (const bool linear : {false, true}) {
      Frame input(named(format), {13, 7});
      const OwnedPipeline pipeline({.source = input.format,
                                    .source_size = input.size,
                                    .destination_size = {7, 11},
                                    .linear = linear,
                                    .resize = Resize{}});
      int wrong = 0;
      for (int level = 1; level < 256; ++level) {
        std::ranges::fill(input.bytes, static_cast<std::byte>(level));
        for (const std::byte sample : run(pipeline.view(), input).bytes)
          wrong += sample != static_cast<std::byte>(level) ? 1 : 0;
      }
      CHECK(wrong == 0);
    }
  }
}

TEST_CASE("8000x6000 reduces to 16x12 and to 1x1, row by row and in little memory") {
  // A ramp down the picture, and a fine pattern that must vanish.
  std::vector<std::byte> row(8000);
  for (const FrameSize size : {FrameSize{16, 12}, {1, 1}}) {
    const OwnedPipeline pipeline(
        {.source_size = {8000, 6000}, .destination_size = size, .resize = Resize{}});
    REQUIRE(pipeline.status() == Status::ok);
    CHECK(pipeline.view().error_bound() < 1);
    CHECK(pipeline.view().workspace_size() < 256 * 1024);
    std::vector<std::byte> workspace(pipeline.view().workspace_size());
    PipelineStream stream;
    REQUIRE(stream.init(pipeline, workspace) == Status::ok);
    std::vector<std::byte> out(size.width);
    int done = 0;
    for (int y = 0; y < 6000; ++y) {
      for (int x = 0; x < 8000; ++x) row[x] = static_cast<std::byte>(y / 30 + x % 2 * 40);
      REQUIRE(stream.write({row}) == Status::ok);
      for (; stream.ready(); ++done) {
        REQUIRE(stream.read({out}) == Status::ok);
        // The border bends the ramp near the ends, but for one row it does so evenly.
        if (size.height > 1 && (done < 3 || done > 8)) continue;
        const double mean = (done + 0.5) * 200 / size.height - 0.5 + 20;
        for (const std::byte sample : out) CHECK(std::abs(static_cast<int>(sample) - mean) < 1.1);
      }
    }
    CHECK(done == size.height);
  }
}

TEST_CASE("the kernel is an ellipse: one axis can shrink while the other grows") {
  // Stripes a pixel wide must vanish along the axis that shrinks, and stripes four wide must stay
  // along the other.
  Frame input(named("grey"), {120, 40});
  input.paint([](const Channel&, std::size_t, double x, double y) {
    return 0.5 + 0.2 * std::cos(std::numbers::pi * x) +
           0.2 * std::cos(std::numbers::pi * (y + 0.5) / 4);
  });
  const Channel output = resized(input, {17, 120}).channels()[0];
  for (int j = 0; j < 120; ++j) {
    const double wanted = 0.5 + 0.2 * std::cos(std::numbers::pi * (j + 0.5) / 12);
    for (int i = 3; i < 14; ++i) CHECK(std::abs(output.at(i, j) - wanted) < 0.015);
  }
}

TEST_CASE("a crop sees the real pixels around it, so tiles have no seams") {
  Frame input(named("grey"), {90, 60});
  input.fill_with_noise(3);
  const Channel whole = resized(input, {40, 96}).channels()[0];
  for (const auto [left, top] : {FrameSize{0, 0}, {13, 31}, {23, 71}}) {
    const Crop crop{left * 2.25, top * 0.625, 17 * 2.25, 25 * 0.625};
    CHECK(largest_difference(resized(input, {17, 25}, {.crop = crop}).channels()[0], whole, left,
                             top) <= 1);
  }
}

TEST_CASE("the colour under alpha 0 has no effect") {
  const auto with_hidden = [](double hidden) {
    Frame frame(named("rgba"), {31, 29});
    frame.paint([&](const Channel& channel, std::size_t index, double x, double y) {
      const bool visible = std::hypot(x - 14, y - 15) < 9;
      if (channel.role == Role::alpha) return visible ? 1.0 : 0.0;
      return visible ? 0.2 + 0.3 * static_cast<double>(index) : hidden;
    });
    return frame;
  };
  for (const FrameSize size : {FrameSize{12, 13}, {70, 50}}) {
    const Frame output = resized(with_hidden(0), size);
    CHECK(output.bytes == resized(with_hidden(1), size).bytes);
    const std::vector<Channel> channels = output.channels();
    for (std::size_t i = 0; i < channels[3].values.size(); ++i) {
      if (channels[3].values[i] > 0) CHECK(std::abs(channels[1].values[i] - 0.5) < 1.1 / 255);
    }
  }
}

TEST_CASE("anti-ringing leaves a disc round, without halos, squares or specks") {
  Frame input(named("grey"), {40, 40});
  input.paint([](const Channel&, std::size_t, double x, double y) {
    return 0.2 + 0.6 * std::clamp(11.5 - std::hypot(x - 19.5, y - 19.5), 0.0, 1.0);
  });
  for (const int size : {17, 200}) {
    const auto outside_range = [&](const Channel& channel) {
      return std::ranges::count_if(channel.values, [](double v) { return v < 0.199 || v > 0.801; });
    };
    const Channel plain = resized(input, {size, size}).channels()[0];
    const Channel limited = resized(input, {size, size}, {.anti_ringing = 1}).channels()[0];
    CHECK(outside_range(plain) > 0);
    CHECK(outside_range(limited) == 0);
    // The edge itself is as it was, so it is as round, and two samples from it all is flat.
    const double sample = std::max(1.0, 40.0 / size);
    for (int at = 0; at < size * size; ++at) {
      const auto from_middle = [&](int i) { return (i + 0.5) * 40 / size - 20; };
      const double from_edge = std::hypot(from_middle(at % size), from_middle(at / size)) - 11;
      const double value = limited.values[at];
      if (std::abs(from_edge) < 0.3 * sample) CHECK(value == plain.values[at]);
      if (std::abs(from_edge) > 2 * sample)
        CHECK(std::abs(value - (from_edge < 0 ? 0.8 : 0.2)) < 1e-3);
    }
  }
}

TEST_CASE("sizes with no common factor need memory for their width plus their height") {
  const auto bytes = [](FrameSize from, FrameSize to) {
    const OwnedPipeline pipeline({.source_size = from, .destination_size = to, .resize = Resize{}});
    REQUIRE(pipeline.status() == Status::ok);
    return 4 * detail::PipelineAccess::planned(pipeline).table_words +
           pipeline.view().workspace_size();
  };
  const std::size_t small = bytes({1921, 1081}, {1280, 719});
  CHECK(small < 512 * 1024);
  // Sixteen times the area.
  CHECK(bytes({7681, 4321}, {5120, 2879}) < 5 * small);
}
