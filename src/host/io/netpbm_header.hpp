#pragma once

#include <cstdint>

#include "io/image.hpp"
#include "io/netpbm_text.hpp"

namespace jinc::io {

enum class NetpbmRaster { plain_bits, plain_samples, packed_bits, binary };

struct NetpbmHeader {
  ImageInfo info;  ///< Bilevel images are described as the 8-bit grey that they are read as.
  NetpbmRaster raster = NetpbmRaster::binary;
  bool bilevel = false;

  bool is_plain() const {
    return raster == NetpbmRaster::plain_bits || raster == NetpbmRaster::plain_samples;
  }
  /// In the file; for the plain formats, the least that a row can take.
  std::size_t stored_row_bytes() const;
  std::uint64_t stored_bytes() const {
    return stored_row_bytes() * static_cast<std::uint64_t>(info.height);
  }
};

/// Reads the header of a PBM, PGM, PPM, PAM or PFM, up to the first byte of the raster.
NetpbmHeader read_netpbm_header(InputFile& input, NetpbmText& text);

}  // namespace jinc::io
