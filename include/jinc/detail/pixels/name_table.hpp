#pragma once

#include <string_view>

#include "jinc/frame_format.hpp"

namespace jinc::detail {

struct FormatName {
  const char* name;
  FrameFormat format;
  /// What other projects call it, with spaces between. V4L2 has a macro and a four-character code
  /// for each. libcamera's RGB names, and some of V4L2's, list a little-endian word from the top.
  const char* aliases = "";
};

namespace formats {

using enum PixelLayout;
using enum ChannelOrder;
using enum ExtraChannel;
using enum Packing;

constexpr FrameFormat mosaic(ChannelOrder cell, int bits, Packing packing = plain) {
  return {.pixels = {bayer, bits, packing}, .order = cell};
}

constexpr FrameFormat color(ChannelOrder order, ExtraChannel extra = none, int bits = 8,
                            Packing packing = plain) {
  return {.pixels = {rgb, bits, packing}, .order = order, .extra = extra};
}

/// Raw frames do not record their siting: 4:2:0 is taken as in JPEG, 4:2:2 and 4:1:1 as co-sited.
constexpr FrameFormat yuv(PixelLayout layout, int sampling, ChannelOrder order = normal,
                          int bits = 8, Packing packing = plain) {
  const int step_x = sampling == 411 ? 4 : sampling / 10 == 42 ? 2 : 1;
  const int step_y = sampling % 10 == 0 ? 2 : 1;
  const Siting siting = step_x > step_y ? Siting::left : Siting::centered;
  return {.pixels = {layout, bits, packing, step_x, step_y, siting}, .order = order};
}

constexpr FrameFormat as_in_jpeg(FrameFormat format) {
  format.matrix = ColorMatrix::bt601;
  format.range = ColorRange::full;
  return format;
}

// clang-format off
#define JINC_BAYER(cell, order, v8, v10, v12, v14, v16, v10p, v12p)                          \
  {"s" cell "8", mosaic(order, 8), "bayer_" cell "8 " cell " " v8},                          \
  {"s" cell "10", mosaic(order, 10), v10},                                                   \
  {"s" cell "12", mosaic(order, 12), v12},                                                   \
  {"s" cell "14", mosaic(order, 14), v14},                                                   \
  {"s" cell "16", mosaic(order, 16), "bayer_" cell "16le " v16},                             \
  {"s" cell "10p", mosaic(order, 10, mipi), "s" cell "10_csi2p " v10p},                      \
  {"s" cell "12p", mosaic(order, 12, mipi), "s" cell "12_csi2p " v12p}
#define JINC_BAYER_BIG_ENDIAN(cell, order)                                                   \
  {"s" cell "10be", mosaic(order, 10, big_endian)},                                          \
  {"s" cell "12be", mosaic(order, 12, big_endian)},                                          \
  {"s" cell "14be", mosaic(order, 14, big_endian)},                                          \
  {"s" cell "16be", mosaic(order, 16, big_endian), "bayer_" cell "16be"}
#define JINC_DEEP_PLANAR(sampling, bits, gstreamer)                                          \
  {"yuv" #sampling "p" #bits, yuv(planar, sampling, normal, bits),                           \
   "yuv" #sampling "p" #bits "le " gstreamer "_" #bits "le"},                                \
  {"yuv" #sampling "p" #bits "be", yuv(planar, sampling, normal, bits, big_endian),          \
   gstreamer "_" #bits "be"}
#define JINC_DEEP_PLANARS(sampling, gstreamer)                                               \
  JINC_DEEP_PLANAR(sampling, 9, gstreamer), JINC_DEEP_PLANAR(sampling, 10, gstreamer),       \
  JINC_DEEP_PLANAR(sampling, 12, gstreamer), JINC_DEEP_PLANAR(sampling, 14, gstreamer),      \
  JINC_DEEP_PLANAR(sampling, 16, gstreamer)

inline constexpr FormatName names[] = {
    {"grey", {}, "gray8 grey8 y8 y800 r8"},
    {"y10", {{grey, 10}}, "gray10le gray10 r10"},
    {"y12", {{grey, 12}}, "gray12le gray12 r12"},
    {"y14", {{grey, 14}}, "gray14le gray14"},
    {"y16", {{grey, 16}}, "gray16le gray16 gray16_le r16"},
    {"y10p", {{grey, 10, mipi}}, "r10_csi2p"},
    {"y12p", {{grey, 12, mipi}}, "r12_csi2p"},
    JINC_BAYER("rggb", normal, "", "RG10", "RG12", "RG14", "RG16", "pRAA", "pRCC"),
    JINC_BAYER("bggr", swapped, "BA81", "BG10", "BG12", "BG14", "BYR2", "pBAA", "pBCC"),
    JINC_BAYER("grbg", grbg, "", "BA10", "BA12", "GR14", "GR16", "pgAA", "pgCC"),
    JINC_BAYER("gbrg", gbrg, "", "GB10", "GB12", "GB14", "GB16", "pGAA", "pGCC"),
    {"gray", {}},
    {"rgb24", color(normal), "rgb rgb3 bgr888"},
    {"bgr24", color(swapped), "bgr bgr3 rgb888"},
    {"nv12", yuv(semi_planar, 420)},
    {"nv21", yuv(semi_planar, 420, swapped)},
    {"p010", yuv(semi_planar, 420, normal, 10, high_aligned), "p010le p010_10le"},
    {"i420", yuv(planar, 420), "yuv420p yuv420 yu12"},
    {"yv12", yuv(planar, 420, swapped), "yvu420"},
    {"yuyv", yuv(yuyv, 422), "yuyv422 yuy2"},
    {"uyvy", yuv(uyvy, 422), "uyvy422"},

    {"yvyu", yuv(yuyv, 422, swapped), "yvyu422"},
    {"vyuy", yuv(uyvy, 422, swapped)},
    {"nv16", yuv(semi_planar, 422)},
    {"nv61", yuv(semi_planar, 422, swapped)},
    {"nv24", yuv(semi_planar, 444)},
    {"nv42", yuv(semi_planar, 444, swapped)},
    {"p012", yuv(semi_planar, 420, normal, 12, high_aligned), "p012le p012_le"},
    {"p016", yuv(semi_planar, 420, normal, 16), "p016le p016_le"},
    {"p210", yuv(semi_planar, 422, normal, 10, high_aligned), "p210le"},
    {"y210", yuv(yuyv, 422, normal, 10, high_aligned), "y210le"},
    {"yuv422p", yuv(planar, 422), "yuv422 422p i422 y42b"},
    {"yvu422p", yuv(planar, 422, swapped), "yvu422 yv16"},
    {"yuv444p", yuv(planar, 444), "yuv444 i444 y444"},
    {"yvu444p", yuv(planar, 444, swapped), "yvu444 yv24"},
    {"yuv440p", yuv(planar, 440)},
    {"yuv411p", yuv(planar, 411), "411p y41b"},
    {"yuvj420p", as_in_jpeg(yuv(planar, 420))},
    {"yuvj422p", as_in_jpeg({{planar, 8, plain, 2, 1, Siting::centered}})},
    {"yuvj444p", as_in_jpeg(yuv(planar, 444))},
    {"yuva420p", yuv(planar_alpha, 420), "a420"},
    {"yuva422p", yuv(planar_alpha, 422)},
    {"yuva444p", yuv(planar_alpha, 444)},
    JINC_DEEP_PLANARS(420, "i420"),
    JINC_DEEP_PLANARS(422, "i422"),
    JINC_DEEP_PLANARS(444, "y444"),

    {"y10be", {{grey, 10, big_endian}}, "gray10be"},
    {"y12be", {{grey, 12, big_endian}}, "gray12be"},
    {"y14be", {{grey, 14, big_endian}}, "gray14be"},
    {"y16be", {{grey, 16, big_endian}}, "gray16be gray16_be y16_be"},
    JINC_BAYER_BIG_ENDIAN("rggb", normal),
    JINC_BAYER_BIG_ENDIAN("bggr", swapped),
    JINC_BAYER_BIG_ENDIAN("grbg", grbg),
    JINC_BAYER_BIG_ENDIAN("gbrg", gbrg),
    {"ya8", {.extra = alpha_last}, "gray8a"},
    {"ya16", {.pixels = {grey, 16}, .extra = alpha_last}, "ya16le"},
    {"ya16be", {.pixels = {grey, 16, big_endian}, .extra = alpha_last}},

    {"rgb565", {{rgb}, Encoding::rgb565}, "rgb565le rgb16 rgbp"},
    {"rgb565be", {{rgb}, Encoding::rgb565_big_endian}, "rgb565_be rgb565x rgbr"},
    {"bgr565", {{rgb}, Encoding::rgb565, swapped}, "bgr565le bgr16"},
    {"bgr565be", {{rgb}, Encoding::rgb565_big_endian, swapped}},
    {"rgba", color(normal, alpha_last), "rgba32 ab24 abgr8888"},
    {"bgra", color(swapped, alpha_last), "abgr32 ar24 argb8888"},
    {"argb", color(normal, alpha_first), "argb32 ba24 bgra8888"},
    {"abgr", color(swapped, alpha_first), "bgra32 ra24 rgba8888"},
    {"rgbx", color(normal, padding_last), "rgb0 rgbx32 xb24 xbgr8888"},
    {"bgrx", color(swapped, padding_last), "bgr0 xbgr32 xr24 xrgb8888"},
    {"xrgb", color(normal, padding_first), "0rgb xrgb32 bx24 bgrx8888"},
    {"xbgr", color(swapped, padding_first), "0bgr bgrx32 rx24 rgbx8888"},
    {"rgb48", color(normal, none, 16), "rgb48le bgr161616"},
    {"bgr48", color(swapped, none, 16), "bgr48le rgb161616"},
    {"rgb48be", color(normal, none, 16, big_endian)},
    {"bgr48be", color(swapped, none, 16, big_endian)},
    {"rgba64", color(normal, alpha_last, 16), "rgba64le rgba64_le"},
    {"bgra64", color(swapped, alpha_last, 16), "bgra64le bgra64_le"},
    {"rgba64be", color(normal, alpha_last, 16, big_endian), "rgba64_be"},
    {"bgra64be", color(swapped, alpha_last, 16, big_endian), "bgra64_be"},

    {"greyf32", {{grey}, Encoding::float32}, "grayf32 grayf32le"},
    {"rgbf32", {{rgb}, Encoding::float32}, "rgbf32le"},
    {"rgbaf32", {{rgb}, Encoding::float32, normal, alpha_last}, "rgbaf32le"},
};
// clang-format on
#undef JINC_BAYER
#undef JINC_BAYER_BIG_ENDIAN
#undef JINC_DEEP_PLANAR
#undef JINC_DEEP_PLANARS

}  // namespace formats

constexpr char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Calls visit(entry, name) with every name and alias.
template <class Visit>
constexpr void for_each_name(Visit visit) {
  for (const FormatName& entry : formats::names) {
    for (const char* start : {entry.name, entry.aliases}) {
      while (*start != '\0') {
        std::size_t length = 0;
        while (start[length] > ' ') ++length;
        if (length > 0) visit(entry, std::string_view(start, length));
        start += length + (start[length] == ' ' ? 1 : 0);
      }
    }
  }
}

/// The same letter case wins, because V4L2's pGAA and pgAA differ in nothing else.
constexpr const FormatName* find_name(std::string_view wanted) {
  const FormatName* found = nullptr;
  for_each_name([&](const FormatName& entry, std::string_view name) {
    if (name.size() != wanted.size()) return;
    for (std::size_t i = 0; i < name.size(); ++i) {
      if (lower_case(name[i]) != lower_case(wanted[i])) return;
    }
    if (found == nullptr || name == wanted) found = &entry;
  });
  return found;
}

}  // namespace jinc::detail
