// Tables that jinc_add_table() made on the build machine, against plans made by this compiler and
// on this CPU.
#include <doctest/doctest.h>

#include <jinc/jinc.hpp>
#include <jinc/owning.hpp>

#include "deep.hpp"
#include "half.h"
#include "own.h"
#include "soften.h"
#include "soften_cpp.hpp"
#include "wide.h"
#include "widest.hpp"

using namespace jinc;

namespace {

constexpr auto soften_plan = plan<std::uint8_t>(circular<11>(Cutoff::nyquist(0.5)));
constexpr auto deep_plan =
    plan<std::uint16_t>(circular<7>(Cutoff::nyquist(0.5), Window::jinc), {.max_value = 4095});
constexpr auto own_plan = plan<std::uint8_t>(Kernel<3>{{0, 0.25, 0, 0, 0.5, 0.125, 0, 0, 0.125}});

bool same(std::span<const std::uint32_t> table, const Plan& expected) {
  return expected.status() == Status::ok && std::ranges::equal(table, expected.table());
}

std::size_t workspace_size(const jinc_plan& table, int width, int channels, int decimation = 1) {
  jinc_stream_options options{};
  options.struct_size = sizeof options;
  options.channels = channels;
  options.decimation = decimation;
  std::size_t size = 0;
  REQUIRE(jinc_workspace_size(&table, width, &options, &size) == JINC_OK);
  return size;
}

}  // namespace

TEST_CASE("a generated table equals the constexpr plan") {
  CHECK(same({soften.table, soften.words}, soften_plan));
  CHECK(same(soften_cpp.words, soften_plan));
  CHECK(same(deep.words, deep_plan));
  CHECK(same(own_table, own_plan));
}

TEST_CASE("a generated table equals the plan made at run time") {
  const OwnedPlan expected(Design{.cutoff = Cutoff::nyquist(0.25), .size = 41}, SampleType::u8);
  CHECK(same(wide_table, expected));
}

TEST_CASE("the largest kernel's table drives a FixedStream") {
  static FixedStream<widest, 8> stream;
  const std::vector<std::uint8_t> flat(8, 200);
  std::vector<std::uint8_t> out;
  const auto keep = [&](std::span<const std::uint8_t> row) { out.assign(row.begin(), row.end()); };
  CHECK(stream.push(flat, keep) == Status::ok);
  CHECK(stream.finish(keep) == Status::ok);
  CHECK(out == flat);
}

TEST_CASE("a table of an unknown version, or an edited one, is refused") {
  auto newer = soften_cpp;
  newer.words[1] = table_version + 1;
  CHECK(newer.view().status() == Status::table_version_unknown);
  auto edited = soften_cpp;
  edited.words.back() ^= 1;
  CHECK(edited.view().status() == Status::table_damaged);
}

TEST_CASE("the workspace macro is enough for any width, and exact for a common one") {
  for (int channels = 1; channels <= max_channels; ++channels) {
    for (int width = 1; width <= 8192; width += 1 + width / 64) {
      const std::size_t bytes = WIDE_WORKSPACE_SIZE(width, channels);
      CHECK(bytes >= workspace_size(wide, width, channels));
    }
    const std::size_t bytes = SOFTEN_WORKSPACE_SIZE(640, channels);
    CHECK(bytes - workspace_size(soften, 640, channels) < 8);
  }
  CHECK(SOFTEN_WORKSPACE_SIZE(8193, 1) / 8 < 0);
}

TEST_CASE("a table for decimation has its default cut-off, and a workspace size for it") {
  CHECK(same(half_table, soften_plan));
  CHECK(HALF_DECIMATION == 2);
  for (int channels = 1; channels <= max_channels; ++channels) {
    for (int width = 1; width <= 8192; width += 1 + width / 64) {
      const std::size_t bytes = HALF_WORKSPACE_SIZE(width, channels);
      CHECK(bytes >= workspace_size(half, width, channels, 2));
    }
  }
}
