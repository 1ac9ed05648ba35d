// Rows, stripes, threads and in-place frames against whole frames, and calls that must be refused.
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>

#include "camera/frame_model.hpp"
#include "jinc/detail/pipeline/threaded_stream.hpp"
#include "pipeline/model_frame.hpp"
#include "resample/random_resize.hpp"
#include "safety/fenced_rows.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

using SourceRows = std::array<std::span<const std::byte>, max_planes>;

SourceRows to_read(const std::array<std::span<std::byte>, max_planes>& rows) {
  return {rows[0], rows[1], rows[2], rows[3]};
}

/// Noise, whose alpha is opaque apart from some rows.
Frame picture(const FrameFormat& format, FrameSize size) {
  Frame frame(format, size);
  test::Random random(size.height);
  frame.paint([&](const Channel& channel, std::size_t /*index*/, double /*x*/, double y) {
    if (channel.role == Role::alpha && static_cast<int>(y) % 23 != 14) return 1.0;
    return random.unit() - (channel.is_chroma() ? 0.5 : 0);
  });
  return frame;
}

/// Calls check(pipeline, input, whole frame) for random formats, filters and heights.
template <class Check>
void for_random_cases(int cases, Check check) {
  const char* rounds = std::getenv("JINC_PIPELINE_ROUNDS");
  test::Random random(cases);
  const auto any_format = [&] {
    return varied_formats()[random.between(0, std::ssize(varied_formats()) - 1)];
  };
  for (int trial = 0; trial < cases * (rounds == nullptr ? 1 : std::atoi(rounds)); ++trial) {
    const auto from = trial % 20 == 0 ? std::pair{"bayer", named("sbggr10p")} : any_format();
    const auto to = trial % 20 == 0 || trial % 5 == 1 ? from : any_format();
    PipelineOptions options{
        .source = from.second,
        .source_size = {random.between(1, 7), random.between(1, trial % 3 == 0 ? 6 : 70)},
        .destination = to.second,
        .interlaced = trial % 20 != 0 && random.between(0, 2) == 0};
    if (trial % 7 < 3) {
      choose_resize(random, options);
    } else if (random.between(0, 7) > 0) {
      options.design = test::low_pass(2 * random.between(0, 6) + 1, 0.4);
      options.decimation = std::array{1, 1, 1, 2, 2, 3, 8}[random.between(0, 6)];
      options.centered = random.between(0, 1) == 0;
      options.linear = random.between(0, 3) == 0;
    }
    INFO(doctest::String(from.first), " to ", doctest::String(to.first), ", height ",
         options.source_size.height, ", size ", options.design.size, ", by ", options.decimation,
         ", centred ", options.centered, ", linear ", options.linear, ", interlaced ",
         options.interlaced, describe_resize(options));
    const OwnedPipeline pipeline(options);
    REQUIRE(pipeline.status() == Status::ok);
    Frame input = picture(options.source, options.source_size);
    check(pipeline.view(), input, run(pipeline, input));
  }
}

Frame streamed(detail::ThreadedStream& stream, const Pipeline& pipeline, Frame& input) {
  Frame output = blank_output(pipeline);
  int done = 0;
  for (int y = 0; y < input.size.height; ++y) {
    REQUIRE(stream.push(to_read(input.rows(y)), [&](const SourceRows& rows) {
      const auto to = output.rows(done++);
      for (int plane = 0; plane < max_planes; ++plane) {
        REQUIRE(rows[plane].size() == to[plane].size());
        std::copy(rows[plane].begin(), rows[plane].end(), to[plane].begin());
      }
    }) == Status::ok);
  }
  CHECK(done == output.size.height);
  return output;
}

}  // namespace

