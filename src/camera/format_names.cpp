#include <algorithm>

#include "jinc/pixel_format.hpp"

namespace jinc {
namespace {

using enum PixelLayout;

constexpr PixelFormat yuv420(PixelLayout layout, int bits = 8, Packing packing = Packing::plain) {
  return {layout, bits, packing, 2, 2, Siting::centered};
}

constexpr PixelFormat yuv422(PixelLayout layout) {
  return {layout, 8, Packing::plain, 2, 1, Siting::left};
}

// clang-format off
#define JINC_DEEP_FORMATS(prefix, layout)         \
  {prefix "10", {layout, 10}},                    \
  {prefix "12", {layout, 12}},                    \
  {prefix "14", {layout, 14}},                    \
  {prefix "16", {layout, 16}},                    \
  {prefix "10be", {layout, 10, Packing::big_endian}}, \
  {prefix "12be", {layout, 12, Packing::big_endian}}, \
  {prefix "14be", {layout, 14, Packing::big_endian}}, \
  {prefix "16be", {layout, 16, Packing::big_endian}}, \
  {prefix "10p", {layout, 10, Packing::mipi}},    \
  {prefix "12p", {layout, 12, Packing::mipi}}

constexpr NamedFormat formats[] = {
    {"grey", {grey}},    JINC_DEEP_FORMATS("y", grey),
    {"srggb8", {bayer}}, JINC_DEEP_FORMATS("srggb", bayer),
    {"sbggr8", {bayer}}, JINC_DEEP_FORMATS("sbggr", bayer),
    {"sgrbg8", {bayer}}, JINC_DEEP_FORMATS("sgrbg", bayer),
    {"sgbrg8", {bayer}}, JINC_DEEP_FORMATS("sgbrg", bayer),
    {"gray", {grey}},
    {"rgb24", {rgb}},
    {"bgr24", {rgb}},
    {"nv12", yuv420(semi_planar)},
    {"nv21", yuv420(semi_planar)},
    {"p010", yuv420(semi_planar, 10, Packing::high_aligned)},
    {"i420", yuv420(planar)},
    {"yv12", yuv420(planar)},
    {"yuyv", yuv422(yuyv)},
    {"uyvy", yuv422(uyvy)},
};
// clang-format on

constexpr char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

}  // namespace

std::span<const NamedFormat> named_formats() { return formats; }

std::optional<PixelFormat> find_format(std::string_view name) {
  for (const NamedFormat& entry : formats) {
    const std::string_view known = entry.name;
    if (std::equal(name.begin(), name.end(), known.begin(), known.end(),
                   [](char given, char wanted) { return lower_case(given) == wanted; })) {
      return entry.format;
    }
  }
  return std::nullopt;
}

}  // namespace jinc
