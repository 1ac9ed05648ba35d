// Every released call for camera frames.
#include <doctest/doctest.h>

#include <jinc/camera_owning.hpp>
#include <jinc/owning.hpp>
#include <string>

namespace {

using namespace jinc;

static_assert(centered_sampling(4).shift_x == 1.5 && centered_sampling(4).shift_y == 1.5);

constexpr PixelFormat nv12{PixelLayout::semi_planar, 8, Packing::plain, 2, 2, Siting::centered};

TEST_CASE("the released names stand for the same formats") {
  using enum PixelLayout;
  std::vector<std::pair<std::string, PixelFormat>> released{
      {"grey", {grey}},
      {"gray", {grey}},
      {"rgb24", {rgb}},
      {"bgr24", {rgb}},
      {"nv12", nv12},
      {"nv21", nv12},
      {"p010", {semi_planar, 10, Packing::high_aligned, 2, 2}},
      {"i420", {planar, 8, Packing::plain, 2, 2}},
      {"yv12", {planar, 8, Packing::plain, 2, 2}},
      {"yuyv", {yuyv, 8, Packing::plain, 2, 1, Siting::left}},
      {"uyvy", {uyvy, 8, Packing::plain, 2, 1, Siting::left}}};
  for (const std::string prefix : {"y", "srggb", "sbggr", "sgrbg", "sgbrg"}) {
    const PixelLayout layout = prefix == "y" ? grey : bayer;
    for (int bits = layout == grey ? 10 : 8; bits <= 16; bits += 2) {
      const std::string name = prefix + std::to_string(bits);
      released.emplace_back(name, PixelFormat{layout, bits});
      if (bits == 10 || bits == 12)
        released.emplace_back(name + "p", PixelFormat{layout, bits, Packing::mipi});
    }
  }
  for (const auto& entry : released) {
    INFO(entry.first);
    // A field that was added later, such as the order of colours, may tell these formats apart.
    const PixelFormat found = find_format(entry.first).value_or(PixelFormat{.bits = 0});
    CHECK(PixelFormat{found.layout, found.bits, found.packing, found.chroma_step_x,
                      found.chroma_step_y, found.siting} == entry.second);
    CHECK(validate(entry.second) == Status::ok);
    const std::span<const NamedFormat> all = named_formats();
    CHECK(std::any_of(all.begin(), all.end(),
                      [&](const NamedFormat& each) { return each.name == entry.first; }));
  }
  CHECK(find_format("NV12") == nv12);
  CHECK(find_format("no such format") == std::nullopt);
}

TEST_CASE("frame layouts") {
  CHECK((plane_count(nv12) == 2 && row_bytes(nv12, 1, 5) == 6 && plane_rows(nv12, 1, 5) == 3));
  CHECK(frame_layout(nv12, 4, 2).size == 12);
  const FrameLayout padded = frame_layout(nv12, 1920, 1080, 2048, 1088);
  CHECK(
      (padded.status == Status::ok && padded.offset[1] == 2048 * 1088 && padded.stride[1] == 2048));
}

TEST_CASE("camera plans, frames and streams") {
  // Moves each component a sample to the right, so every result is known exactly.
  const OwnedKernel shift({0, 0, 1}, {3, 1});
  using Frame = std::array<std::uint8_t, 12>;
  const Frame picture{1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 30, 40};
  const Frame shifted{9, 1, 2, 3, 9, 5, 6, 7, 128, 128, 10, 20};
  const CameraOptions options{
      .format = nv12, .kernel = shift, .border = Border::constant, .border_value = 9};
  REQUIRE(validate(options) == Status::ok);

  std::vector<std::byte> tables(CameraPlan::table_size(options)),
      workspace(CameraPlan::scratch_size(options));
  CameraPlan first;
  CHECK(first.components().empty());
  REQUIRE(first.init(options, tables, workspace) == Status::ok);
  const CameraPlan plan = first;
  first = {};
  const CameraOptions& kept = plan.options();
  CHECK((kept.border_value == 9 && plan.output_format() == nv12));
  const std::span<const Component> components = plan.components();
  REQUIRE(components.size() == 2);
  CHECK((components[0].name == std::string("luma") && components[1].name == std::string("chroma")));
  CHECK(components[1].plan.extent().width == 3);
  workspace.resize(plan.workspace_size(4));

  Frame result{};
  const FrameLayout layout = frame_layout(nv12, 4, 2);
  const FrameView<const std::byte> source = layout.view(std::as_bytes(std::span(picture)).data());
  const FrameView<std::byte> destination =
      layout.view(std::as_writable_bytes(std::span(result)).data());
  const auto shifts = [&](Status status) {
    return std::exchange(result, picture) == shifted && status == Status::ok;
  };
  CHECK(shifts(filter_frame(plan, source, destination, workspace)));
  CHECK(shifts(filter_frame(plan, destination, destination, workspace)));
  CHECK(shifts(filter_stripe(plan, source, destination, {0, 2}, workspace)));

  OwnedCameraPlan owned(options);
  const OwnedCameraPlan moved = std::move(owned);
  CHECK((moved.status() == Status::ok && moved.view().components().size() == 2));
  CHECK(shifts(filter_frame(moved, source, destination, workspace)));

  constinit static CameraStream stream;
  for (int plane = 0; plane < 2; ++plane) {
    REQUIRE(stream.init(plan, plane, 4, workspace) == Status::ok);
    CHECK(stream.write({source.row(plane, 0), stream.input_bytes()}) == Status::ok);
    stream.reset();
    const int rows = plane_rows(nv12, plane, 2);
    for (int y = 0, out = 0; y <= rows; ++y) {
      CHECK((y < rows ? stream.write({source.row(plane, y), 4}) : stream.close()) == Status::ok);
      while (stream.ready()) {
        REQUIRE(stream.read({destination.row(plane, out++), stream.output_bytes()}) == Status::ok);
      }
    }
  }
  CHECK(result == shifted);
}

}  // namespace
