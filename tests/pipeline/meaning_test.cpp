// What users expect of a conversion, of alpha and of linear light, with no model in between.
#include "pipeline/model_frame.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

const Design soft = test::low_pass(11, 0.3);

Frame with_bytes(const FrameFormat& format, FrameSize size, const std::vector<int>& pattern) {
  Frame frame(format, size);
  for (std::size_t i = 0; i < frame.bytes.size(); ++i)
    frame.bytes[i] = static_cast<std::byte>(pattern[i % pattern.size()]);
  return frame;
}

std::vector<int> converted(const FrameFormat& from, const std::vector<int>& bytes,
                           const FrameFormat& to) {
  const Frame output = run({.destination = to}, with_bytes(from, {1, 1}, bytes));
  std::vector<int> result;
  result.reserve(output.bytes.size());
  for (const std::byte byte : output.bytes) result.push_back(static_cast<int>(byte));
  return result;
}

std::pair<double, double> centroid(const Channel& channel, double background) {
  double sum = 0, x = 0, y = 0;
  for (int j = 0; j < channel.y.count; ++j) {
    for (int i = 0; i < channel.x.count; ++i) {
      const double weight = channel.at(i, j) - background;
      sum += weight;
      x += weight * channel.x.position(i);
      y += weight * channel.y.position(j);
    }
  }
  return {x / sum, y / sum};
}

}  // namespace

TEST_CASE("colours convert to the values that the standards list") {
  using Bytes = std::vector<int>;
  FrameFormat yuv = named("yuv444p");
  CHECK(converted(named("rgb24"), {255, 0, 0}, yuv) == Bytes{81, 90, 240});
  CHECK(converted(named("bgr24"), {255, 0, 0}, yuv) == Bytes{41, 240, 110});
  CHECK(converted(named("rgb24"), {255, 0, 0}, named("yuvj444p")) == Bytes{76, 85, 255});
  yuv.matrix = ColorMatrix::bt709;
  CHECK(converted(named("rgb24"), {0, 255, 0}, yuv) == Bytes{173, 42, 26});
  yuv.matrix = ColorMatrix::bt2020;
  CHECK(converted(named("rgb24"), {255, 0, 0}, yuv) == Bytes{74, 97, 240});
  CHECK(converted(named("yuyv"), {235, 128}, named("bgrx")) == Bytes{255, 255, 255, 255});
  CHECK(converted(named("uyvy"), {128, 16}, named("grey")) == Bytes{0});
  CHECK(converted(named("grey"), {255}, named("nv12")) == Bytes{235, 128, 128});
  CHECK(converted(named("nv12"), {235, 16, 240}, named("yuv420p10")) ==
        Bytes{0xAC, 3, 64, 0, 0xC0, 3});
  CHECK(converted(named("grey"), {0xAB}, named("y16")) == Bytes{0xAB, 0xAB});
  CHECK(converted(named("rgb565"), {0x00, 0xF8}, named("rgb24")) == Bytes{255, 0, 0});
  CHECK(converted(named("rgb565be"), {0x07, 0xE0}, named("argb")) == Bytes{255, 0, 255, 0});
  CHECK(converted(named("srggb10p"), {0x12, 0, 0, 0, 3}, named("srggb10be")) == Bytes{0, 0x4B});
}

TEST_CASE("what a format leaves unspecified has the stated default") {
  const auto destination = [](const FrameFormat& from, const char* to) {
    const OwnedPipeline pipeline(
        {.source = from, .source_size = {2, 2}, .destination = frame_format(to)});
    const FrameFormat format = pipeline.view().options().destination.value();
    return std::pair(format.matrix, format.range);
  };
  FrameFormat full = named("nv12", ColorRange::full);
  full.matrix = ColorMatrix::bt709;
  CHECK(destination(frame_format("rgb24").value(), "nv12") ==
        std::pair(ColorMatrix::bt601, ColorRange::limited));
  CHECK(destination(full, "yuyv") == std::pair(ColorMatrix::bt709, ColorRange::full));
  CHECK(destination(named("nv12"), "grey").second == ColorRange::full);
}

TEST_CASE("a blob's colour stays where its light is, for every pair of sitings") {
  for (const auto& from : varied_formats()) {
    for (const char* name : {"rgbf32", "yuv444p16", "yuv420p16", "yuv422p16"}) {
      for (const int decimation : {1, 2}) {
        if (from.second.pixels.layout < PixelLayout::planar || from.second.pixels.bits > 10)
          continue;
        INFO(doctest::String(from.first), " to ", doctest::String(name), " by ", decimation);
        Frame input(from.second, {56, 48});
        input.paint([](const Channel& channel, std::size_t /*index*/, double x, double y) {
          const double blob = std::exp(-(std::pow(x - 27.3, 2) + std::pow(y - 23.6, 2)) / 60);
          return channel.role == Role::alpha ? 1 : channel.role == Role::cr ? 0.4 * blob : 0;
        });
        FrameFormat to = named(name);
        to.matrix = from.second.matrix;
        const Frame output = run({.destination = to,
                                  .design = test::low_pass(15, 0.5),
                                  .decimation = decimation,
                                  .centered = true},
                                 input);
        const auto [x, y] = centroid(output.channels()[name[0] == 'r' ? 0 : 2], 0);
        CHECK(std::abs(x - ((27.3 + 0.5) / decimation - 0.5)) < 0.06);
        CHECK(std::abs(y - ((23.6 + 0.5) / decimation - 0.5)) < 0.06);
      }
    }
  }
}

