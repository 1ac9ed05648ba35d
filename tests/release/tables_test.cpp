// Every stored version 1 table, with the channels, borders and decimations that change its route.

#include "support/images.hpp"
#include "tables/version1/v1_bytes_float32.hpp"
#include "tables/version1/v1_direct.hpp"
#include "tables/version1/v1_double.hpp"
#include "tables/version1/v1_float.h"
#include "tables/version1/v1_float_direct.hpp"
#include "tables/version1/v1_float_low_rank.hpp"
#include "tables/version1/v1_folded.h"
#include "tables/version1/v1_folded_deep.hpp"
#include "tables/version1/v1_limited.hpp"
#include "tables/version1/v1_low_rank.hpp"
#include "tables/version1/v1_low_rank_float32.hpp"
#include "tables/version1/v1_low_rank_limited.h"
#include "tables/version1/v1_multirate.h"
#include "tables/version1/v1_multirate_deep.h"
#include "tables/version1/v1_offset.hpp"

namespace jinc::test {
namespace {

constexpr int width = 83, height = 9;
constexpr StreamOptions routes[] = {{1, Border::reflect101},
                                    {2, Border::reflect, {}, 2},
                                    {3, Border::replicate, {}, 3},
                                    {4, Border::constant, {1, 0, 1, 1}}};

/// The workspace of each route at width 1920.
using Workspaces = std::array<std::size_t, std::size(routes)>;

void check_workspaces(const Plan& plan, const Workspaces& released) {
  REQUIRE(plan.status() == Status::ok);
  for (std::size_t i = 0; i < released.size(); ++i) {
    CHECK(plan.workspace_size(1920, routes[i].channels, routes[i].decimation) <= released[i]);
  }
}

template <Sample T>
void check_integers(const Plan& plan, std::uint32_t hash, const Workspaces& released) {
  check_workspaces(plan, released);
  for (const Backend backend : usable_backends()) {
    Random random(3);
    std::vector<T> all;
    for (StreamOptions options : routes) {
      options.backend = backend;
      const Image<T> result = filtered(
          plan, noise<T>(random, width, height, options.channels, plan.max_value()), options);
      all.insert(all.end(), result.samples.begin(), result.samples.end());
    }
    CHECK(hash_of<T>(all) == hash);
  }
}

/// Floats may differ in their last bits, so they are held to the bound that the table states.
void check_floats(const Plan& plan, const OwnedKernel& kernel, const Workspaces& released) {
  check_workspaces(plan, released);
  CHECK(plan.error_bound() < 1e-5);
  Random random(4);
  for (StreamOptions options : routes) {
    const Image<float> source = noise<float>(random, width, height, options.channels, 0);
    const std::vector<double> exact =
        reference_filter(source.samples, width, height, kernel, options);
    for (const Backend backend : usable_backends()) {
      options.backend = backend;
      CHECK(largest_error(filtered(plan, source, options), exact, 0) <= plan.error_bound());
    }
  }
}

TEST_CASE("version 1 integer tables keep their pixels and workspaces") {
  check_integers<std::uint8_t>(Plan(v1_folded_table), 0xE358087C, {31015, 64183, 95039, 122407});
  check_integers<std::uint8_t>(Plan(v1_multirate_table), 0x5CD04D1A,
                               {98087, 193319, 285223, 378279});
  check_integers<std::uint8_t>(Plan(v1_low_rank_limited_table), 0x3F32E036,
                               {67191, 122471, 172151, 231991});
  check_integers<std::uint8_t>(v1_direct, 0xBC64C947, {7895, 17879, 26263, 30935});
  check_integers<std::uint8_t>(v1_offset, 0x2691B377, {16003, 34087, 50735, 59203});
  check_integers<std::uint8_t>(v1_bytes_float32, 0xF99DA197, {29659, 60059, 83099, 101851});
  check_integers<std::uint16_t>(v1_folded_deep, 0xADBA7868, {35895, 77015, 114903, 158839});
  check_integers<std::uint16_t>(v1_low_rank, 0x43327729, {108099, 200135, 291347, 381187});
  check_integers<std::uint16_t>(Plan(v1_multirate_deep_table), 0xD0B8137B,
                                {154655, 300063, 435231, 581919});
  check_integers<std::uint16_t>(v1_low_rank_float32, 0x0F47EC2A, {108623, 200207, 290063, 364751});
  check_integers<std::uint16_t>(v1_double, 0x10434EA0, {46811, 98715, 144155, 174811});
  check_integers<std::uint16_t>(v1_limited, 0x528BA3D7, {54087, 105607, 154503, 203079});
}

TEST_CASE("version 1 float tables keep their accuracy and workspaces") {
  check_floats(Plan(v1_float_table), OwnedKernel(low_pass(7, 0.5)),
               {69639, 149127, 222855, 264711});
  check_floats(v1_float_low_rank, OwnedKernel(low_pass(21, 0.5)), {194447, 378639, 560015, 706703});
  check_floats(v1_float_direct, OwnedKernel({0, 0.3, 0, 0.1, 0.4, 0.15, 0, 0, 0.05}, {3, 3}),
               {31191, 71255, 104535, 123351});
}

/// The code that a C header links gives what the whole library gives.
template <Sample T, class Init>
void check_header(Init init, const jinc_plan& table, int bytes) {
  const Plan plan({table.table, table.words});
  Random random(5);
  const Image<T> source = noise<T>(random, width, height, 1, plan.max_value());
  std::vector<std::uint64_t> workspace(bytes / 8);
  std::vector<T> result;
  const jinc_row_sink keep = [](void* context, const void* row, std::size_t /*bytes*/) {
    auto& rows = *static_cast<std::vector<T>*>(context);
    rows.insert(rows.end(), static_cast<const T*>(row), static_cast<const T*>(row) + width);
  };
  jinc_stream* stream = nullptr;
  REQUIRE(init(&stream, width, nullptr, workspace.data(), bytes) == JINC_OK);
  for (int y = 0; y < height; ++y) {
    CHECK(jinc_stream_push(stream, source.row(y).data(), width * sizeof(T), keep, &result) ==
          JINC_OK);
  }
  CHECK(jinc_stream_finish(stream, keep, &result) == JINC_OK);
  CHECK(result == filtered(plan, source).samples);
}

TEST_CASE("version 1 C headers filter in the workspace size that they hold") {
  check_header<float>(v1_float_stream_init, v1_float, V1_FLOAT_WORKSPACE_SIZE(width, 1));
  check_header<std::uint8_t>(v1_multirate_stream_init, v1_multirate,
                             V1_MULTIRATE_WORKSPACE_SIZE(width, 1));
  check_header<std::uint16_t>(v1_multirate_deep_stream_init, v1_multirate_deep,
                              V1_MULTIRATE_DEEP_WORKSPACE_SIZE(width, 1));
  check_header<std::uint8_t>(v1_low_rank_limited_stream_init, v1_low_rank_limited,
                             V1_LOW_RANK_LIMITED_WORKSPACE_SIZE(width, 1));
}

}  // namespace
}  // namespace jinc::test
