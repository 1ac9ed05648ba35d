// What docs/pipeline.md shows and claims.
#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "jinc/pipeline.h"
#include "jinc/pipeline_owning.hpp"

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

TEST_CASE("the compiler plans the tables that the library does") {
  static constexpr PipelineOptions options{.source = frame_format("nv12").value_or(FrameFormat{}),
                                           .source_size = {640, 480},
                                           .destination = frame_format("rgb24"),
                                           .design = {Cutoff::nyquist(0.5), 7}};
  struct Planned {
    std::array<std::uint32_t, Pipeline::memory_for(options).table_words> tables{};
    std::size_t workspace_size = 0;
    double error_bound = 0;
  };
  constexpr auto plan = [] {
    Planned planned;
    std::array<double, Pipeline::memory_for(options).scratch_doubles> scratch{};
    Pipeline pipeline;
    if (pipeline.init(options, planned.tables, scratch) != Status::ok) return planned;
    planned.workspace_size = pipeline.workspace_size();
    planned.error_bound = pipeline.error_bound();
    return planned;
  };
  constexpr Planned by_compiler = plan();
  const Planned by_library = plan();
  static_assert(by_compiler.workspace_size > 7 * 640);
  CHECK(by_compiler.tables == by_library.tables);
  CHECK(by_compiler.workspace_size == by_library.workspace_size);
  CHECK(by_compiler.error_bound == by_library.error_bound);
}