TEST_CASE("rows give the frame, and the stream is ready for the next") {
  for_random_cases(400, [](const Pipeline& pipeline, const Frame& input, const Frame& whole) {
    std::vector<std::byte> workspace(pipeline.workspace_size());
    PipelineStream stream;
    REQUIRE(stream.init(pipeline, workspace) == Status::ok);
    Frame abandoned = input;
    REQUIRE(stream.write(to_read(abandoned.rows(0))) == Status::ok);
    stream.reset();
    for (int frame = 0; frame < 2; ++frame) {
      Frame lines = input;
      Frame output = blank_output(pipeline);
      int done = 0;
      for (int y = 0; y < input.size.height; ++y) {
        REQUIRE(stream.write(to_read(lines.rows(y))) == Status::ok);
        for (const std::span row : lines.rows(y))
          std::fill(row.begin(), row.end(), std::byte{0xA5});
        while (stream.ready()) {
          REQUIRE(done < output.size.height);
          REQUIRE(stream.read(output.rows(done++)) == Status::ok);
        }
      }
      CHECK(output.bytes == whole.bytes);
    }
  });
}

TEST_CASE("stripes give the frame, in any order") {
  for_random_cases(300, [](const Pipeline& pipeline, const Frame& input, const Frame& whole) {
    std::vector<std::byte> workspace(pipeline.workspace_size());
    for (const int rows : {1, 7}) {
      Frame output = blank_output(pipeline);
      for (int end = whole.size.height; end > 0; end -= rows) {
        const Stripe stripe{std::max(0, end - rows), std::min(rows, end)};
        REQUIRE(pipeline.run_stripe(input.source(), output.view(), stripe, workspace) ==
                Status::ok);
      }
      CHECK(output.bytes == whole.bytes);
    }
  });
}

TEST_CASE("threads give the frame: whole, in place, and from rows") {
  StripeScheduler scheduler(3);
  for_random_cases(120, [&](const Pipeline& pipeline, Frame& input, const Frame& whole) {
    Frame output = blank_output(pipeline);
    REQUIRE(scheduler.run(pipeline, input.source(), output.view()) == Status::ok);
    CHECK(output.bytes == whole.bytes);
    for (const int threads : {1, 2}) {
      detail::ThreadedStream stream(pipeline, threads);
      for (int frame = 0; frame < 2; ++frame)
        CHECK(streamed(stream, pipeline, input).bytes == whole.bytes);
      if (whole.format != input.format || whole.size != input.size || pipeline.options().resize)
        continue;
      Frame frame = input;
      REQUIRE(StripeScheduler(threads).run(pipeline, frame.source(), frame.view()) == Status::ok);
      CHECK(frame.channels()[0].values == whole.channels()[0].values);
      CHECK(frame.channels().back().values == whole.channels().back().values);
    }
  });
}

TEST_CASE("threads give the frame from rows that fill several bands") {
  for (const auto& [from, to] : {std::pair{"rgba", "i420"}, {"nv12", "rgb24"}}) {
    for (const int decimation : {1, 3}) {
      const FrameSize size{9000, 270};
      const OwnedPipeline pipeline({.source = named(from),
                                    .source_size = size,
                                    .destination = named(to),
                                    .design = test::low_pass(5, 0.4),
                                    .decimation = decimation});
      Frame input(named(from), size);
      for (std::size_t i = 0; i < input.bytes.size(); ++i)
        input.bytes[i] = static_cast<std::byte>(i % 4 == 3 && i % 999983 > 9 ? 255 : i * i / 7);
      detail::ThreadedStream stream(pipeline, 2);
      CHECK(streamed(stream, pipeline, input).bytes == run(pipeline, input).bytes);
    }
  }
}

TEST_CASE("threads give the camera frame") {
  const OwnedCameraPlan plan(
      {.format = find_format("nv12").value(), .design = test::low_pass(5, 0.4)});
  camera_test::Frame frame(plan.view().output_format(), 20, 301);
  frame.fill_with_noise(1);
  const camera_test::Frame whole = camera_test::filtered(plan, frame);
  REQUIRE(StripeScheduler(2).run(plan, frame.source(), frame.view()) == Status::ok);
  CHECK(frame.bytes == whole.bytes);
}