TEST_CASE("chroma is not filtered for a grey output") {
  for (const char* from : {"nv12", "yuyv", "rgb24"}) {
    const OwnedPipeline pipeline({.source = named(from),
                                  .source_size = {64, 64},
                                  .destination = named("grey"),
                                  .design = soft});
    const OwnedPipeline grey({.source = named("grey"), .source_size = {64, 64}, .design = soft});
    CHECK(pipeline.view().components().size() == 1);
    CHECK(pipeline.view().workspace_size() < grey.view().workspace_size() + 512);
  }
}

TEST_CASE("in linear light a checkerboard is as bright as it looks") {
  for (const auto& [transfer, level] : {std::pair{Transfer::srgb, 188},
                                        {Transfer::bt709, 180},
                                        {Transfer::gamma22, 186},
                                        {Transfer::gamma28, 199}}) {
    Frame board(named("rgb24"), {40, 30});
    board.paint(
        [](const Channel&, std::size_t, double x, double y) { return std::fmod(x + y, 2); });
    const Frame output =
        run({.design = test::low_pass(21, 0.25), .linear = true, .transfer = transfer}, board);
    CHECK(output.bytes == with_bytes(board.format, board.size, {level}).bytes);
  }
}

TEST_CASE("every flat level comes back exactly from linear light") {
  for (const Transfer transfer :
       {Transfer::srgb, Transfer::bt709, Transfer::gamma22, Transfer::gamma28}) {
    for (const char* name : {"grey", "y16"}) {
      // Each column is a level of its own, and the kernel mixes only rows.
      static constexpr double down[] = {-0.1, 0.3, 0.6, 0.3, -0.1};
      Frame levels(named(name), {1 << named(name).pixels.bits, 1});
      levels.paint([&](const Channel&, std::size_t, double x, double) {
        return x / (levels.size.width - 1);
      });
      CHECK(run({.kernel = {down, {1, 5}}, .linear = true, .transfer = transfer}, levels).bytes ==
            levels.bytes);
    }
  }
  const OwnedPipeline video({.source = named("yuyv"),
                             .source_size = {6, 3},
                             .design = test::low_pass(41, 0.25),
                             .linear = true});
  // Many of these are outside the gamut of RGB.
  for (int level = 0; level < 256; ++level) {
    const Frame flat =
        with_bytes(named("yuyv"), {6, 3}, {level, level * 7 % 256, level, level * 29 % 256});
    REQUIRE(run(video, flat).bytes == flat.bytes);
  }
}

TEST_CASE("an opaque picture gives exactly what it gives without alpha") {
  for (const auto& [with, without] :
       {std::pair{"bgra", "rgb24"}, {"yuva420p", "i420"}, {"rgba64be", "rgb48"}, {"ya8", "grey"}}) {
    Frame plain(named(without), {70, 20});
    plain.fill_with_noise(1);
    const Frame opaque = run({.destination = named(with)}, plain);
    for (const bool linear : {false, true}) {
      const Frame expected =
          run({.destination = named(with), .design = soft, .linear = linear}, plain);
      CHECK(run({.design = soft, .linear = linear}, opaque).bytes == expected.bytes);
    }
  }
}

TEST_CASE("the colour under alpha 0 has no effect, and faint pixels keep theirs") {
  for (const char* name : {"rgba", "rgba64", "rgbaf32", "yuva444p"}) {
    for (const Design& design : {soft, test::low_pass(61, 0.15)}) {
      CAPTURE(doctest::String(name));
      const auto painted = [&](double hidden) {
        Frame frame(named(name), {90, 12});
        const double faintest = 1 / std::max(frame.scale(3).span, 255.0);
        frame.paint([&](const Channel& channel, std::size_t index, double x, double /*y*/) {
          if (channel.role == Role::alpha) return x < 10 ? 0 : x < 80 ? faintest : 1;
          return x < 10 ? hidden : 0.4 - 0.1 * static_cast<double>(index);
        });
        return frame;
      };
      const Frame output = run({.design = design}, painted(0));
      CHECK(output.bytes == run({.design = design}, painted(0.45)).bytes);
      const std::vector<Channel> got = output.channels();
      const std::vector<Channel> given = painted(0).channels();
      CHECK(got[3].at(44, 5) > 0);
      for (int x = 0; x < 90; ++x) {
        for (int c = 0; c < 3 && got[3].at(x, 5) > 1e-5; ++c)
          CHECK(std::abs(got[c].at(x, 5) - given[c].at(44, 5)) < 1e-3);
      }
    }
  }
}

TEST_CASE("a NaN in a float picture stays under the kernel, and is black as an integer") {
  Frame input(named("greyf32"), {30, 30});
  input.paint([](const Channel&, std::size_t, double x, double y) {
    return x == 15 && y == 15 ? NAN : 0.6;
  });
  for (const bool linear : {false, true}) {
    const Channel floats = run({.design = soft, .linear = linear}, input).channels()[0];
    CHECK(std::isnan(floats.at(15, 15)));
    CHECK(floats.at(21, 15) == doctest::Approx(0.6));
    const Frame bytes =
        run({.destination = named("grey"), .design = soft, .linear = linear}, input);
    CHECK(bytes.bytes[15 * 30 + 15] == std::byte{0});
    CHECK(bytes.bytes[15 * 30 + 21] == std::byte{153});
  }
}
