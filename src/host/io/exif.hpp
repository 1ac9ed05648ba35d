#pragma once

#include <cstdint>
#include <span>
#include <vector>

// Exif data is a TIFF header and directories, as a JPEG's APP1 and a PNG's eXIf chunk hold them.
namespace jinc::io {

/// From 1 to 8; 1, which is upright, if the data has no orientation or is damaged.
int exif_orientation(std::span<const std::uint8_t> exif);

/// Exif data that holds the orientation alone. The rest of the original would describe another
/// picture, and its thumbnail would show what the filter was meant to blur.
std::vector<std::uint8_t> exif_with_orientation(int orientation);

}  // namespace jinc::io
