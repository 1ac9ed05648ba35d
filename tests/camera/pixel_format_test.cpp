#include "jinc/pixel_format.hpp"

#include <doctest/doctest.h>

#include <string>

#include "camera/frame_model.hpp"

using namespace jinc;

namespace {

FrameLayout layout_of(const char* name, int width, int height, std::size_t stride = 0,
                      int padded_height = 0) {
  return frame_layout(find_format(name).value(), width, height, stride, padded_height);
}

using Offsets = std::array<std::size_t, max_planes>;
using Strides = std::array<std::ptrdiff_t, max_planes>;

}  // namespace

TEST_CASE("each name has the frame size of its definition, at an odd size too") {
  const struct {
    const char* name;
    std::size_t bytes_at_8x4;
    std::size_t bytes_at_5x3;
  } expected[] = {{"grey", 32, 15}, {"rgb24", 96, 45}, {"bgr24", 96, 45}, {"y10", 64, 30},
                  {"y12", 64, 30},  {"y16", 64, 30},   {"y10p", 40, 30},  {"y12p", 48, 27},
                  {"nv12", 48, 27}, {"nv21", 48, 27},  {"p010", 96, 54},  {"i420", 48, 27},
                  {"yv12", 48, 27}, {"yuyv", 64, 36},  {"uyvy", 64, 36}};
  for (const auto& format : expected) {
    CAPTURE(doctest::String(format.name));
    CHECK(layout_of(format.name, 8, 4).size == format.bytes_at_8x4);
    CHECK(layout_of(format.name, 5, 3).size == format.bytes_at_5x3);
  }
}

TEST_CASE("every Bayer order has every depth and packing") {
  for (const std::string order : {"srggb", "sbggr", "sgrbg", "sgbrg"}) {
    for (const int bits : {8, 10, 12, 14, 16}) {
      CHECK(find_format(order + std::to_string(bits)) == PixelFormat{PixelLayout::bayer, bits});
    }
    CHECK(find_format(order + "10p") == PixelFormat{PixelLayout::bayer, 10, Packing::mipi});
    CHECK(find_format(order + "12p") == PixelFormat{PixelLayout::bayer, 12, Packing::mipi});
  }
}

TEST_CASE("names match whole, in any letter case") {
  CHECK(find_format("NV12").value().layout == PixelLayout::semi_planar);
  for (const char* name : {"", "nv1", "nv120", "y14p"}) CHECK_FALSE(find_format(name));
}

TEST_CASE("chroma planes follow the stride and the padded height") {
  const FrameLayout nv12 = layout_of("nv12", 2028, 1080, 2048, 1088);
  CHECK(nv12.offset == Offsets{0, 2228224});
  CHECK(nv12.stride == Strides{2048, 2048});
  CHECK(nv12.size == 3342336);
  const FrameLayout i420 = layout_of("i420", 2028, 1080, 2048, 1088);
  CHECK(i420.offset == Offsets{0, 2228224, 2785280});
  CHECK(i420.stride == Strides{2048, 1024, 1024});
  CHECK(i420.size == 3342336);
  CHECK(layout_of("p010", 100, 4, 256).stride == Strides{256, 256});
  CHECK(frame_layout({PixelLayout::planar, 10, Packing::plain, 2, 1}, 5, 1).stride ==
        Strides{10, 6, 6});
}

TEST_CASE("every format is laid out as its samples need") {
  for (const NamedFormat& named : camera_test::distinct_formats()) {
    for (int size = 1; size < 10; ++size) {
      INFO(doctest::String(named.name), ", size ", size);
      const int padding = size % 3;
      const FrameLayout expected = camera_test::Frame(named.format, size, size, padding).layout;
      const FrameLayout layout = frame_layout(
          named.format, size, size, row_bytes(named.format, 0, size) + 2 * padding, size + padding);
      CHECK(layout.size == expected.size);
      CHECK(layout.offset == expected.offset);
      CHECK(layout.stride == expected.stride);
    }
  }
}

TEST_CASE("a geometry that does not fit is refused with its cause") {
  CHECK(layout_of("y10p", 2028, 4, 2534).status == Status::stride_too_small);
  CHECK(layout_of("y10p", 2028, 4, 2535).status == Status::ok);
  CHECK(layout_of("y10", 4, 4, 9).status == Status::geometry_unfit_for_format);
  CHECK(layout_of("nv12", 4, 4, 0, 3).status == Status::padded_height_too_small);
  CHECK(layout_of("grey", 0, 4).status == Status::width_out_of_range);
  CHECK(layout_of("grey", 4, 0).status == Status::height_out_of_range);
  CHECK(layout_of("nv12", 4, 1 << 30, SIZE_MAX / 4).status == Status::frame_too_large);
}

TEST_CASE("a format that does not exist is refused") {
  CHECK(validate(PixelFormat{PixelLayout::grey, 17}) == Status::format_unknown);
  CHECK(validate(PixelFormat{PixelLayout::grey, 14, Packing::mipi}) == Status::format_unknown);
  CHECK(validate(PixelFormat{PixelLayout::yuyv}) == Status::format_unknown);
  CHECK(validate(PixelFormat{PixelLayout::planar, 8, Packing::plain, 3}) == Status::format_unknown);
  CHECK(validate(PixelFormat{static_cast<PixelLayout>(8)}) == Status::unknown_enumerator);
}
