#include "c_api/pipeline/handles.hpp"

using namespace jinc;
using namespace jinc::c_api;

// Constants are converted with a cast, so both languages must number them alike.
static_assert(Encoding{JINC_ENCODING_INTEGER} == Encoding::integer &&
              Encoding{JINC_ENCODING_FLOAT32} == Encoding::float32 &&
              Encoding{JINC_ENCODING_RGB565} == Encoding::rgb565 &&
              Encoding{JINC_ENCODING_RGB565_BIG_ENDIAN} == Encoding::rgb565_big_endian);
static_assert(ChannelOrder{JINC_ORDER_NORMAL} == ChannelOrder::normal &&
              ChannelOrder{JINC_ORDER_SWAPPED} == ChannelOrder::swapped &&
              ChannelOrder{JINC_ORDER_GRBG} == ChannelOrder::grbg &&
              ChannelOrder{JINC_ORDER_GBRG} == ChannelOrder::gbrg);
static_assert(ExtraChannel{JINC_EXTRA_NONE} == ExtraChannel::none &&
              ExtraChannel{JINC_EXTRA_ALPHA_LAST} == ExtraChannel::alpha_last &&
              ExtraChannel{JINC_EXTRA_ALPHA_FIRST} == ExtraChannel::alpha_first &&
              ExtraChannel{JINC_EXTRA_PADDING_LAST} == ExtraChannel::padding_last &&
              ExtraChannel{JINC_EXTRA_PADDING_FIRST} == ExtraChannel::padding_first);
static_assert(ColorMatrix{JINC_MATRIX_UNSPECIFIED} == ColorMatrix::unspecified &&
              ColorMatrix{JINC_MATRIX_BT601} == ColorMatrix::bt601 &&
              ColorMatrix{JINC_MATRIX_BT709} == ColorMatrix::bt709 &&
              ColorMatrix{JINC_MATRIX_BT2020} == ColorMatrix::bt2020);
static_assert(ColorRange{JINC_RANGE_UNSPECIFIED} == ColorRange::unspecified &&
              ColorRange{JINC_RANGE_LIMITED} == ColorRange::limited &&
              ColorRange{JINC_RANGE_FULL} == ColorRange::full);
static_assert(Transfer{JINC_TRANSFER_SRGB} == Transfer::srgb &&
              Transfer{JINC_TRANSFER_BT709} == Transfer::bt709 &&
              Transfer{JINC_TRANSFER_GAMMA22} == Transfer::gamma22 &&
              Transfer{JINC_TRANSFER_GAMMA28} == Transfer::gamma28 &&
              Transfer{JINC_TRANSFER_LINEAR} == Transfer::linear);

FrameFormat c_api::from_c(const jinc_frame_format& format) {
  return {from_c(format.pixels),
          static_cast<Encoding>(format.encoding),
          static_cast<ChannelOrder>(format.order),
          static_cast<ExtraChannel>(format.extra),
          static_cast<ColorMatrix>(format.matrix),
          static_cast<ColorRange>(format.range),
          or_one(format.channels),
          static_cast<int>(format.max_value)};
}

jinc_status jinc_find_frame_format(jinc_frame_format* format, const char* name) {
  if (format == nullptr || name == nullptr) return JINC_NULL_POINTER;
  const std::optional<FrameFormat> found = frame_format(name);
  if (!found) return JINC_FORMAT_UNKNOWN;
  *format = {to_c(found->pixels),
             static_cast<jinc_encoding>(found->encoding),
             static_cast<jinc_order>(found->order),
             static_cast<jinc_extra>(found->extra),
             static_cast<jinc_matrix>(found->matrix),
             static_cast<jinc_range>(found->range),
             found->channels,
             found->max_value};
  return JINC_OK;
}

jinc_status jinc_frame_format_layout(jinc_frame_layout* layout, const jinc_frame_format* format,
                                     int width, int height, size_t stride, int padded_height) {
  if (layout == nullptr || format == nullptr) return JINC_NULL_POINTER;
  const FrameFormat pixels = from_c(*format);
  const FrameLayout frame = pixels.frame_layout({width, height}, stride, padded_height);
  if (frame.status != Status::ok) return to_c(frame.status);
  *layout = {frame.size, pixels.plane_count(), {}};
  for (int plane = 0; plane < layout->plane_count; ++plane) {
    layout->planes[plane] = {frame.offset[plane], frame.stride[plane],
                             pixels.row_bytes(plane, width), pixels.plane_rows(plane, height)};
  }
  return JINC_OK;
}
