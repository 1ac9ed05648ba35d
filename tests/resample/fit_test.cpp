// Crops, bars, refusals, in-place frames and constant expressions.
#include "pipeline/model_frame.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

Frame painted(const char* format, FrameSize size) {
  Frame frame(named(format), size);
  frame.fill_with_noise(7);
  return frame;
}

/// Checks that `inner` lies in `whole` at that pixel, and that the rest of each channel is flat.
void check_bars(const Frame& whole, const Frame& inner, FrameSize at,
                const std::vector<double>& bars) {
  const std::vector<Channel> outer = whole.channels(), within = inner.channels();
  for (std::size_t c = 0; c < outer.size(); ++c) {
    int wrong = 0;
    for (int j = 0; j < outer[c].y.count; ++j) {
      for (int i = 0; i < outer[c].x.count; ++i) {
        const int x = i - at.width / outer[c].x.step, y = j - at.height / outer[c].y.step;
        const bool inside = x >= 0 && x < within[c].x.count && y >= 0 && y < within[c].y.count;
        const double allowed = inside ? 0 : 0.501 / whole.scale(c).span;
        wrong +=
            std::abs(outer[c].at(i, j) - (inside ? within[c].at(x, y) : bars[c])) > allowed ? 1 : 0;
      }
    }
    CHECK(wrong == 0);
  }
}

}  // namespace

TEST_CASE("contain centres the whole picture between bars, in the destination's colours") {
  constexpr Color orange{1, 0.5, 0, 0.25};
  // BT.601's definition.
  constexpr double luma = 0.299 + 0.5 * 0.587;
  const std::vector<double> as_yuv{luma, -luma / 1.772, (1 - luma) / 1.402, 0.25};
  const struct {
    const char* from;
    const char* to;
    Color color;
    std::vector<double> bars;
  } cases[] = {
      {"nv12", "nv12", {}, {0, 0, 0}},         {"rgb24", "bgr24", orange, {1, 0.5, 0}},
      {"yuyv", "nv21", orange, as_yuv},        {"grey", "yuva420p", orange, as_yuv},
      {"grey", "rgb565", orange, {1, 0.5, 0}}, {"rgb24", "rgba", orange, {1, 0.5, 0, 0.25}},
      {"rgba", "rgbaf32", {}, {0, 0, 0, 1}},   {"i420", "y10p", orange, {luma}}};
  for (const auto& [from, to, color, bars] : cases) {
    const std::string conversion = std::string(from).append(" to ").append(to);
    INFO(conversion);
    const Frame input = painted(from, {40, 24});
    PipelineOptions options{
        .destination = named(to), .destination_size = {20, 12}, .resize = Resize{}};
    const Frame inner = run(options, input);
    options.resize = Resize{.fit = Fit::contain, .background = color};
    options.destination_size = {20, 21};
    check_bars(run(options, input), inner, {0, 4}, bars);
    options.destination_size = {32, 12};
    check_bars(run(options, input), inner, {6, 0}, bars);
  }
}

TEST_CASE("bars keep the cells of a mosaic, and the order of fields") {
  const Resize contain{.fit = Fit::contain, .background = {1, 0.6, 0.2}};
  const Channel mosaic =
      run({.destination_size = {8, 14}, .resize = contain}, painted("sgbrg8", {16, 16}))
          .channels()[0];
  CHECK(mosaic.at(0, 0) == doctest::Approx(0.6));
  CHECK(mosaic.at(1, 0) == doctest::Approx(0.2));
  CHECK(mosaic.at(0, 13) == 1);

  const Frame fields = painted("i420", {32, 32});
  check_bars(
      run({.destination_size = {16, 28}, .interlaced = true, .resize = Resize{.fit = Fit::contain}},
          fields),
      run({.destination_size = {16, 16}, .interlaced = true, .resize = Resize{}}, fields), {0, 4},
      {0, 0, 0});
}

TEST_CASE("cover is the crop of the middle") {
  const Frame input = painted("nv12", {64, 48});
  CHECK(run({.destination_size = {22, 22}, .resize = Resize{.fit = Fit::cover}}, input).bytes ==
        run({.destination_size = {22, 22}, .resize = Resize{.crop = Crop{8, 0, 48, 48}}}, input)
            .bytes);
  CHECK(run({.destination_size = {20, 5},
             .resize = Resize{.crop = Crop{0.5, 1, 40, 30}, .fit = Fit::cover}},
            input)
            .bytes ==
        run({.destination_size = {20, 5}, .resize = Resize{.crop = Crop{0.5, 11, 40, 10}}}, input)
            .bytes);
}

TEST_CASE("a picture shrinks in place, and is left alone where it would overwrite itself") {
  for (const int height : {13, 90}) {
    Frame input = painted("grey", {30, 40});
    const OwnedPipeline pipeline(
        {.source_size = input.size, .destination_size = {19, height}, .resize = Resize{}});
    const Frame apart = run(pipeline.view(), input);
    std::vector<std::byte> memory = input.bytes;
    memory.resize(30 * 90);
    std::vector<std::byte> workspace(pipeline.view().workspace_size());
    const Status status = pipeline.view().run({30, 40, {memory.data()}, {30}},
                                              {19, height, {memory.data()}, {30}}, workspace);
    CHECK(status == (height == 13 ? Status::ok : Status::resize_in_place));
    for (int y = 0; y < 13; ++y) {
      const std::byte* wanted = height == 13 ? &apart.bytes[19 * y] : &input.bytes[30 * y];
      CHECK(std::equal(wanted, wanted + 19, &memory[30 * y]));
    }
  }
}

