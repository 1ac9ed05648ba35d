// Whole frames in which every row, and the workspace, has a guard page beside it. Code that takes
// several rows at once, or reads the source where it lies, cannot stray unseen.
#include <cstring>
#include <deque>
#include <jinc/camera_owning.hpp>

#include "core/cases.hpp"
#include "safety/fenced_rows.hpp"

namespace jinc::test {
namespace {

struct Layout {
  int width;
  int decimation;
  bool against_end;
  bool bottom_up;
};

/// Widths on both sides of whole vectors, each against both fences.
std::vector<Layout> layouts() {
  std::vector<Layout> all;
  for (const int width : {1, 7, 16, 31, 33, 64, 71}) {
    for (const bool end : {false, true})
      all.push_back({width, 1 + width % 3, end, (width % 4 == 3) == end});
  }
  return all;
}

/// A plane's top row and stride.
struct Plane {
  std::byte* top;
  std::ptrdiff_t stride;

  Plane(const FencedRows& rows, int count, bool bottom_up)
      : top(rows.row(bottom_up ? count - 1 : 0).data()),
        stride(bottom_up ? -rows.stride() : rows.stride()) {}
};

template <Sample T>
struct FencedImage {
  FencedImage(const Image<T>& like, const Layout& layout)
      : rows(like.stride(), like.height, layout.against_end) {
    const Plane plane(rows, like.height, layout.bottom_up);
    view = {reinterpret_cast<T*>(plane.top), like.width, like.height, plane.stride};
  }
  bool holds(const Image<T>& image) const {
    for (int y = 0; y < image.height; ++y) {
      if (std::memcmp(view.row(y), image.row(y).data(), image.stride()) != 0) return false;
    }
    return true;
  }

  FencedRows rows;
  ImageView<T> view;
};

template <Sample T>
void check_frame(const Plan& plan, const Layout& layout, Backend backend) {
  Random random(layout.width);
  const StreamOptions options{.channels = layout.width % 16 == 7 ? 3 : 1,
                              .border = static_cast<Border>(layout.width / 8 % 4),
                              .decimation = layout.decimation,
                              .backend = backend};
  const Image<T> image =
      noise<T>(random, layout.width, plan.extent().height + 6, options.channels, plan.max_value());
  const Image<T> expected = filtered(plan, image, options);
  const FencedImage<T> source(image, layout), whole(expected, layout), striped(expected, layout);
  for (int y = 0; y < image.height; ++y) std::ranges::copy(image.row(y), source.view.row(y));
  const FencedRows memory(plan.workspace_size(image.width, image.channels, layout.decimation), 1,
                          layout.against_end);

  CHECK(filter_frame<T>(plan, source.view, whole.view, options, memory.row(0)) == Status::ok);
  CHECK(whole.holds(expected));
  for (const Stripe stripe : {Stripe{0, 1}, Stripe{1, expected.height - 1}}) {
    CHECK(filter_stripe<T>(plan, source.view, striped.view, stripe, options, memory.row(0)) ==
          Status::ok);
  }
  CHECK(striped.holds(expected));
  if (layout.decimation > 1) return;
  CHECK(filter_frame<T>(plan, source.view, source.view, options, memory.row(0)) == Status::ok);
  CHECK(source.holds(expected));
}

TEST_CASE("a frame of many rows is filtered between guard pages") {
  for_each_algorithm([]<class T>(T, KernelView /*kernel*/, const Plan& plan) {
    for (const Backend backend : usable_backends()) {
      for (const Layout& layout : layouts()) check_frame<T>(plan, layout, backend);
    }
  });
}

struct FencedFrame {
  FencedFrame(const PixelFormat& format, int width, int height, const Layout& layout)
      : view{width, height} {
    for (int index = 0; index < plane_count(format); ++index) {
      const int rows = plane_rows(format, index, height);
      planes.emplace_back(row_bytes(format, index, width), rows, layout.against_end);
      const Plane plane(planes.back(), rows, layout.bottom_up);
      view.data[index] = plane.top;
      view.stride[index] = plane.stride;
    }
  }

  std::deque<FencedRows> planes;
  FrameView<std::byte> view;
};

/// Calls visit(row) for each row of each plane.
template <class Visit>
void for_each_row(const PixelFormat& format, const FrameView<std::byte>& frame,
                  const Visit& visit) {
  for (int plane = 0; plane < plane_count(format); ++plane) {
    for (int y = 0; y < plane_rows(format, plane, frame.height); ++y) {
      visit(std::span(frame.row(plane, y), row_bytes(format, plane, frame.width)));
    }
  }
}

/// Filters the same noise whatever the views' strides, and returns the rows that come out.
std::vector<std::byte> result_of(const CameraPlan& plan, const FrameView<std::byte>& source,
                                 const FrameView<std::byte>& destination,
                                 std::span<std::byte> workspace) {
  Random random(1);
  for_each_row(plan.options().format, source, [&](std::span<std::byte> row) {
    for (std::byte& byte : row) byte = static_cast<std::byte>(random.between(0, 255));
  });
  CHECK(filter_frame(plan, source, destination, workspace) == Status::ok);
  std::vector<std::byte> rows;
  for_each_row(plan.output_format(), destination,
               [&](std::span<std::byte> row) { rows.insert(rows.end(), row.begin(), row.end()); });
  return rows;
}

void check_camera_frame(const CameraOptions& options, const Layout& layout) {
  const OwnedCameraPlan owned(options);
  REQUIRE(owned.status() == Status::ok);
  const CameraPlan& plan = owned;
  const int width = layout.width + 1, height = 17;
  const FrameLayout in = frame_layout(options.format, width, height);
  const FrameLayout out =
      frame_layout(plan.output_format(), decimated_size(width, layout.decimation),
                   decimated_size(height, layout.decimation));
  std::vector<std::byte> in_bytes(in.size), out_bytes(out.size),
      workspace(plan.workspace_size(width));
  const FencedFrame source(options.format, width, height, layout);
  const FencedFrame destination(plan.output_format(), out.width, out.height, layout);
  const FencedRows memory(workspace.size(), 1, layout.against_end);
  CHECK(result_of(plan, source.view, destination.view, memory.row(0)) ==
        result_of(plan, in.view(in_bytes.data()), out.view(out_bytes.data()), workspace));
}

TEST_CASE("a camera frame of many rows is filtered between guard pages") {
  std::vector<PixelFormat> formats{{PixelLayout::planar_alpha},
                                   {PixelLayout::planar, 12, Packing::big_endian, 4, 1}};
  for (const NamedFormat& named : named_formats()) {
    if (std::ranges::count(formats, named.format) == 0) formats.push_back(named.format);
  }
  int turn = 0;
  for (const PixelFormat& format : formats) {
    for (const Backend backend : usable_backends()) {
      for (const Layout& layout : layouts()) {
        ++turn;
        check_camera_frame({.format = format,
                            .design = low_pass(7, 0.5),
                            .decimation = layout.decimation,
                            .interlaced = turn % 3 == 0 && format.layout != PixelLayout::bayer,
                            .unpack = turn % 5 == 0,
                            .backend = backend},
                           layout);
      }
    }
  }
}

}  // namespace
}  // namespace jinc::test
