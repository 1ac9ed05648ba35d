#pragma once

#include <string>
#include <string_view>

#include "io/metadata.hpp"

// Exif data is a TIFF header and directories, as a JPEG's APP1 and a PNG's eXIf chunk hold them.
namespace jinc::io {

/// Precedes the data in a JPEG, and by mistake in some PNGs.
inline constexpr std::string_view exif_prefix{"Exif\0\0", 6};

/// The orientation, density and colour space, as far as they are there and undamaged.
Metadata read_exif(std::string_view exif);

/// Whether the data names the maker of a camera.
bool exif_names_camera(std::string_view exif);

/// Exif data that holds the orientation, density and colour space alone; empty if there are none.
/// The rest of the original would describe another picture, and its thumbnail would show what the
/// filter was meant to blur.
std::string exif_of(const Metadata& metadata);

}  // namespace jinc::io
