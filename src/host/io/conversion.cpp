#include "io/conversion.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

namespace jinc::io {

Conversion::Conversion(std::string file, const ImageInfo& source, FileFormat format)
    : file_(std::move(file)), format_(format), source_(source), target_(source) {
  if (format == FileFormat::netpbm) return;
  if (format != FileFormat::pam && format != FileFormat::tiff) fit_channels();
  fit_samples();
}

std::vector<std::string> Conversion::losses() const {
  std::vector<std::string> losses;
  if (saw_nan_) {
    losses.emplace_back(
        "samples that are NaN (not a number) are written as black; the filter spreads each NaN or "
        "infinity in the input over its kernel's size, and .pfm and .tif keep them");
  }
  if (saw_infinity_) losses.emplace_back("infinite samples are clipped; .pfm and .tif keep them");
  if (clipped_) losses.emplace_back("values outside 0 to 1 are clipped; .pfm and .tif keep them");
  if (rounded_greys_) losses.emplace_back("greys are rounded to black or white; .pgm keeps them");
  return losses;
}

UsageError Conversion::refusal(const std::string& lost, const std::string& instead) const {
  UsageError error(file_ + ": " + name(format_) + " cannot hold this image's " + lost + "; use " +
                   instead);
  return error;
}

void Conversion::fit_channels() {
  if (source_.color == Color::other) {
    throw refusal(std::to_string(source_.channels) + " channels, whose meaning is unknown",
                  ".pam or .tif");
  }
  if (source_.color == Color::cmyk && format_ != FileFormat::jpeg) {
    throw refusal("CMYK inks", ".jpg, .pam or .tif");
  }
  if (format_ == FileFormat::pbm || format_ == FileFormat::pgm) target_.color = Color::grey;
  if (format_ == FileFormat::ppm) target_.color = Color::rgb;
  target_.has_alpha = source_.has_alpha && format_ == FileFormat::png;
  target_.channels = target_.color == Color::grey ? 1 : target_.color == Color::rgb ? 3 : 4;
  target_.channels += target_.has_alpha ? 1 : 0;
  target_.metadata.tuple_type.reset();
}

void Conversion::fit_samples() {
  const bool has_two_depths = format_ == FileFormat::png || format_ == FileFormat::tiff;
  if (format_ == FileFormat::tiff && source_.type == SampleType::f32) {
    target_.metadata.pfm_scale = -1;  // In a TIFF, white is 1.
  } else if (format_ == FileFormat::pfm) {
    target_.type = SampleType::f32;
    target_.max_value = 0;
  } else if (format_ == FileFormat::pbm) {
    target_.type = SampleType::u8;
    target_.max_value = 1;
  } else if (format_ == FileFormat::jpeg || (has_two_depths && source_.type == SampleType::u8)) {
    target_.type = SampleType::u8;
    target_.max_value = 255;
  } else if (has_two_depths || source_.type == SampleType::f32) {
    target_.type = SampleType::u16;
    target_.max_value = 65535;
  }
}

std::span<const std::byte> Conversion::convert(std::span<const std::byte> row) {
  if (target_.channels == source_.channels && target_.max_value == source_.max_value &&
      target_.type == source_.type && target_.white() == source_.white()) {
    return row;
  }
  row_.resize(target_.row_bytes());
  with_sample_type(source_.type, [&]<Sample From>(From) {
    with_sample_type(target_.type, [&]<Sample To>(To) {
      convert(samples_of<From>(row), samples_of<To>(std::span(row_)));
    });
  });
  return row_;
}

template <Sample From, Sample To>
void Conversion::convert(std::span<const From> source, std::span<To> target) {
  const int colors = source_.color_channels();
  const bool drops_color = target_.color_channels() < colors;
  const bool drops_alpha = source_.has_alpha && !target_.has_alpha;
  const int step = colors < target_.color_channels() ? 0 : 1;
  // Filtering floats can leave opaque a rounding error away from 1.
  const float slack = std::is_same_v<From, float> ? 1e-4F : 0;
  const auto is_opaque = [&](From alpha) { return alpha >= source_.white() - slack; };
  To* out = target.data();
  for (std::size_t start = 0; start < source.size(); start += source_.channels) {
    const From* pixel = &source[start];
    if (drops_alpha && !is_opaque(pixel[colors])) {
      throw refusal("transparency", ".png, .pam or .tif");
    }
    if (drops_color && (pixel[0] != pixel[1] || pixel[0] != pixel[2])) {
      throw refusal("colour", ".ppm or .png");
    }
    for (int c = 0; c < target_.channels; ++c) *out++ = rescaled<From, To>(pixel[c * step]);
  }
}

template <Sample From, Sample To>
To Conversion::rescaled(From sample) {
  const auto white = static_cast<std::uint32_t>(source_.max_value);
  const auto new_white = static_cast<std::uint32_t>(target_.max_value);
  rounded_greys_ |= new_white == 1 && sample > 0 && sample < source_.white();
  if constexpr (std::is_same_v<To, float>) {
    return static_cast<float>(sample) / (source_.white() / target_.white());
  } else if constexpr (std::is_same_v<From, float>) {
    const double level = static_cast<double>(sample) / source_.white() * new_white + 0.5;
    if (level >= 0 && level < new_white + 1) return static_cast<To>(level);
    (std::isnan(sample) ? saw_nan_ : std::isinf(sample) ? saw_infinity_ : clipped_) = true;
    return static_cast<To>(level > 0 ? new_white : 0);
  } else {
    return static_cast<To>((sample * new_white + white / 2) / white);
  }
}

}  // namespace jinc::io
