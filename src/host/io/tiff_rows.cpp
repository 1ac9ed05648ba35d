#include "io/tiff_rows.hpp"

#include <algorithm>
#include <array>

#include "io/limits.hpp"
#include "io/tiff_samples.hpp"

namespace jinc::io {
namespace {

/// libtiff only warns where its JPEG and fax decoders run out of data, and makes the rest up.
bool means_lost_pixels(const std::string& warning) {
  const std::string text = lower_case(warning);
  return text.find("premature e") != text.npos || text.find("bad huffman") != text.npos;
}

/// It also remarks on ways of coding that are merely unusual.
bool is_remark(const std::string& warning) {
  const std::string text = lower_case(warning);
  return text.find("old-style") != text.npos || text.find("progressive mode") != text.npos;
}

}  // namespace

TiffRows::TiffRows(TiffFile& file, TiffPage page, std::string name, SeriesWarnings& warnings)
    : file_(file),
      page_(std::move(page)),
      name_(std::move(name)),
      warnings_(warnings),
      block_width_(static_cast<std::uint32_t>(page_.info.width)),
      band_row_bytes_(std::size_t{block_width_} * page_.samples * sample_size(page_.info.type)) {
  const auto height = static_cast<std::uint32_t>(page_.info.height);
  const auto compression = file.field<std::uint16_t>(TIFFTAG_COMPRESSION).value_or(0);
  if (TIFFIsTiled(file.handle()) != 0) {
    unit_ = Unit::tile;
    block_width_ = file.field<std::uint32_t>(TIFFTAG_TILEWIDTH).value_or(0);
    block_height_ = file.field<std::uint32_t>(TIFFTAG_TILELENGTH).value_or(0);
  } else if (page_.has_planes || page_.is_ycbcr || compression == COMPRESSION_JBIG) {
    unit_ = Unit::strip;
    block_height_ =
        std::min(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP).value_or(height), height);
  }
  if (block_width_ == 0 || block_height_ == 0)
    throw DamageError(name_, "the TIFF's tiles are empty");

  const std::uint64_t row_bits =
      std::uint64_t{block_width_} * page_.bits * (page_.has_planes ? 1 : page_.samples);
  const std::uint64_t row_bytes =
      page_.is_ycbcr ? std::uint64_t{4} * page_.info.width : (row_bits + 7) / 8;
  check_size(name_, "one row of a tile", row_bytes);
  block_row_bytes_ = static_cast<std::size_t>(row_bytes);
  const std::uint64_t block_bytes = row_bytes * block_height_;
  const std::uint64_t band_bytes = std::uint64_t{band_row_bytes_} * std::min(block_height_, height);
  check_size(name_, "one strip or row of tiles", block_bytes + band_bytes);
  if (unit_ == Unit::scanline) check(TIFFScanlineSize64(file.handle()) == row_bytes);
  block_ = std::make_unique_for_overwrite<std::byte[]>(static_cast<std::size_t>(block_bytes));
  band_ = std::make_unique_for_overwrite<std::byte[]>(static_cast<std::size_t>(band_bytes));
}

void TiffRows::read_row(std::span<std::byte> row) {
  if (y_ % block_height_ == 0) {
    const std::uint32_t rows = std::min(block_height_, page_.info.height - y_);
    page_.is_ycbcr ? read_ycbcr_band(rows) : read_band(rows);
  }
  interpret_tiff_samples(page_, &band_[y_ % block_height_ * band_row_bytes_], row);
  ++y_;
}

void TiffRows::read_band(std::uint32_t rows) {
  const auto width = static_cast<std::uint32_t>(page_.info.width);
  const std::size_t samples = page_.samples;
  const std::size_t planes = page_.has_planes ? samples : 1;
  for (std::size_t plane = 0; plane < planes; ++plane) {
    for (std::uint32_t x = 0; x < width; x += std::min(block_width_, width)) {
      read_block(x, static_cast<std::uint16_t>(plane));
      const std::size_t count = std::min(block_width_, width - x) * samples / planes;
      const std::size_t start = (x * samples + plane) * sample_size(page_.info.type);
      for (std::size_t y = 0; y < rows; ++y) {
        unpack_tiff_samples(page_, &block_[y * block_row_bytes_], count,
                            &band_[y * band_row_bytes_ + start], planes);
      }
    }
  }
}

void TiffRows::read_block(std::uint32_t x, std::uint16_t plane) {
  TIFF* tiff = file_.handle();
  if (unit_ == Unit::scanline) return check(TIFFReadScanline(tiff, block_.get(), y_, 0) == 1);
  if (unit_ == Unit::strip) {
    const std::uint32_t rows = std::min(block_height_, page_.info.height - y_);
    const auto size = static_cast<tmsize_t>(rows * block_row_bytes_);
    return check(
        TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, y_, plane), block_.get(), size) == size);
  }
  const auto size = static_cast<tmsize_t>(block_height_ * block_row_bytes_);
  const std::uint32_t tile = TIFFComputeTile(tiff, x, y_, 0, plane);
  int failed = 0;
  if (TIFFGetStrileByteCountWithErr(tiff, tile, &failed) == 0 && failed == 0) {
    std::fill_n(block_.get(), size, std::byte{0});  // Maps and slides leave empty tiles out.
    return;
  }
  check(TIFFReadEncodedTile(tiff, tile, block_.get(), size) == size);
}

void TiffRows::read_ycbcr_band(std::uint32_t rows) {
  auto* pixels = reinterpret_cast<std::uint32_t*>(block_.get());
  std::array<char, 1024> cause{};
  TIFFRGBAImage image{};
  if (TIFFRGBAImageBegin(&image, file_.handle(), 1, cause.data()) == 0) {
    throw DataError(name_, std::string("cannot read this YCbCr TIFF: ") + cause.data());
  }
  image.req_orientation = image.orientation;  // The rows stay as they are stored.
  image.row_offset = static_cast<int>(y_);
  const int succeeded = TIFFRGBAImageGet(&image, pixels, image.width, rows);
  TIFFRGBAImageEnd(&image);
  check(succeeded != 0);
  for (std::size_t i = 0; i < rows * band_row_bytes_; ++i) {
    band_[i] = static_cast<std::byte>(pixels[i / 3] >> (8 * (i % 3)));  // Red is the low byte.
  }
}

void TiffRows::check(bool succeeded) {
  std::string cause = file_.take_error();
  for (const std::string& warning : file_.take_warnings()) {
    if (means_lost_pixels(warning)) {
      if (cause.empty()) cause = warning;
    } else if (succeeded && !is_remark(warning)) {
      warnings_.warn(0, "TIFF: " + warning + "; part of the picture may be wrong");
    }
  }
  if (succeeded && cause.empty()) return;
  throw DamageError(
      name_, "damaged TIFF: " + (cause.empty() ? "a strip or tile has the wrong size" : cause));
}

}  // namespace jinc::io
