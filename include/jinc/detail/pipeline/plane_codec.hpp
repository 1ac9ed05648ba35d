#pragma once

#include <bit>

#include "jinc/detail/pipeline/picture.hpp"

namespace jinc::detail {

/// More channels than one filter takes.
constexpr bool is_wide(const FrameFormat& format) { return pixel_samples(format) > max_channels; }

constexpr WidePixel wide_pixel(const FrameFormat& format) {
  const int samples = pixel_samples(format);
  return {static_cast<int>(sample_size(sample_type(format))), samples,
          format.extra == ExtraChannel::none ? -1
          : extra_is_first(format)           ? 0
                                             : samples - 1};
}

/// Writes the steps between the planes of a format and the parts of a picture. A row that is plain
/// already is not copied.
template <class Writer>
class PlaneCodec {
 public:
  /// The format's range is specified. With `alone`, the graph has one plane and nothing else: that
  /// is plane 0 to the executor, and the picture's rows are that plane's.
  constexpr PlaneCodec(Writer& writer, const FrameFormat& format, FrameSize size,
                       bool alone = false)
      : writer_(writer), format_(format), size_(size), alone_(alone) {}

  /// With `pairs_columns`, a mosaic's even and odd columns may be two channels of one part.
  constexpr void unpack(int plane, Picture& picture, bool pairs_columns = false) {
    RowId row = writer_.source_row(alone_ ? 0 : plane, format_.row_bytes(plane, size_.width),
                                   rows_of(plane), step_of(plane));
    if (is_rgb565(format_)) return unpack_rgb565(row, picture.main);
    if (is_wide(format_)) row = wide_step(RowOp::gather, row);
    row = recoded(row, plane, RowOp::unpack_raw10, RowOp::unpack_raw12, RowOp::decode_words);

    if (is_packed_yuv(format_)) {
      const RowIds halves = split_columns(row);
      const bool luma_first = format_.pixels.layout == PixelLayout::yuyv;
      picture.main = full_part(halves[luma_first ? 0 : 1], 1);
      writer_.shorten(picture.main.rows[0], picture.main.bytes());
      picture.second = chroma_part(halves[luma_first ? 1 : 0], 2);
    } else if (is_bayer(format_)) {
      unpack_mosaic(row, picture, pairs_columns && size_.width % 2 == 0);
    } else if (is_chroma_plane(plane)) {
      unpack_chroma(row, plane, picture.second);
    } else if (plane == alpha_plane) {
      picture.alpha = alpha_part(row);
    } else {
      unpack_pixels(row, picture);
    }
  }

  /// The parts have the format's levels and grids. A missing alpha is opaque.
  constexpr void pack(int plane, Picture& picture) {
    RowId row = no_row;
    if (is_packed_yuv(format_)) {
      row = pack_pairs(picture);
    } else if (is_bayer(format_)) {
      row = picture.second ? merge_columns(picture.main.rows[0], picture.second.rows[0])
                           : picture.main.rows[0];
    } else if (is_chroma_plane(plane)) {
      row = pack_chroma(plane, picture.second);
    } else if (plane == alpha_plane) {
      row = alpha_or_opaque(picture);
    } else {
      row = is_rgb565(format_) ? pack_rgb565(picture.main) : pack_pixels(picture);
    }
    row = recoded(row, plane, RowOp::pack_raw10, RowOp::pack_raw12, RowOp::encode_words);
    if (is_wide(format_)) row = wide_step(RowOp::scatter, writer_.settled(row));
    writer_.store(row, alone_ ? 0 : plane, rows_of(plane), step_of(plane));
  }

 private:
  static constexpr bool cpu_is_big_endian = std::endian::native == std::endian::big;

  constexpr int rows_of(int plane) const { return format_.plane_rows(plane, size_.height); }
  constexpr int step_of(int plane) const { return alone_ ? 1 : row_step(format_, plane); }
  constexpr bool swapped() const { return format_.order == ChannelOrder::swapped; }
  constexpr std::size_t width() const { return static_cast<std::size_t>(size_.width); }
  constexpr std::size_t sample_bytes() const { return sample_size(sample_type(format_)); }
  /// A wide pixel has been cut down to four samples by now.
  constexpr std::size_t samples_of(int plane) const {
    return is_wide(format_) ? max_channels * width() : row_samples(format_, plane, size_.width);
  }

  constexpr Part full_part(RowId row, int channels) const {
    return {Writer::one(row),     1,    channels, is_rgb(format_) && swapped(),
            luma_levels(format_), size_};
  }

  constexpr Part chroma_part(RowId row, int channels) const {
    return {Writer::one(row),
            1,
            channels,
            channels > 1 && swapped(),
            chroma_levels(format_),
            chroma_size(format_.pixels, size_),
            chroma_grid(format_.pixels)};
  }

  constexpr Part alpha_part(RowId row) const {
    return {Writer::one(row), 1, 1, false, alpha_levels(format_), size_};
  }

  /// Between the format's packing and plain samples, in the direction that the ops say.
  constexpr RowId recoded(RowId row, int plane, RowOp raw10, RowOp raw12, RowOp words) {
    const PixelFormat& pixels = format_.pixels;
    const WordCoding coding{
        pixels.packing == Packing::high_aligned ? 16 - pixels.bits : 0,
        pixels.bits > 8 && (pixels.packing == Packing::big_endian) != cpu_is_big_endian};
    if (pixels.packing != Packing::mipi && coding.option() == 0) return row;
    const RowOp op = pixels.packing != Packing::mipi ? words : pixels.bits == 10 ? raw10 : raw12;
    const bool packs = op == RowOp::pack_raw10 || op == RowOp::pack_raw12;
    const std::size_t bytes = packs ? format_.row_bytes(plane, size_.width) : 2 * samples_of(plane);
    return writer_.step(op, Writer::one(row), samples_of(plane), 1, bytes, coding.option())[0];
  }

