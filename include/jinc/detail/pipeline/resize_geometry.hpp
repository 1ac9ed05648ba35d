#pragma once

#include "jinc/detail/pipeline/grid.hpp"
#include "jinc/detail/resample/request.hpp"
#include "jinc/pipeline_options.hpp"

// Which part of the source goes to which part of the destination, in whole numbers.
namespace jinc::detail {

inline constexpr std::int64_t crop_unit = 1 << 16;

/// Along one axis, the source from start / unit to (start + length) / unit fills `size` pixels of
/// the destination from `offset` on. The source's edges are at 0 and at its size.
struct ResizeSpan {
  std::int64_t start = 0;
  std::int64_t length = 0;
  std::int64_t unit = 1;
  int offset = 0;
  int size = 0;

  /// For `source` samples on one grid of the source picture, and `output` on one of the result.
  constexpr resample::Mapping mapping(GridAxis from, int source, GridAxis to, int output) const {
    // Origins are whole or half pixels, and a pixel's centre is half a pixel from its edge.
    const auto halves_from_edge = [](GridAxis axis) {
      return static_cast<int>(2 * axis.origin) + 1;
    };
    // The scale is length / (unit * size). This is it in lowest terms, for the sake of 63 bits.
    const std::int64_t common = std::gcd<std::int64_t>(length, size);
    const std::int64_t across = length / common;
    const std::int64_t pixels = size / common;
    return {source, output,
            (2 * start - unit * halves_from_edge(from)) * pixels + halves_from_edge(to) * across,
            2 * to.step * across, 2 * from.step * pixels * unit};
  }
};

class ResizeGeometry {
 public:
  /// Requires that check_resize() has passed.
  constexpr explicit ResizeGeometry(const PipelineOptions& options) {
    const Resize resize = options.resize.value_or(Resize{});
    const FrameSize to = options.destination_size;
    const Crop crop = crop_of(options);
    const auto fixed = [](double pixels) {
      return static_cast<std::int64_t>(round(pixels * crop_unit));
    };
    // Rounding both ends keeps a crop that ends at the picture's edge within it.
    x = {fixed(crop.x), fixed(crop.x + crop.width) - fixed(crop.x), crop_unit, 0, to.width};
    y = {fixed(crop.y), fixed(crop.y + crop.height) - fixed(crop.y), crop_unit, 0, to.height};
    // How many times as wide for its height the crop is on the screen as the destination.
    const double wideness = static_cast<double>(x.length * to.height) * resize.pixel_aspect /
                            static_cast<double>(y.length * to.width);
    const bool is_wider = wideness > 1;
    const double share = is_wider ? 1 / wideness : wideness;
    if (resize.fit == Fit::cover) {
      trim(is_wider ? x : y, is_wider ? y : x, share, resize.pixel_aspect == 1);
    }
    if (resize.fit != Fit::contain) return;
    // The bars must not split a chroma sample or a Bayer cell, or swap the fields.
    const FrameFormat format = options.destination.value_or(options.source);
    const bool is_mosaic = is_bayer(format);
    if (is_wider) {
      shrink(y, share, (is_mosaic || options.interlaced ? 2 : 1) * format.pixels.chroma_step_y);
    } else {
      shrink(x, share, is_mosaic ? 2 : format.pixels.chroma_step_x);
    }
  }

  static constexpr Crop crop_of(const PipelineOptions& options) {
    const Crop whole{0, 0, 1.0 * options.source_size.width, 1.0 * options.source_size.height};
    return options.resize ? options.resize->crop.value_or(whole) : whole;
  }

  constexpr FrameSize picture_size() const { return {x.size, y.size}; }

  ResizeSpan x{};
  ResizeSpan y{};

 private:
  /// Cuts both ends off `longer`, which leaves `share` of it.
  static constexpr void trim(ResizeSpan& longer, const ResizeSpan& other, double share,
                             bool same_pixels) {
    if (same_pixels && (longer.start | longer.length | other.length) % crop_unit == 0) {
      // Whole pixels give an exact fraction, and so a scale with few phases and a small table.
      const std::int64_t unit = std::int64_t{2} * other.size;
      const std::int64_t length = other.length / crop_unit * 2 * longer.size;
      longer.start =
          longer.start / crop_unit * unit + (longer.length / crop_unit * unit - length) / 2;
      longer.length = length;
      longer.unit = unit;
      return;
    }
    const auto length =
        static_cast<std::int64_t>(std::max(round(static_cast<double>(longer.length) * share), 1.0));
    longer.start += (longer.length - length) / 2;
    longer.length = length;
  }

  /// Leaves `shorter` the nearest to `share` of its size, and centres it, both in multiples.
  static constexpr void shrink(ResizeSpan& shorter, double share, int multiple) {
    if (round(shorter.size * share) == shorter.size) return;
    const int nearest = static_cast<int>(round(shorter.size * share / multiple)) * multiple;
    const int size = std::min(std::max(nearest, multiple), shorter.size);
    shorter.offset = (shorter.size - size) / 2 / multiple * multiple;
    shorter.size = size;
  }
};

/// For options that have a resize, and valid formats.
constexpr Status check_resize(const PipelineOptions& options) {
  const Resize resize = options.resize.value_or(Resize{});
  if (!is_enumerator(resize.fit, Fit::cover) || !is_enumerator(resize.border, Border::constant))
    return Status::unknown_enumerator;
  const FrameSize from = options.source_size;
  const FrameSize to = options.destination_size;
  for (const int size : {from.width, from.height, to.width, to.height}) {
    if (size < 1 || size > resample::max_size) return Status::resize_size_out_of_range;
    // A mosaic with one row or column lacks a colour.
    if (size == 1 && is_bayer(options.source)) return Status::geometry_unfit_for_format;
  }
  const Crop crop = ResizeGeometry::crop_of(options);
  const auto fits = [](double start, double length, int size) {
    // Decimal fractions that add up to the size may miss it by a last bit.
    return within(start, 0, size) && within(length, 2.0 / crop_unit, size - start + 1e-9);
  };
  if (!fits(crop.x, crop.width, from.width) || !fits(crop.y, crop.height, from.height))
    return Status::crop_out_of_range;
  if (!within(resize.pixel_aspect, 1e-3, 1e3)) return Status::pixel_aspect_out_of_range;
  const Color& color = resize.background;
  for (const double value : {color.red, color.green, color.blue, color.alpha}) {
    if (!within(value, 0, 1)) return Status::background_out_of_range;
  }
  // What does not depend on the component.
  return resample::check({.x = resample::Mapping::whole(1, 1),
                          .y = resample::Mapping::whole(1, 1),
                          .filter = resize.filter,
                          .blur = resize.blur,
                          .anti_ringing = resize.anti_ringing.value_or(0)});
}

}  // namespace jinc::detail
