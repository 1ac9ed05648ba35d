#pragma once

#include "io/tiff_page.hpp"

namespace jinc::io {

/// Widens `count` samples as libtiff decodes them to the page's sample type, and puts them `step`
/// samples apart.
void unpack_tiff_samples(const TiffPage& page, const std::byte* stored, std::size_t count,
                         std::byte* unpacked, std::size_t step);

/// Makes a row of the image from its unpacked samples: 0 is black, alpha is straight, and there is
/// no palette.
void interpret_tiff_samples(const TiffPage& page, const std::byte* unpacked,
                            std::span<std::byte> row);

}  // namespace jinc::io
