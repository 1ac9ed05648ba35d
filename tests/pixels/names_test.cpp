#include <doctest/doctest.h>

#include <set>
#include <string>

#include "jinc/format_names.hpp"

using namespace jinc;

TEST_CASE("other projects' names find the same bytes") {
  // DRM, libcamera and some of V4L2 name a little-endian word from its top, so last byte first.
  const std::pair<const char*, const char*> same[] = {
      {"yuv420p", "i420"},     {"YU12", "i420"},
      {"yuyv422", "yuyv"},     {"YUY2", "yuyv"},
      {"gray16le", "y16"},     {"GRAY16_BE", "y16be"},
      {"R10_CSI2P", "y10p"},   {"SRGGB10_CSI2P", "srggb10p"},
      {"RGB888", "bgr24"},     {"BGR888", "rgb24"},
      {"XRGB8888", "bgrx"},    {"ARGB8888", "bgra"},
      {"ABGR32", "bgra"},      {"RGBA32", "rgba"},
      {"RGB565X", "rgb565be"}, {"BGRx", "bgr0"},
      {"pGAA", "sgbrg10p"},    {"pgAA", "sgrbg10p"},
      {"BA10", "sgrbg10"},     {"Y42B", "yuv422p"}};
  for (const auto& [theirs, ours] : same) {
    const doctest::String name(theirs);
    CAPTURE(name);
    CHECK(frame_format(theirs).value() == frame_format(ours).value());
  }
  static_assert(frame_format("rgb565be")->row_bytes(0, 320) == 640);
}

TEST_CASE("every name is of a valid format, and of only one") {
  std::set<std::string> seen;
  detail::for_each_name([&](const detail::FormatName& entry, std::string_view name) {
    CAPTURE(std::string(name));
    CHECK(entry.format.check() == Status::ok);
    CHECK(frame_format(name) == entry.format);
    CHECK(seen.emplace(name).second);
  });
  CHECK(seen.size() > 250);
}

TEST_CASE("find_format() has the names that a PixelFormat can hold") {
  CHECK(find_format("yuv422p10le") ==
        PixelFormat{PixelLayout::planar, 10, Packing::plain, 2, 1, Siting::left});
  for (const char* name : {"rgba", "bgrx", "rgb565", "greyf32"}) CHECK_FALSE(find_format(name));
}

TEST_CASE("a typo gets the nearest name, and another word none") {
  CHECK(nearest_format_name("yuv420q") == "yuv420p");
  CHECK(nearest_format_name("RBG565") == "rgb565");
  CHECK(nearest_format_name("srggb10_csi2") == "srggb10_csi2p");
  for (const char* name : {"", "mjpeg", "a name far longer than any that there is"})
    CHECK(nearest_format_name(name).empty());
}