TEST_CASE("a forked child goes on with a scheduler of its parent's") {
  const OwnedPipeline pipeline(
      {.source = named("grey"), .source_size = {8, 40}, .design = test::low_pass(5, 0.4)});
  const Frame input = picture(named("grey"), {8, 40});
  Frame output = input;
  auto scheduler = std::make_unique<StripeScheduler>(2);
  REQUIRE(scheduler->run(pipeline, input.source(), output.view()) == Status::ok);
  const pid_t child = fork();
  if (child == 0) {
    Frame again = input;
    scheduler->set_threads(1);
    const Status status = scheduler->run(pipeline, input.source(), again.view());
    scheduler.reset();
    _exit(status == Status::ok && again.bytes == output.bytes ? 0 : 1);
  }
  int outcome = -1;
  REQUIRE(waitpid(child, &outcome, 0) == child);
  CHECK(outcome == 0);
}

TEST_CASE("a schedule covers each row once") {
  for (const int height : {1, 2, 17, 1080, 100000}) {
    const OwnedPipeline pipeline(
        {.source = named("grey"), .source_size = {1, height}, .design = test::low_pass(7, 0.4)});
    for (const int threads : {-1, 1, 2, 5, 3000}) {
      int next = 0;
      int index = 0;
      for (Stripe stripe; (stripe = pipeline.view().stripe(index, threads)).rows > 0; ++index) {
        REQUIRE(stripe.first_row == next);
        next += stripe.rows;
      }
      CHECK(next == height);
      CHECK(index >= std::min(threads, height));
    }
  }
}

TEST_CASE("no format is touched outside its rows or its workspace") {
  for (const auto& entry : varied_formats()) {
    for (const int width : {1, 33, 64, 131}) {
      for (const bool against_end : {false, true}) {
        INFO(doctest::String(entry.first), ", width ", width);
        const FrameFormat other = named(width == 64 ? "nv12" : "rgb24");
        const FrameFormat from = against_end == (width < 64) ? entry.second : other;
        const FrameFormat to = against_end == (width < 64) ? other : entry.second;
        const OwnedPipeline pipeline(
            {.source = from, .source_size = {width, 1}, .destination = to});
        Frame input = picture(from, {width, 1});
        Frame whole = run(pipeline, input);
        const auto fenced = [&](Frame& frame, int plane) {
          return std::make_unique<test::FencedRows>(frame.rows(0)[plane].size(), 1, against_end);
        };
        std::array<std::unique_ptr<test::FencedRows>, max_planes> in, out;
        FrameView<std::byte> source{width, 1}, destination{width, 1};
        for (int plane = 0; plane < max_planes; ++plane) {
          source.data[plane] = (in[plane] = fenced(input, plane))->row(0).data();
          destination.data[plane] = (out[plane] = fenced(whole, plane))->row(0).data();
          std::ranges::copy(input.rows(0)[plane], source.data[plane]);
        }
        const test::FencedRows workspace(pipeline.view().workspace_size(), 1, against_end);
        REQUIRE(pipeline.view().run(source, destination, workspace.row(0)) == Status::ok);
        for (int plane = 0; plane < max_planes; ++plane)
          CHECK(std::ranges::equal(out[plane]->row(0), whole.rows(0)[plane]));
      }
    }
  }
}

TEST_CASE("a row comes out as soon as the rows under its kernel are in") {
  for (const char* from : {"yuyv", "rgba", "rgb565"}) {
    const OwnedPipeline pipeline({.source = named(from),
                                  .source_size = {4, 12},
                                  .destination = named("rgb24"),
                                  .design = test::low_pass(9, 0.4)});
    Frame input(named(from), {4, 12});
    Frame output = blank_output(pipeline);
    std::vector<std::byte> workspace(pipeline.view().workspace_size());
    PipelineStream stream;
    REQUIRE(stream.init(pipeline, workspace) == Status::ok);
    for (int y = 0; y < 11; ++y) {
      REQUIRE(stream.write(to_read(input.rows(y))) == Status::ok);
      CHECK(stream.read(output.rows(0)) == (y >= 4 ? Status::ok : Status::no_output_ready));
    }
  }
}
