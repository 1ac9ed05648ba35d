#include "pipeline/model_frame.hpp"
#include "support/images.hpp"

using namespace jinc;
using namespace pipeline_test;

namespace {

PipelineOptions webcam() {
  return {.source = named("p010"),
          .source_size = {6, 4},
          .destination = named("rgb48"),
          .design = test::low_pass(1, 0.5)};
}

template <class T>
concept Viewed = requires(T&& owner) {
  std::forward<T>(owner).view();
};
static_assert(Viewed<OwnedPipeline&> && !Viewed<OwnedPipeline>);
static_assert(!std::is_convertible_v<OwnedPipeline, const Pipeline&>);

}  // namespace

TEST_CASE("a pipeline that cannot work is refused with its cause") {
  const auto with = [](auto change) {
    PipelineOptions options = webcam();
    change(options);
    const Status status = OwnedPipeline(options).status();
    CHECK(Pipeline::memory_for(options).status == status);
    return status;
  };
  CHECK(with([](auto& o) { o.source = named("srggb8"); }) == Status::bayer_not_convertible);
  CHECK(with([](auto& o) { o.destination = named("srggb8"); }) == Status::bayer_not_convertible);
  CHECK(with([](auto& o) { o.source = named("sbggr8"), o.destination = named("srggb8"); }) ==
        Status::bayer_not_convertible);
  CHECK(with([](auto& o) { o.source = {.channels = 4}; }) == Status::channels_not_colors);
  CHECK(with([](auto& o) { o.destination = o.source = {.channels = 4}, o.linear = true; }) ==
        Status::channels_not_colors);
  CHECK(with([](auto& o) { o.destination->range = ColorRange::limited; }) ==
        Status::levels_unfit_for_format);
  CHECK(with([](auto& o) { o.source.max_value = 1000; }) == Status::levels_unfit_for_format);
  CHECK(with([](auto& o) { o.source.extra = ExtraChannel::alpha_last; }) == Status::format_unknown);
  CHECK(with([](auto& o) { o.source.encoding = Encoding::float32; }) == Status::format_unknown);
  CHECK(with([](auto& o) { o.source.matrix = static_cast<ColorMatrix>(9); }) ==
        Status::unknown_enumerator);
  CHECK(with([](auto& o) { o.source_size.width = 0; }) == Status::width_out_of_range);
  CHECK(with([](auto& o) { o.source_size.height = -1; }) == Status::height_out_of_range);
  CHECK(with([](auto& o) { o.destination_size = {5, 4}; }) == Status::frame_size_mismatch);
  CHECK(with([](auto& o) { o.decimation = 0; }) == Status::decimation_out_of_range);
  CHECK(with([](auto& o) { o.design = {}, o.decimation = 2; }) == Status::cutoff_out_of_range);
  CHECK(with([](auto& o) { o.design.size = 4; }) == Status::size_must_be_odd);
  CHECK(with([](auto& o) { o.tolerance = 0.5; }) == Status::tolerance_out_of_range);
  CHECK(with([](auto& o) { o.offset = 1, o.anti_ringing = 1, o.linear = true; }) ==
        Status::anti_ringing_unsuited);
  CHECK(with([](auto& o) { o.border = Border::constant, o.border_value = 0.5; }) ==
        Status::border_value_out_of_range);
  CHECK(Pipeline().init(webcam(), {}, {}) == Status::buffer_too_small);
}

TEST_CASE("a call that is refused writes nothing") {
  const OwnedPipeline owned(webcam());
  const Pipeline& pipeline = owned;
  Frame input(named("p010"), {6, 4});
  input.fill_with_noise(1);
  Frame output = blank_output(pipeline);
  std::vector<std::byte> workspace(pipeline.workspace_size());
  const auto with = [&](auto change, Stripe stripe = {0, 4}) {
    FrameView<const std::byte> view = input.source();
    change(view);
    return pipeline.run_stripe(view, output.view(), stripe, workspace);
  };
  CHECK(with([](auto& view) { view.data[1] = nullptr; }) == Status::null_pointer);
  CHECK(with([](auto& view) { view.stride[1] = 10; }) == Status::stride_too_small);
  CHECK(with([](auto& view) { view.stride[0] = 13; }) == Status::misaligned);
  CHECK(with([](auto& view) { view.height = 3; }) == Status::frame_size_mismatch);
  CHECK(with([](auto&) {}, {2, 3}) == Status::stripe_out_of_range);
  CHECK(Pipeline().run(input.source(), output.view(), workspace) == Status::not_initialized);
  CHECK(pipeline.run(input.source(), output.view(), std::span(workspace).subspan(1)) ==
        Status::workspace_too_small);

  PipelineStream stream;
  const auto rows = input.rows(0);
  CHECK(stream.write({rows[0], rows[1]}) == Status::not_initialized);
  REQUIRE(stream.init(pipeline, workspace) == Status::ok);
  CHECK(stream.write({rows[0]}) == Status::null_pointer);
  CHECK(stream.write({rows[0], rows[1].first(4)}) == Status::row_length_mismatch);
  CHECK(stream.read(output.rows(0)) == Status::no_output_ready);
  while (!stream.ready()) REQUIRE(stream.write({rows[0], rows[1]}) == Status::ok);
  CHECK(stream.write({rows[0], rows[1]}) == Status::output_pending);
  CHECK(stream.read({output.rows(0)[0].first(6)}) == Status::row_length_mismatch);
  CHECK(output.bytes == blank_output(pipeline).bytes);
}

TEST_CASE("a pipeline is whole or empty after init() has failed") {
  static constexpr double huge[] = {1e11, -3e11, 1e11};
  std::vector<std::uint32_t> tables(4096);
  std::vector<double> scratch(4096);
  PipelineOptions options = webcam();
  Pipeline pipeline;
  REQUIRE(pipeline.init(options, tables, scratch) == Status::ok);
  options.decimation = 17;
  CHECK(pipeline.init(options, tables, scratch) == Status::decimation_out_of_range);
  CHECK(pipeline.components().size() == 2);
  options.decimation = 1;
  options.kernel = {huge, {3, 1}};
  CHECK(pipeline.init(options, tables, scratch) == Status::gain_too_large);
  CHECK(pipeline.workspace_size() == 0);
  CHECK(pipeline.components().empty());
}
