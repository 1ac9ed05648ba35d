#pragma once

#include "io/gap.hpp"
#include "io/jpeg_header.hpp"

namespace jinc::io {

/// Tells the previews, gain maps and depth maps that follow a JPEG photo from the next frame of a
/// series.
class PhotoTrailer {
 public:
  /// `in_series` is whether frames came before this photo.
  PhotoTrailer(JpegHeader photo, bool in_series)
      : photo_(std::move(photo)), in_series_(in_series) {}

  /// If the image after `gap` belongs to the photo, moves past it and returns true. That gives a
  /// warning unless the file itself says that the image is no picture of its own.
  bool skip_attachment(InputFile& input, const Gap& gap);

 private:
  bool looks_attached(const JpegHeader& image) const;
  bool is_declared_length(std::uint64_t length) const;

  JpegHeader photo_;
  bool in_series_;
  std::size_t skipped_ = 0;
  bool after_data_ = false;
};

}  // namespace jinc::io
