#include "c_api/camera/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

// Constants are converted with a cast, so both languages must number them alike.
static_assert(JINC_MAX_PLANES == max_planes);
static_assert(PixelLayout{JINC_LAYOUT_GREY} == PixelLayout::grey &&
              PixelLayout{JINC_LAYOUT_RGB} == PixelLayout::rgb &&
              PixelLayout{JINC_LAYOUT_BAYER} == PixelLayout::bayer &&
              PixelLayout{JINC_LAYOUT_PLANAR} == PixelLayout::planar &&
              PixelLayout{JINC_LAYOUT_PLANAR_ALPHA} == PixelLayout::planar_alpha &&
              PixelLayout{JINC_LAYOUT_SEMI_PLANAR} == PixelLayout::semi_planar &&
              PixelLayout{JINC_LAYOUT_YUYV} == PixelLayout::yuyv &&
              PixelLayout{JINC_LAYOUT_UYVY} == PixelLayout::uyvy);
static_assert(Packing{JINC_PACKING_PLAIN} == Packing::plain &&
              Packing{JINC_PACKING_HIGH_ALIGNED} == Packing::high_aligned &&
              Packing{JINC_PACKING_BIG_ENDIAN} == Packing::big_endian &&
              Packing{JINC_PACKING_MIPI} == Packing::mipi);
static_assert(Siting{JINC_SITING_CENTERED} == Siting::centered &&
              Siting{JINC_SITING_LEFT} == Siting::left &&
              Siting{JINC_SITING_TOP_LEFT} == Siting::top_left);

PixelFormat c_api::from_c(const jinc_pixel_format& format) {
  return {static_cast<PixelLayout>(format.layout),
          static_cast<int>(format.bits),
          static_cast<Packing>(format.packing),
          or_one(format.chroma_step_x),
          or_one(format.chroma_step_y),
          static_cast<Siting>(format.siting)};
}

jinc_pixel_format c_api::to_c(const PixelFormat& format) {
  return {static_cast<jinc_layout>(format.layout),
          format.bits,
          static_cast<jinc_packing>(format.packing),
          format.chroma_step_x,
          format.chroma_step_y,
          static_cast<jinc_siting>(format.siting)};
}

jinc_status jinc_find_format(jinc_pixel_format* format, const char* name) {
  if (format == nullptr || name == nullptr) return JINC_NULL_POINTER;
  const std::optional<PixelFormat> found = find_format(name);
  if (!found) return JINC_FORMAT_UNKNOWN;
  *format = to_c(*found);
  return JINC_OK;
}

jinc_status jinc_get_frame_layout(jinc_frame_layout* layout, const jinc_pixel_format* format,
                                  int width, int height, size_t stride, int padded_height) {
  if (format == nullptr) return JINC_NULL_POINTER;
  jinc_frame_format whole{};
  whole.pixels = *format;
  return jinc_frame_format_layout(layout, &whole, width, height, stride, padded_height);
}
