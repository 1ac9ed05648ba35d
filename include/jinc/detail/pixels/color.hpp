#pragma once

#include <array>

#include "jinc/detail/math.hpp"
#include "jinc/detail/pixels/row_ops.hpp"
#include "jinc/frame_format.hpp"
#include "jinc/transfer.hpp"

// The definitions of ITU-T H.273: sample levels, colour matrices and transfer curves.
namespace jinc::detail {

/// How samples stand for values. Luma, R, G, B and alpha go from 0 to 1, and chroma from -1/2 to
/// 1/2.
struct Levels {
  SampleType type = SampleType::f32;
  int max_value = 0;  ///< 0 for floats.
  double zero = 0;    ///< The sample for a value of 0.
  double span = 1;    ///< What a value of 1 adds to that.

  constexpr bool is_float() const { return type == SampleType::f32; }
  /// Rounding to a sample, as a value.
  constexpr double rounding() const { return is_float() ? power_of_two(-23) : 0.5 / span; }
  friend constexpr bool operator==(const Levels&, const Levels&) = default;
};

constexpr Levels alpha_levels(const FrameFormat& format) {
  if (format.encoding == Encoding::float32) return {};
  return {sample_type(format), largest_value(format), 0, 1.0 * largest_value(format)};
}

/// These two take a format whose range is specified.
constexpr Levels luma_levels(const FrameFormat& format) {
  if (format.range == ColorRange::full) return alpha_levels(format);
  const double step = 1 << (format.pixels.bits - 8);
  return {sample_type(format), largest_value(format), 16 * step, 219 * step};
}

constexpr Levels chroma_levels(const FrameFormat& format) {
  const double step = 1 << (format.pixels.bits - 8);
  return {sample_type(format), largest_value(format), 128 * step,
          format.range == ColorRange::full ? largest_value(format) : 224 * step};
}

/// Fills in what `format` leaves unspecified: from `source` if that is of its kind, else the
/// default.
constexpr FrameFormat specified(FrameFormat format, const FrameFormat& source = {}) {
  const bool alike = is_yuv(format) ? is_yuv(source) : is_grey(format) && is_grey(source);
  if (format.matrix == ColorMatrix::unspecified) format.matrix = source.matrix;
  if (format.matrix == ColorMatrix::unspecified) format.matrix = ColorMatrix::bt601;
  const bool can_be_limited = format.encoding == Encoding::integer && format.max_value == 0;
  if (format.range == ColorRange::unspecified && alike && can_be_limited)
    format.range = source.range;
  if (format.range == ColorRange::unspecified)
    format.range = is_yuv(format) ? ColorRange::limited : ColorRange::full;
  return format;
}

/// A row for each value out, and a column for each value in.
using Matrix3 = std::array<std::array<double, 3>, 3>;

struct LumaWeights {
  double red, blue;
  double green = 1 - red - blue;
};

constexpr LumaWeights luma_weights(ColorMatrix matrix) {
  if (matrix == ColorMatrix::bt709) return {0.2126, 0.0722};
  return matrix == ColorMatrix::bt2020 ? LumaWeights{0.2627, 0.0593} : LumaWeights{0.299, 0.114};
}

constexpr Matrix3 rgb_to_yuv(ColorMatrix matrix) {
  const auto [red, blue, green] = luma_weights(matrix);
  const double cb = 0.5 / (1 - blue);
  const double cr = 0.5 / (1 - red);
  return {{{red, green, blue}, {-red * cb, -green * cb, 0.5}, {0.5, -green * cr, -blue * cr}}};
}

constexpr Matrix3 yuv_to_rgb(ColorMatrix matrix) {
  const auto [red, blue, green] = luma_weights(matrix);
  const double cb = 2 * (1 - blue);
  const double cr = 2 * (1 - red);
  return {{{1, 0, cr}, {1, -blue * cb / green, -red * cr / green}, {1, cb, 0}}};
}

/// What `first` and then `second` do.
constexpr Matrix3 product(const Matrix3& second, const Matrix3& first) {
  Matrix3 result{};
  for (std::size_t i = 0; i < 27; ++i)
    result[i / 9][i / 3 % 3] += second[i / 9][i % 3] * first[i % 3][i / 3 % 3];
  return result;
}

/// The errors of the row ops for values up to 1.2: to_linear's as a share of its result, or of 1e-3
/// if that is more, and from_linear's as it is.
inline constexpr double to_linear_error = 7e-7;
inline constexpr double from_linear_error = 2.5e-7;

constexpr Curve curve_of(Transfer transfer) {
  switch (transfer) {
    case Transfer::srgb: return {0.04045F, 12.92F, 0.055F, 2.4F};
    // With the digits that make its two pieces meet.
    case Transfer::bt709: return {0.081242858F, 4.5F, 0.099296827F, 1 / 0.45F};
    case Transfer::gamma22: return {0, 1, 0, 2.2F};
    case Transfer::gamma28: return {0, 1, 0, 2.8F};
    default: return {0, 1, 0, 1};
  }
}

/// For a base of 0 or more, and an exponent from 0 to 4.
constexpr double power(double base, double exponent) {
  double result = 1;
  // Each bit of the exponent, from that for 2 down, stands for one more square root.
  double factor = base * base;
  for (double bit = 2; bit > 1e-12; bit /= 2, factor = sqrt(factor)) {
    if (exponent < bit) continue;
    exponent -= bit;
    result *= factor;
  }
  return result;
}

constexpr double light_of(double value, const Curve& curve) {
  if (value < 0) return -light_of(-value, curve);
  if (value < curve.knee) return value / curve.slope;
  return power((value + curve.lift) / (1.0 + curve.lift), curve.gamma);
}

/// For light of 0 or more.
constexpr double value_of(double light, const Curve& curve) {
  if (light * curve.slope < curve.knee) return light * curve.slope;
  return (1.0 + curve.lift) * power(light, 1.0 / curve.gamma) - curve.lift;
}

}  // namespace jinc::detail
