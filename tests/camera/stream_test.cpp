// Rows, stripes and in-place frames against whole frames, and calls that must be refused.
#include <doctest/doctest.h>

#include <algorithm>

#include "camera/frame_model.hpp"
#include "jinc/owning.hpp"

using namespace jinc;
using namespace camera_test;

namespace {

CameraOptions options_for(const char* name, int size = 7) {
  return {.format = find_format(name).value(), .design = {Cutoff::nyquist(0.4), size}};
}

/// Calls check(plan, input, whole frame) for formats, decimations and heights.
template <class Check>
void for_each_case(Check check) {
  static constexpr double smoothing[] = {0.25, 0.5, 0.25};
  for (const char* name : {"nv12", "i420", "uyvy", "srggb10p"}) {
    for (const int variant : {0, 1, 2, 3, 4, 5, 6}) {
      CameraOptions options = options_for(name);
      options.decimation = std::array{1, 1, 2, 3, 8, 16, 2}[variant];
      options.centered = variant > 4;
      if (variant == 6) options.design.size = 1;
      options.interlaced = variant % 3 != 0 && options.format.layout != PixelLayout::bayer;
      // A short kernel completes odd rows long before the frame is known to have them.
      if (variant == 4) options.kernel = {smoothing, {1, 3}};
      const OwnedCameraPlan plan(options);
      for (const int height : {1, 2, 3, 8, 9, 22, 53}) {
        INFO(doctest::String(name), ", variant ", variant, ", height ", height);
        Frame input(options.format, 18 + height % 2, height, 1);
        input.fill_with_noise(height);
        check(plan.view(), input, filtered(plan, input));
      }
    }
  }
}

/// Returns the number of rows that came out.
int stream_plane(CameraStream& stream, int plane, const Frame& input, Frame& output) {
  const int rows = plane_rows(output.format, plane, output.layout.height);
  int done = 0;
  const auto drain = [&](Status status) {
    REQUIRE(status == Status::ok);
    while (stream.ready()) {
      REQUIRE(done < rows);
      REQUIRE(stream.read({output.view().row(plane, done++), stream.output_bytes()}) == Status::ok);
    }
  };
  std::vector<std::byte> line(stream.input_bytes());
  for (int y = 0; y < plane_rows(input.format, plane, input.layout.height); ++y) {
    std::copy_n(input.source().row(plane, y), line.size(), line.begin());
    const Status status = stream.write(line);
    std::fill(line.begin(), line.end(), Frame::poison);
    drain(status);
  }
  drain(stream.close());
  return done;
}

}  // namespace

TEST_CASE("rows give the frame, and the stream is ready for the next") {
  for_each_case([](const CameraPlan& plan, const Frame& input, const Frame& whole) {
    Frame frames[] = {output_for(plan, input), output_for(plan, input)};
    std::vector<std::byte> workspace(plan.workspace_size(input.layout.width));
    for (int plane = 0; plane < plane_count(input.format); ++plane) {
      CameraStream stream;
      REQUIRE(stream.init(plan, plane, input.layout.width, workspace) == Status::ok);
      REQUIRE(stream.write({input.source().row(plane, 0), stream.input_bytes()}) == Status::ok);
      stream.reset();
      for (Frame& frame : frames) {
        CHECK(stream_plane(stream, plane, input, frame) ==
              plane_rows(whole.format, plane, whole.layout.height));
      }
    }
    for (const Frame& frame : frames) CHECK(frame.bytes == whole.bytes);
  });
}

TEST_CASE("stripes give the frame, in any order") {
  for_each_case([](const CameraPlan& plan, const Frame& input, const Frame& whole) {
    std::vector<std::byte> workspace(plan.workspace_size(input.layout.width));
    for (const int rows : {1, 5}) {
      Frame output = output_for(plan, input);
      for (int end = whole.layout.height; end > 0; end -= rows) {
        const Stripe stripe{std::max(0, end - rows), std::min(rows, end)};
        REQUIRE(filter_stripe(plan, input.source(), output.view(), stripe, workspace) ==
                Status::ok);
      }
      CHECK(output.bytes == whole.bytes);
    }
  });
}

