#include "io/tiff_samples.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace jinc::io {
namespace {

template <class T>
T load(const std::byte* stored, std::size_t index) {
  T value;
  std::memcpy(&value, stored + index * sizeof value, sizeof value);
  return value;
}

/// IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction.
float from_half(std::uint16_t half) {
  const int exponent = half >> 10 & 31;
  const auto fraction = static_cast<float>(half & 1023);
  using Limits = std::numeric_limits<float>;
  const float magnitude = exponent == 0   ? std::ldexp(fraction, -24)
                          : exponent < 31 ? std::ldexp(fraction + 1024, exponent - 25)
                          : fraction == 0 ? Limits::infinity()
                                          : Limits::quiet_NaN();
  return half >> 15 != 0 ? -magnitude : magnitude;
}

/// Samples of other sizes than 8 and 16 bits follow each other with their high bits first.
unsigned bits_at(const std::byte* stored, std::size_t index, int bits) {
  const std::size_t start = index * bits;
  const std::size_t end = start + bits;
  unsigned window = 0;
  for (std::size_t byte = start / 8; byte * 8 < end; ++byte) {
    window = window << 8 | std::to_integer<unsigned>(stored[byte]);
  }
  return window >> (8 - end % 8) % 8 & ((1U << bits) - 1);
}

template <Sample T>
T stored_sample(const std::byte* stored, std::size_t index, int bits) {
  if (bits == 8 * sizeof(T)) return load<T>(stored, index);
  if constexpr (std::is_same_v<T, float>) {
    return bits == 16 ? from_half(load<std::uint16_t>(stored, index))
                      : static_cast<float>(load<double>(stored, index));
  } else {
    return static_cast<T>(bits_at(stored, index, bits));
  }
}

/// `value` * `white` / `divisor`, which for integers is rounded and at most white.
template <Sample T>
T scaled(T value, T white, T divisor) {
  if constexpr (std::is_same_v<T, float>) {
    return value * white / divisor;
  } else {
    const std::uint32_t result = (std::uint32_t{value} * white + divisor / 2) / divisor;
    return static_cast<T>(std::min<std::uint32_t>(result, white));
  }
}

template <Sample T>
void interpret(const TiffPage& page, const T* stored, std::span<T> row) {
  const ImageInfo& info = page.info;
  const auto white = static_cast<T>(page.is_float ? 1 : info.max_value);
  const auto level = [&](T sample) {
    return page.bits < 8 ? scaled(sample, white, static_cast<T>((1 << page.bits) - 1)) : sample;
  };
  const int colors = info.color_channels();
  for (T* pixel = row.data(); pixel != row.data() + row.size();
       pixel += info.channels, stored += page.samples) {
    const T alpha = info.has_alpha ? pixel[colors] = level(stored[page.samples - 1]) : white;
    for (int c = 0; c < colors; ++c) {
      T value = page.palette.empty()
                    ? level(stored[c])
                    : static_cast<T>(page.palette[3 * static_cast<std::size_t>(stored[0]) + c]);
      if (page.is_premultiplied && alpha > 0) value = scaled(value, white, alpha);
      pixel[c] = page.is_inverted ? static_cast<T>(white - value) : value;
    }
  }
}

}  // namespace

void unpack_tiff_samples(const TiffPage& page, const std::byte* stored, std::size_t count,
                         std::byte* unpacked, std::size_t step) {
  with_sample_type(page.info.type, [&]<Sample T>(T) {
    if (step == 1 && page.bits == 8 * sizeof(T)) {
      std::memcpy(unpacked, stored, count * sizeof(T));
      return;
    }
    for (std::size_t i = 0; i < count; ++i) {
      reinterpret_cast<T*>(unpacked)[i * step] = stored_sample<T>(stored, i, page.bits);
    }
  });
}

void interpret_tiff_samples(const TiffPage& page, const std::byte* unpacked,
                            std::span<std::byte> row) {
  if (page.bits >= 8 && page.palette.empty() && !page.is_inverted && !page.is_premultiplied) {
    std::memcpy(row.data(), unpacked, row.size());
    return;
  }
  with_sample_type(page.info.type, [&]<Sample T>(T) {
    interpret(page, reinterpret_cast<const T*>(unpacked), samples_of<T>(row));
  });
}

}  // namespace jinc::io
