// A C table's own initialiser, which links few routines, against the one that links all.
#include <doctest/doctest.h>

#include <array>
#include <cstdint>
#include <vector>

#include "blur.h"
#include "limited.h"
#include "own.h"
#include "soften.h"
#include "version2/v2_spectral.h"
#include "wide.h"

namespace {

using Bytes = std::vector<std::uint8_t>;
constexpr int width = 50;

Bytes filter(jinc_stream* stream, std::size_t row_bytes) {
  const jinc_row_sink append = [](void* all, const void* row, std::size_t bytes) {
    const auto* first = static_cast<const std::uint8_t*>(row);
    static_cast<Bytes*>(all)->insert(static_cast<Bytes*>(all)->end(), first, first + bytes);
  };
  Bytes output;
  Bytes row(row_bytes);
  for (std::size_t y = 0; y < 9; ++y) {
    for (std::size_t x = 0; x < row_bytes; ++x) row[x] = static_cast<std::uint8_t>(x * x + 61 * y);
    REQUIRE(jinc_stream_push(stream, row.data(), row_bytes, append, &output) == JINC_OK);
  }
  REQUIRE(jinc_stream_finish(stream, append, &output) == JINC_OK);
  return output;
}

void compare(const jinc_plan& plan, decltype(soften_stream_init) init, std::size_t sample_bytes) {
  for (const auto& [channels, decimation] : {std::array{1, 1}, {3, 1}, {1, 2}, {3, 3}}) {
    const jinc_stream_options options{sizeof options, channels, {}, {}, decimation, {}};
    const std::size_t row_bytes = sample_bytes * width * channels;
    // What a workspace held before must not matter.
    std::vector<std::uint64_t> workspace(1 << 15, 0xA5A5A5A5A5A5A5A5);
    const std::size_t size = 8 * workspace.size();
    jinc_stream* stream = nullptr;
    REQUIRE(init(&stream, width, &options, workspace.data(), size) == JINC_OK);
    const Bytes output = filter(stream, row_bytes);
    workspace.assign(workspace.size(), 0);
    REQUIRE(jinc_stream_init(&stream, &plan, width, &options, workspace.data(), size) == JINC_OK);
    CHECK(output == filter(stream, row_bytes));
  }
}

}  // namespace

TEST_CASE("a table's initialiser finds the code of every algorithm and option") {
  compare(soften, soften_stream_init, 1);
  compare(wide, wide_stream_init, 1);
  compare(blur, blur_stream_init, 1);
  compare(own, own_stream_init, 1);
  compare(v2_spectral, v2_spectral_stream_init, 2);
  compare(limited, limited_stream_init, 2);
}