TEST_CASE("in place gives the frame") {
  for_each_case([](const CameraPlan& plan, const Frame& input, const Frame& whole) {
    std::vector<std::byte> workspace(plan.workspace_size(input.layout.width));
    Frame frame = input;
    FrameView<std::byte> smaller = frame.view();
    smaller.width = whole.layout.width;
    smaller.height = whole.layout.height;
    REQUIRE(filter_frame(plan, frame.source(), smaller, workspace) == Status::ok);
    for (const Grid& grid : whole.grids()) {
      for (int y = 0; y < grid.y.count; ++y) {
        for (int x = 0; x < grid.x.count; ++x)
          REQUIRE(frame.get(grid, x, y) == whole.get(grid, x, y));
      }
    }
  });
}

TEST_CASE("a negative stride is a bottom-up frame") {
  const OwnedCameraPlan plan(options_for("yuyv"));
  Frame input(plan.view().output_format(), 10, 9);
  input.fill_with_noise(1);
  Frame output = input;
  const auto upside_down = [](FrameView<std::byte> view) {
    view.data[0] = view.row(0, view.height - 1);
    view.stride[0] = -view.stride[0];
    return view;
  };
  std::vector<std::byte> workspace(plan.view().workspace_size(10));
  REQUIRE(filter_frame(plan, upside_down(input.view()), upside_down(output.view()), workspace) ==
          Status::ok);
  CHECK(output.bytes == filtered(plan, input).bytes);
}

TEST_CASE("a Bayer row comes out as soon as the rows under its kernel are in") {
  const OwnedCameraPlan plan(options_for("srggb8", 9));
  std::vector<std::byte> workspace(plan.view().workspace_size(6));
  CameraStream stream;
  REQUIRE(stream.init(plan, 0, 6, workspace) == Status::ok);
  std::array<std::byte, 6> row{};
  for (int y = 0; y < 12; ++y) {
    REQUIRE(stream.write(row) == Status::ok);
    CHECK(stream.read(row) == (y >= 4 ? Status::ok : Status::no_output_ready));
  }
}

TEST_CASE("a stream refuses calls out of order, and rows that do not fit") {
  const OwnedCameraPlan plan(options_for("p010", 1));
  std::vector<std::byte> workspace(plan.view().workspace_size(4));
  alignas(2) std::byte memory[10]{};
  const std::span row(memory, 8);
  CameraStream stream;
  CHECK(stream.write(row) == Status::not_initialized);
  CHECK(stream.init(CameraPlan(), 0, 4, workspace) == Status::not_initialized);
  CHECK(stream.init(plan, 2, 4, workspace) == Status::plane_out_of_range);
  CHECK(stream.init(plan, 0, 0, workspace) == Status::width_out_of_range);
  CHECK(stream.init(plan, 0, 4, std::span(workspace).subspan(1)) == Status::workspace_too_small);
  REQUIRE(stream.init(plan, 1, 4, workspace) == Status::ok);
  CHECK(stream.write(memory) == Status::row_length_mismatch);
  CHECK(stream.write({memory + 1, 8}) == Status::misaligned);
  REQUIRE(stream.write(row) == Status::ok);
  CHECK(stream.write(row) == Status::output_pending);
  CHECK(stream.close() == Status::ok);
  CHECK(stream.read(memory) == Status::row_length_mismatch);
  CHECK(stream.read(row) == Status::ok);
}

TEST_CASE("a frame call that is refused writes nothing") {
  const OwnedCameraPlan plan(options_for("p010"));
  Frame input(plan.view().output_format(), 6, 4);
  Frame output = input;
  const Frame blank = input;
  input.fill_with_noise(1);
  std::vector<std::byte> workspace(plan.view().workspace_size(6));
  const auto with = [&](auto change, Stripe stripe = {0, 4}) {
    FrameView<std::byte> view = output.view();
    change(view);
    return filter_stripe(plan, input.source(), view, stripe, workspace);
  };
  CHECK(with([](auto& view) { view.data[1] = nullptr; }) == Status::null_pointer);
  CHECK(with([](auto& view) { view.stride[1] = 10; }) == Status::stride_too_small);
  CHECK(with([](auto& view) { view.stride[1] = 13; }) == Status::misaligned);
  CHECK(with([](auto& view) { view.width = 5; }) == Status::frame_size_mismatch);
  CHECK(with([](auto&) {}, {2, 3}) == Status::stripe_out_of_range);
  CHECK(with([&](auto& view) { view = input.view(); }, {0, 2}) == Status::stripe_in_place);
  workspace.pop_back();
  CHECK(with([](auto&) {}) == Status::workspace_too_small);
  CHECK(output.bytes == blank.bytes);
}

