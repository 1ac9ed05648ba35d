// Generated pipeline headers: today's against run-time plans, and stored ones against their pixels.
#include <doctest/doctest.h>

#include <jinc/pipeline_owning.hpp>
#include <vector>

#include "halved.h"
#include "light.h"
#include "pipeline1/p1_alpha.h"
#include "pipeline1/p1_bars.h"
#include "pipeline1/p1_convert.h"
#include "pipeline1/p1_deep.h"
#include "pipeline1/p1_fields.h"
#include "pipeline1/p1_halved.h"
#include "pipeline1/p1_limited.h"
#include "pipeline1/p1_model.h"
#include "pipeline1/p1_mosaic.h"
#include "pipeline1/p1_words.h"
#include "support/images.hpp"
#include "thumbnail.h"

namespace jinc::test {
namespace {

using Bytes = std::vector<std::uint8_t>;

struct Generated {
  jinc_status (*init)(jinc_pipeline_stream**, void*, std::size_t);
  std::size_t workspace_size;
  FrameSize source_size, destination_size;
  std::size_t source_row, destination_row;
  FrameFormat source, destination;
};

#define GENERATED(name, NAME, from, to)                                                     \
  Generated {                                                                               \
    name##_stream_init, NAME##_WORKSPACE_SIZE, {NAME##_SOURCE_WIDTH, NAME##_SOURCE_HEIGHT}, \
        {NAME##_DESTINATION_WIDTH, NAME##_DESTINATION_HEIGHT}, NAME##_SOURCE_BYTES(0),      \
        NAME##_DESTINATION_BYTES(0), *frame_format(from), *frame_format(to)                 \
  }

Bytes source_frame(const Generated& job) {
  Bytes frame(job.source.frame_layout(job.source_size).size);
  for (std::size_t i = 0; i < frame.size(); ++i) frame[i] = static_cast<std::uint8_t>(i * i / 7);
  return frame;
}

/// The rows of a frame's planes at one row of its picture.
template <class Rows>
Rows rows_at(const FrameFormat& format, FrameSize size, Bytes& frame, int y) {
  const auto view = format.frame_layout(size).view(reinterpret_cast<std::byte*>(frame.data()));
  Rows rows{};
  for (int plane = 0; plane < format.plane_count(); ++plane) {
    rows.data[plane] = view.row(plane, format.plane_rows(plane, y + 1) - 1);
    rows.bytes[plane] = format.row_bytes(plane, size.width);
  }
  return rows;
}

/// Runs a frame after one that was abandoned, in a workspace of exactly the stated size.
Bytes streamed(const Generated& job) {
  CHECK(job.source_row == job.source.row_bytes(0, job.source_size.width));
  CHECK(job.destination_row == job.destination.row_bytes(0, job.destination_size.width));
  std::vector<std::uint64_t> workspace(job.workspace_size / 8, ~0ULL);
  jinc_pipeline_stream* stream = nullptr;
  CHECK(job.init(&stream, workspace.data(), job.workspace_size - 1) == JINC_WORKSPACE_TOO_SMALL);
  REQUIRE(job.init(&stream, workspace.data(), job.workspace_size) == JINC_OK);
  Bytes source = source_frame(job);
  Bytes result(job.destination.frame_layout(job.destination_size).size);
  int rows_out = 0;
  for (const int rows : {3, job.source_size.height}) {
    REQUIRE(jinc_pipeline_stream_reset(stream) == JINC_OK);
    rows_out = 0;
    for (int y = 0; y < rows; ++y) {
      const auto in = rows_at<jinc_const_rows>(job.source, job.source_size, source, y);
      REQUIRE(jinc_pipeline_stream_write(stream, &in) == JINC_OK);
      while (jinc_pipeline_stream_ready(stream)) {
        const auto out =
            rows_at<jinc_rows>(job.destination, job.destination_size, result, rows_out++);
        REQUIRE(jinc_pipeline_stream_read(stream, &out) == JINC_OK);
      }
    }
  }
  CHECK(rows_out == job.destination_size.height);
  return result;
}

Bytes planned_here(const Generated& job, PipelineOptions options) {
  options.source = job.source;
  options.source_size = job.source_size;
  options.destination = job.destination;
  options.destination_size = job.destination_size;
  const OwnedPipeline pipeline(options);
  const Bytes source = source_frame(job);
  const FrameLayout layout = job.destination.frame_layout(job.destination_size);
  Bytes result(layout.size);
  std::vector<std::byte> workspace(pipeline.view().workspace_size());
  REQUIRE(
      pipeline.view().run(
          job.source.frame_layout(job.source_size).view(std::as_bytes(std::span(source)).data()),
          layout.view(reinterpret_cast<std::byte*>(result.data())), workspace) == Status::ok);
  return result;
}

TEST_CASE("a generated pipeline has the pixels of one that is planned on this CPU") {
  const Generated smaller = GENERATED(thumbnail, THUMBNAIL, "nv12", "rgb24");
  CHECK(smaller.destination_size == FrameSize{101, 101});
  CHECK(streamed(smaller) == planned_here(smaller, {.resize = Resize{.fit = Fit::contain}}));
  const Generated half = GENERATED(halved, HALVED, "yuyv", "yuyv");
  CHECK(streamed(half) ==
        planned_here(half, {.design = {Cutoff::nyquist(0.5), 11}, .decimation = 2}));
  const Generated in_floats = GENERATED(light, LIGHT, "rgba", "rgba");
  CHECK(streamed(in_floats) ==
        planned_here(in_floats,
                     {.design = {Cutoff::nyquist(0.5), 21}, .linear = true, .least_memory = true}));
}

// Each hash is of what the program made of the same frame, with the command that the header quotes.
TEST_CASE("pipelines that were stored in format version 1 keep their pixels and workspaces") {
  const std::pair<Generated, std::uint32_t> stored[] = {
      {GENERATED(p1_alpha, P1_ALPHA, "rgba", "bgra"), 0xF73917CE},
      {GENERATED(p1_bars, P1_BARS, "nv12", "i420"), 0xA6306856},
      {GENERATED(p1_convert, P1_CONVERT, "nv12", "rgb565"), 0x2C1A0C9B},
      {GENERATED(p1_deep, P1_DEEP, "y16", "y16"), 0x73FF455B},
      {GENERATED(p1_fields, P1_FIELDS, "i420", "nv12"), 0x226B3E22},
      {GENERATED(p1_halved, P1_HALVED, "yuyv", "yuyv"), 0x15E85D5E},
      {GENERATED(p1_limited, P1_LIMITED, "rgb565be", "p010"), 0x6955C7C0},
      {GENERATED(p1_model, P1_MODEL, "yuyv", "grey"), 0x721E019E},
      {GENERATED(p1_mosaic, P1_MOSAIC, "srggb10p", "srggb12p"), 0x6B22237D},
      {GENERATED(p1_words, P1_WORDS, "p010", "rgb48be"), 0x1FA76A69},
  };
  for (const auto& [job, hash] : stored) CHECK(hash_of<std::uint8_t>(streamed(job)) == hash);
}

TEST_CASE("format version 1 fixes the numbers of the row ops") {
  using enum detail::RowOp;
  constexpr detail::RowOp in_order[] = {
      copy,           repeat_last,  unpack_raw10,  pack_raw10,    unpack_raw12, pack_raw12,
      decode_words,   encode_words, unpack_rgb565, pack_rgb565,   gather,       scatter,
      to_linear,      from_linear,  premultiply,   unpremultiply, scale_bytes,  mix_bytes_to_1,
      mix_bytes_to_3, widen_bytes,  weigh_bytes,   weigh_floats,  fill};
  for (std::size_t number = 0; number < std::size(in_order); ++number)
    CHECK(static_cast<std::size_t>(in_order[number]) == number);
  CHECK(std::array{int(mix), int(scale), int(split), int(merge)} == std::array{25, 28, 37, 46});
}

TEST_CASE("a pipeline that was edited, cut short, or is of a later version, is refused") {
  std::vector<std::uint64_t> workspace(HALVED_WORKSPACE_SIZE / 8);
  const auto start = [&](const std::vector<std::uint32_t>& table) {
    jinc_pipeline_stream* stream = nullptr;
    return jinc_stored_pipeline_init(&stream, table.data(), table.size(), nullptr, nullptr,
                                     workspace.data(), HALVED_WORKSPACE_SIZE);
  };
  const std::vector<std::uint32_t> whole(std::begin(halved_table), std::end(halved_table));
  for (std::size_t word = 0; word < whole.size(); ++word) {
    std::vector<std::uint32_t> edited = whole;
    edited[word] ^= 1U << word % 32;
    CHECK(start(edited) == (word == 1 ? JINC_TABLE_VERSION_UNKNOWN : JINC_TABLE_DAMAGED));
    CHECK(start({whole.begin(), whole.begin() + static_cast<std::ptrdiff_t>(word)}) ==
          JINC_TABLE_DAMAGED);
  }
  jinc_pipeline_stream* stream = nullptr;
  CHECK(halved_stream_init(nullptr, workspace.data(), HALVED_WORKSPACE_SIZE) == JINC_NULL_POINTER);
  CHECK(halved_stream_init(&stream, nullptr, HALVED_WORKSPACE_SIZE) == JINC_NULL_POINTER);
  CHECK(halved_stream_init(&stream, reinterpret_cast<char*>(workspace.data()) + 4,
                           HALVED_WORKSPACE_SIZE) == JINC_MISALIGNED);
}

}  // namespace
}  // namespace jinc::test