TEST_CASE("a resize that cannot be done names its cause, before any memory is asked for") {
  const auto status_with = [](auto change) {
    PipelineOptions options{.source_size = {64, 48}, .destination_size = {32, 32}};
    Resize resize;
    change(options, resize);
    options.resize = resize;
    return Pipeline::memory_for(options).status;
  };
  using O = PipelineOptions;
  CHECK(status_with([](O&, Resize&) {}) == Status::ok);
  CHECK(status_with([](O& o, Resize&) { o.destination_size = {}; }) ==
        Status::resize_size_out_of_range);
  CHECK(status_with([](O& o, Resize&) { o.destination_size.height = INT32_MAX; }) ==
        Status::resize_size_out_of_range);
  CHECK(status_with([](O& o, Resize&) {
          o.source_size.width = 65537, o.destination_size.width = 1;
        }) == Status::reduction_too_large);
  for (const Crop crop : {Crop{}, {-1, 0, 5, 5}, {60, 0, 4.01, 5}, {0, 0, 5, NAN}, {0, 48, 5, 1}})
    CHECK(status_with([&](O&, Resize& r) { r.crop = crop; }) == Status::crop_out_of_range);
  CHECK(status_with([](O&, Resize& r) { r.crop = Crop{0.1, 0.7, 63.9, 47.3}; }) == Status::ok);
  CHECK(status_with([](O&, Resize& r) { r.blur = 0.5; }) == Status::blur_out_of_range);
  CHECK(status_with([](O&, Resize& r) { r.anti_ringing = 2; }) ==
        Status::anti_ringing_out_of_range);
  CHECK(status_with([](O&, Resize& r) { r.background.red = 255; }) ==
        Status::background_out_of_range);
  CHECK(status_with([](O&, Resize& r) { r.filter = ResizeFilter{8}; }) ==
        Status::unknown_enumerator);
  CHECK(status_with([](O& o, Resize&) { o.design = test::low_pass(5, 0.5); }) ==
        Status::resize_with_filter);
  CHECK(status_with([](O& o, Resize&) { o.border = Border::replicate; }) ==
        Status::resize_with_filter);
  CHECK(status_with([](O& o, Resize& r) { r.border = Border::constant, o.border_value = 256; }) ==
        Status::border_value_out_of_range);
  CHECK(status_with([](O& o, Resize&) {
          o.source = named("srggb8"), o.destination_size.width = 1;
        }) == Status::geometry_unfit_for_format);
}

namespace {

template <std::size_t Words>
struct ByCompiler {
  alignas(64) std::array<std::uint32_t, Words> tables{};
  std::size_t words = 0;
  std::size_t workspace_size = 0;
};

template <const PipelineOptions& Options>
constexpr auto planned_by_compiler() {
  constexpr PipelineMemory memory = Pipeline::memory_for(Options);
  ByCompiler<memory.table_words> result;
  std::array<double, memory.scratch_doubles> scratch{};
  Pipeline pipeline;
  detail::stop_build_on(pipeline.init(Options, result.tables, scratch));
  result.words = detail::PipelineAccess::planned(pipeline).table_words;
  result.workspace_size = pipeline.workspace_size();
  return result;
}

template <const PipelineOptions& Options, std::size_t MostWorkspace>
void check_by_compiler() {
  static constexpr auto planned = planned_by_compiler<Options>();
  static_assert(planned.workspace_size <= MostWorkspace && planned.words < 1024);
  const OwnedPipeline pipeline(Options);
  const detail::PlannedPipeline& at_run_time = detail::PipelineAccess::planned(pipeline);
  REQUIRE(at_run_time.table_words == planned.words);
  CHECK(std::equal(at_run_time.tables, at_run_time.tables + planned.words, planned.tables.begin()));
}

constexpr PipelineOptions to_grey{.source = {.pixels = {PixelLayout::yuyv, 8, Packing::plain, 2}},
                                  .source_size = {640, 480},
                                  .destination = FrameFormat{},
                                  .destination_size = {96, 96},
                                  .least_memory = true,
                                  .resize = Resize{}};
constexpr PipelineOptions to_model{.source = {{PixelLayout::rgb}, Encoding::rgb565},
                                   .source_size = {640, 480},
                                   .destination = FrameFormat{{PixelLayout::rgb}},
                                   .destination_size = {224, 224},
                                   .least_memory = true,
                                   .resize = Resize{.fit = Fit::cover}};

}  // namespace

TEST_CASE(
    "the compiler plans a microcontroller's resizes, within its memory, as the library does") {
  check_by_compiler<to_grey, 12 * 1024>();
  check_by_compiler<to_model, 32 * 1024>();
}
