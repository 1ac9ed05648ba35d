#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "jinc/detail/run/sample_dispatch.hpp"
#include "jinc/sample.hpp"

namespace jinc::io {

enum class Color {
  grey,
  rgb,
  cmyk,   ///< 0 is no ink.
  other,  ///< A PAM whose channels have no meaning that we know.
};

struct PngChunk {
  std::string type;
  std::vector<std::uint8_t> data;
};

/// Pixels per metre, or with `absolute` false only their ratio.
struct Density {
  double x = 1;
  double y = 1;
  bool absolute = false;
};

/// What a writer passes on, where its format has a place for it.
struct Metadata {
  std::vector<std::uint8_t> icc_profile{};
  std::vector<PngChunk> color_chunks{};  ///< gAMA, cHRM, sRGB and cICP.
  int orientation = 1;                   ///< As in Exif: 1 is upright.
  std::optional<Density> density{};
  std::optional<std::string> tuple_type{};  ///< A PAM's, which may be empty.
  float pfm_scale = -1;                     ///< Its sign is the byte order.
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
