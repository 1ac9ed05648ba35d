#pragma once

#include <memory>

#include "io/series_warnings.hpp"
#include "io/tiff_page.hpp"

namespace jinc::io {

/// The rows of the current page, from the top. Interleaved strips are decoded a row at a time.
/// Otherwise a band is held: one row of tiles, or one strip of every plane.
class TiffRows {
 public:
  /// Errors name `name`.
  TiffRows(TiffFile& file, TiffPage page, std::string name, SeriesWarnings& warnings);

  void read_row(std::span<std::byte> row);

 private:
  enum class Unit { scanline, strip, tile };

  void read_band(std::uint32_t rows);
  void read_ycbcr_band(std::uint32_t rows);
  void read_block(std::uint32_t x, std::uint16_t plane);
  void check(bool succeeded);

  TiffFile& file_;
  TiffPage page_;
  std::string name_;
  SeriesWarnings& warnings_;
  Unit unit_ = Unit::scanline;
  std::uint32_t block_width_;
  std::uint32_t block_height_ = 1;
  std::size_t block_row_bytes_ = 0;
  std::size_t band_row_bytes_;
  // Not vectors, whose zeroing would let a header alone claim the memory.
  std::unique_ptr<std::byte[]> block_;
  std::unique_ptr<std::byte[]> band_;
  std::uint32_t y_ = 0;
};

}  // namespace jinc::io
