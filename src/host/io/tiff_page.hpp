#pragma once

#include "io/image.hpp"
#include "io/tiff_file.hpp"

namespace jinc::io {

/// What the tags of one page say.
struct TiffPage {
  ImageInfo info;  ///< Of the rows that the reader gives.

  // The samples as libtiff decodes them.
  int bits = 8;
  int samples = 1;  ///< In a pixel.
  bool is_float = false;
  bool has_planes = false;  ///< Each channel has strips or tiles of its own.
  bool is_inverted = false;
  bool is_premultiplied = false;
  bool is_ycbcr = false;                 ///< Only libtiff's RGBA interface can convert it.
  std::vector<std::uint16_t> palette{};  ///< Red, green and blue of each entry, in `info`'s range.
};

/// Describes the current page, and sets libtiff up to decode it. Throws DataError, which names
/// `name`, for a kind that we cannot read.
TiffPage read_tiff_page(TiffFile& file, const std::string& name);

}  // namespace jinc::io
