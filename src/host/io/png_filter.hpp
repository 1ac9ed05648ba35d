#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace jinc::io {

/// Replaces each row by its differences from one of PNG's five predictions: the one with the least
/// sum of magnitudes, as the standard suggests. libpng chooses alike, but a byte at a time.
class PngRowFilter {
 public:
  PngRowFilter(std::size_t row_bytes, std::size_t pixel_bytes);

  /// Where the next row goes, as PNG stores it.
  std::span<std::byte> next_row();
  /// Appends the filter's number and that row's differences.
  void append_filtered(std::vector<std::uint8_t>& output);

 private:
  std::size_t pixel_bytes_;
  // Both start with a pixel of zeros, which is what PNG takes to lie left of the image.
  std::vector<std::uint8_t> row_;
  std::vector<std::uint8_t> above_;
  std::vector<std::uint8_t> best_;
  std::vector<std::uint8_t> trial_;
};

}  // namespace jinc::io