TEST_CASE("a plan that was moved from no longer points at the tables") {
  std::vector<OwnedCameraPlan> plans;
  plans.emplace_back(options_for("nv12"));
  const OwnedCameraPlan moved = std::move(plans.front());
  CHECK(moved.status() == Status::ok);
  CHECK(moved.view().components().front().plan.status() == Status::ok);
  CHECK(plans.front().status() == Status::not_initialized);
  CHECK(plans.front().view().components().empty());
}

TEST_CASE("options that cannot work are refused with their cause") {
  static constexpr double taps[] = {1, 1};
  const auto with = [](auto change) {
    CameraOptions options = options_for("srggb10");
    options.decimation = 2;
    change(options);
    return OwnedCameraPlan(options).status();
  };
  CHECK(with([](auto& o) { o.interlaced = true; }) == Status::bayer_interlaced);
  CHECK(with([](auto& o) { o.decimation = 17; }) == Status::decimation_out_of_range);
  CHECK(with([](auto& o) { o.design.size = 8; }) == Status::size_must_be_odd);
  CHECK(with([](auto& o) { o.anti_ringing = 2; }) == Status::anti_ringing_out_of_range);
  CHECK(with([](auto& o) { o.kernel = {taps, {3, 1}}; }) == Status::buffer_too_small);
  CHECK(with([](auto& o) {
          o.kernel = {taps, {1, 1}}, o.centered = true;
        }) == Status::centering_needs_design);
  CHECK(with([](auto& o) { o.border = Border::constant, o.border_value = 1024; }) ==
        Status::border_value_out_of_range);
  CHECK(CameraPlan().init(options_for("nv12"), {}, {}) == Status::buffer_too_small);
}

TEST_CASE("a kernel that failed is not replaced by the design") {
  const OwnedKernel even(Design{Cutoff::nyquist(0.5), 8});
  const auto unsound = kernel<3>({.cutoff = Cutoff::nyquist(2)});
  CameraOptions options = options_for("nv12");
  options.kernel = even;
  CHECK(validate(options) == Status::size_must_be_odd);
  CHECK(OwnedCameraPlan(options).status() == Status::size_must_be_odd);
  options.kernel = unsound;
  CHECK(validate(options) == Status::cutoff_out_of_range);
  options.kernel = {{}, {3, 3}};
  CHECK(validate(options) == Status::buffer_too_small);
}

TEST_CASE("a plan is whole or empty after init() has failed") {
  static constexpr double huge[] = {1e11, -3e11, 1e11};
  CameraOptions options = options_for("grey");
  std::vector<std::byte> tables(CameraPlan::table_size(options));
  std::vector<std::byte> scratch(CameraPlan::scratch_size(options));
  CameraPlan plan;
  REQUIRE(plan.init(options, tables, scratch) == Status::ok);
  Frame input(options.format, 9, 9);
  input.fill_with_noise(1);
  Frame output = filtered(plan, input);

  CHECK(plan.init(options_for("grey", 8), tables, scratch) == Status::size_must_be_odd);
  CHECK(filtered(plan, input).bytes == output.bytes);
  options.kernel = {huge, {3, 1}};
  options.format.bits = 16;
  CHECK(plan.init(options, tables, scratch) == Status::gain_too_large);
  CHECK(filter_frame(plan, input.source(), output.view(), scratch) == Status::not_initialized);
}

TEST_CASE("every back end is known, whether or not this CPU has it") {
  CameraOptions options = options_for("grey");
  for (const Backend backend : all_backends) {
    options.backend = backend;
    CHECK(validate(options) == (is_available(backend) ? Status::ok : Status::backend_unavailable));
  }
  options.backend = static_cast<Backend>(all_backends.size() + 1);
  CHECK(validate(options) == Status::unknown_enumerator);
}
