#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/metadata.hpp"
#include "jinc/detail/run/sample_dispatch.hpp"
#include "jinc/sample.hpp"

namespace jinc::io {

enum class Color {
  grey,
  rgb,
  cmyk,   ///< 0 is no ink.
  other,  ///< A PAM whose channels have no meaning that we know.
};

struct ImageInfo {
  int width = 0;
  int height = 0;
  int channels = 1;  ///< Interleaved, alpha included.
  Color color = Color::grey;
  bool has_alpha = false;  ///< Last, and not premultiplied.
  SampleType type = SampleType::u8;
  int max_value = 255;     ///< White; 0 for float samples.
  bool bottom_up = false;  ///< The rows come last one first.
  Metadata metadata{};

  /// The sample that means white, for floats too.
  float white() const {
    return max_value > 0 ? static_cast<float>(max_value) : std::abs(metadata.pfm_scale);
  }
  int color_channels() const { return channels - (has_alpha ? 1 : 0); }
  std::size_t row_samples() const {
    return static_cast<std::size_t>(width) * static_cast<std::size_t>(channels);
  }
  std::size_t row_bytes() const { return row_samples() * sample_size(type); }
  std::uint64_t bytes() const { return row_bytes() * static_cast<std::uint64_t>(height); }
};

/// Rows are row_bytes() long, aligned for their sample type and in the machine's byte order.
class ImageReader {
 public:
  virtual ~ImageReader() = default;
  /// Nothing at the end of the input. All rows of the previous image must have been read.
  virtual std::optional<ImageInfo> next_image() = 0;
  virtual void read_row(std::span<std::byte> row) = 0;
};

/// Decodes single images of one format. Throws DamageError for one that is broken.
class ImageDecoder {
 public:
  virtual ~ImageDecoder() = default;
  /// The input must be at the image's start. Messages call the first image of a series 1.
  virtual ImageInfo begin_image(std::uint64_t number) = 0;
  /// As ImageReader's. The last row leaves the input at the image's end.
  virtual void read_row(std::span<std::byte> row) = 0;
  /// For a format with its own rules for what may separate images: skips that, and says whether
  /// another image starts there.
  virtual bool is_followed_by_image() { return false; }
};

/// Takes rows as ImageReader gives them.
class ImageWriter {
 public:
  virtual ~ImageWriter() = default;
  virtual void begin_image(const ImageInfo& info) = 0;
  virtual void write_row(std::span<const std::byte> row) = 0;
  virtual void end_image() = 0;
};

template <Sample T>
std::span<T> samples_of(std::span<std::byte> row) {
  return {reinterpret_cast<T*>(row.data()), row.size() / sizeof(T)};
}

template <Sample T>
std::span<const T> samples_of(std::span<const std::byte> row) {
  return {reinterpret_cast<const T*>(row.data()), row.size() / sizeof(T)};
}

using detail::with_sample_type;

}  // namespace jinc::io