  constexpr RowId wide_step(RowOp op, RowId row) {
    return writer_.step(op, Writer::one(row), width(), 1, samples_of(0) * sample_bytes(),
                        writer_.settings(wide_pixel(format_)))[0];
  }

  constexpr RowIds split_columns(RowId row) {
    return writer_.step(shuffle_op(RowOp::split, 2, sample_type(format_)), Writer::one(row),
                        samples_of(0), 2, (samples_of(0) + 1) / 2 * sample_bytes());
  }

  constexpr RowId merge_columns(RowId even, RowId odd) {
    return writer_.step(shuffle_op(RowOp::merge, 2, sample_type(format_)),
                        {even, odd, no_row, no_row}, samples_of(0), 1,
                        samples_of(0) * sample_bytes())[0];
  }

  constexpr int swaps_rgb565() const {
    return (format_.encoding == Encoding::rgb565_big_endian) != cpu_is_big_endian ? 1 : 0;
  }

  constexpr void unpack_rgb565(RowId row, Part& color) {
    color = {.rows = writer_.step(RowOp::unpack_rgb565, Writer::one(row), width(), 3, width(),
                                  swaps_rgb565()),
             .streams = 3,
             .levels = luma_levels(format_),
             .size = size_,
             .error = luma_levels(format_).rounding()};
    if (swapped()) swap_order(color);
  }

  constexpr RowId pack_rgb565(Part& color) {
    separate(writer_, color);
    if (swapped()) swap_order(color);
    return writer_.step(RowOp::pack_rgb565, color.rows, width(), 1, 2 * width(), swaps_rgb565())[0];
  }

  constexpr void unpack_mosaic(RowId row, Picture& picture, bool paired) {
    const RowIds columns = paired || size_.width == 1 ? Writer::one(row) : split_columns(row);
    for (int phase = 0; phase < 2 && columns[static_cast<std::size_t>(phase)] != no_row; ++phase) {
      Part& part = phase == 0 ? picture.main : picture.second;
      part = full_part(columns[static_cast<std::size_t>(phase)], paired ? 2 : 1);
      part.size.width = (size_.width + 1 - phase) / 2;
      part.grid.x = GridAxis{}.every_other(phase);
    }
  }

  /// Which of Cb and Cr a plane of its own holds.
  constexpr std::size_t stream_of(int plane) const {
    return !alone_ && (plane == 2) != swapped() ? 1 : 0;
  }

  constexpr void unpack_chroma(RowId row, int plane, Part& chroma) {
    if (format_.pixels.layout == PixelLayout::semi_planar) {
      chroma = chroma_part(row, 2);
      return;
    }
    if (!chroma) chroma = chroma_part(no_row, 1);
    chroma.streams = alone_ ? 1 : 2;
    chroma.rows[stream_of(plane)] = row;
  }

  constexpr RowId pack_chroma(int plane, Part& chroma) {
    if (format_.pixels.layout == PixelLayout::semi_planar) {
      interleave(writer_, chroma, swapped());
      return chroma.rows[0];
    }
    separate(writer_, chroma);
    return chroma.rows[stream_of(plane)];
  }

  constexpr RowId pack_pairs(Picture& picture) {
    RowId luma = picture.main.rows[0];
    if (size_.width % 2 != 0) {
      // The last pair has room for a pixel that the picture does not have.
      luma = writer_.step_in_place(RowOp::repeat_last, luma, no_row, picture.main.bytes(),
                                   static_cast<int>(sample_bytes()),
                                   picture.main.bytes() + sample_bytes());
    }
    interleave(writer_, picture.second, swapped());
    const RowId chroma = picture.second.rows[0];
    return format_.pixels.layout == PixelLayout::yuyv ? merge_columns(luma, chroma)
                                                      : merge_columns(chroma, luma);
  }

  /// Gathering has moved a wide pixel's extra channel to the end.
  constexpr bool extra_comes_first() const { return extra_is_first(format_) && !is_wide(format_); }

  constexpr void unpack_pixels(RowId row, Picture& picture) {
    Part& color = picture.main;
    color = full_part(row, std::min(pixel_samples(format_), max_channels));
    if (format_.extra == ExtraChannel::none) return;
    color.swapped = false;
    separate(writer_, color);
    const std::span<RowId> rows = color.each_row();
    if (extra_comes_first()) std::rotate(rows.begin(), rows.begin() + 1, rows.end());
    if (has_alpha(format_)) picture.alpha = alpha_part(rows.back());
    rows.back() = no_row;
    --color.streams;
    if (swapped()) swap_order(color);
  }

  constexpr RowId alpha_or_opaque(const Picture& picture) {
    if (picture.alpha) return picture.alpha.rows[0];
    return constant_part(writer_, alpha_levels(format_), 1, size_, 1).rows[0];
  }

  constexpr RowId pack_pixels(Picture& picture) {
    Part& color = picture.main;
    const bool is_swapped = is_rgb(format_) && swapped();
    if (format_.extra != ExtraChannel::none) {
      separate(writer_, color);
      if (is_swapped) swap_order(color);
      ++color.streams;
      const std::span<RowId> rows = color.each_row();
      rows.back() = alpha_or_opaque(picture);
      if (extra_comes_first()) std::rotate(rows.begin(), rows.end() - 1, rows.end());
    }
    interleave(writer_, color, is_swapped && format_.extra == ExtraChannel::none);
    return color.rows[0];
  }

  Writer& writer_;
  const FrameFormat& format_;
  FrameSize size_;
  bool alone_;
};

}  // namespace jinc::detail
