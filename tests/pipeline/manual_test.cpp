// What docs/pipeline.md shows and claims.
#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "jinc/fixed_pipeline.hpp"
#include "jinc/pipeline.h"
#include "pipeline/model_frame.hpp"

using namespace jinc;

Status preview(std::span<const std::byte* const> frames, std::byte* screen);
extern "C" jinc_status to_grey(const void* (*next_line)(), void (*send)(const std::uint8_t*));

TEST_CASE("the C++ example makes a grey screen of grey frames, on its threads") {
  const std::vector frame(1920 * 1080 * 3 / 2, std::byte{128});
  std::vector<std::byte> screen(960 * 540 * 4);
  REQUIRE(preview(std::array{frame.data(), frame.data()}, screen.data()) == Status::ok);
  // (128 - 16) * 255 / 219 is 130.4.
  CHECK(std::ranges::count(screen, std::byte{130}) == 960 * 540 * 3);
}

TEST_CASE("the C example sends 120 white lines for a white frame") {
  static const std::vector<std::uint16_t> line(320, 0xFFFF);
  static int white_lines = 0;
  CHECK(to_grey([]() -> const void* { return line.data(); },
                [](const std::uint8_t* row) {
                  white_lines += std::count(row, row + 160, 255) == 160 ? 1 : 0;
                }) == JINC_OK);
  CHECK(white_lines == 120);
}

namespace {

constexpr PipelineOptions converting{.source = *frame_format("nv12"),
                                     .source_size = {70, 20},
                                     .destination = frame_format("rgb24"),
                                     .design = {Cutoff::nyquist(0.5), 7}};
constexpr PipelineOptions resizing{.source = *frame_format("rgba"),
                                   .source_size = {40, 30},
                                   .destination = frame_format("i420"),
                                   .destination_size = {20, 20},
                                   .least_memory = true,
                                   .resize = Resize{.fit = Fit::contain}};

template <const PipelineOptions& Options>
void check_fixed_pipeline() {
  static FixedPipeline<Options> fixed;
  const OwnedPipeline planned(Options);
  CHECK(fixed.error_bound == planned.view().error_bound());
  CHECK(fixed.workspace_size <= planned.view().workspace_size());
  pipeline_test::Frame input(planned.view().options().source, Options.source_size);
  input.fill_with_noise(1);
  pipeline_test::Frame output = pipeline_test::blank_output(planned);
  CHECK(fixed.read(output.rows(0)) == Status::no_output_ready);
  CHECK(fixed.write({input.rows(0)[0].first(2)}) == Status::row_length_mismatch);
  // The first frame is abandoned.
  for (const int height : {3, input.size.height}) {
    fixed.reset();
    for (int y = 0, done = 0; y < height; ++y) {
      REQUIRE(fixed.write({input.rows(y)[0], input.rows(y)[1]}) == Status::ok);
      while (fixed.ready()) REQUIRE(fixed.read(output.rows(done++)) == Status::ok);
    }
  }
  CHECK(output.bytes == pipeline_test::run(planned, input).bytes);
}

}  // namespace

TEST_CASE("a pipeline that the compiler plans gives what the library's does") {
  check_fixed_pipeline<converting>();
  check_fixed_pipeline<resizing>();
}
