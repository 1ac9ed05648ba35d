#pragma once

#include <cstdint>
#include <optional>

#include "io/file_format.hpp"

namespace jinc::io {

/// What lies before the next image of a series, or after the last.
struct Gap {
  std::optional<FileFormat> next{};  ///< JPEG, PNG or Netpbm; nothing at the end of the input.
  std::uint64_t bytes = 0;
  bool is_multipart = false;  ///< It has the boundary or headers of a MIME part.
  bool has_data = false;      ///< It is more than padding or such headers.
  bool has_remnant = false;   ///< It holds part of an image whose start is missing.
};

/// Moves to the next image, over anything. A video or a Samsung trailer, which phones append to a
/// photo, is passed over whole, with any images inside it.
Gap skip_gap(InputFile& input);

/// The format of the first image of a series that starts with padding or MIME headers, or with
/// `after_anything` in the middle of a frame. The input stays where it is.
std::optional<FileFormat> peek_series_format(InputFile& input, bool after_anything);

}  // namespace jinc::io
