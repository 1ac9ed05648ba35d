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

jinc_status jinc_find_format(jinc_pixel_format* format, const char* name) {
  if (format == nullptr || name == nullptr) return JINC_NULL_POINTER;
  const std::optional<PixelFormat> found = find_format(name);
  if (!found) return JINC_FORMAT_UNKNOWN;
  *format = {static_cast<jinc_layout>(found->layout),
             found->bits,
             static_cast<jinc_packing>(found->packing),
             found->chroma_step_x,
             found->chroma_step_y,
             static_cast<jinc_siting>(found->siting)};
  return JINC_OK;
}

jinc_status jinc_get_frame_layout(jinc_frame_layout* layout, const jinc_pixel_format* format,
                                  int width, int height, size_t stride, int padded_height) {
  if (layout == nullptr || format == nullptr) return JINC_NULL_POINTER;
  const PixelFormat pixels = from_c(*format);
  const FrameLayout frame = frame_layout(pixels, width, height, stride, padded_height);
  if (frame.status != Status::ok) return to_c(frame.status);
  *layout = {frame.size, plane_count(pixels), {}};
  for (int plane = 0; plane < layout->plane_count; ++plane) {
    layout->planes[plane] = {frame.offset[plane], frame.stride[plane],
                             row_bytes(pixels, plane, width), plane_rows(pixels, plane, height)};
  }
  return JINC_OK;
}
