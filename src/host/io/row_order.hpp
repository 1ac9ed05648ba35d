#pragma once

#include <string>
#include <utility>
#include <vector>

#include "io/image.hpp"
#include "io/limits.hpp"

namespace jinc::io {

/// Passes rows on in the order asked for, which takes the whole image if they come in the other.
class RowOrder {
 public:
  /// Errors name `file`.
  RowOrder(std::string file, ImageWriter& next) : file_(std::move(file)), next_(next) {}

  void begin_image(ImageInfo info, bool bottom_up) {
    flips_ = std::exchange(info.bottom_up, bottom_up) != bottom_up;
    row_bytes_ = info.row_bytes();
    if (flips_) check_size(file_, "turning this image over, as PFM requires,", info.bytes());
    next_.begin_image(info);
  }

  void write_row(std::span<const std::byte> row) {
    if (!flips_) return next_.write_row(row);
    rows_.insert(rows_.end(), row.begin(), row.end());
  }

  void end_image() {
    for (; !rows_.empty(); rows_.resize(rows_.size() - row_bytes_)) {
      next_.write_row(std::span(rows_).last(row_bytes_));
    }
    next_.end_image();
  }

 private:
  std::string file_;
  ImageWriter& next_;
  bool flips_ = false;
  std::size_t row_bytes_ = 0;
  std::vector<std::byte> rows_;
};

}  // namespace jinc::io
