#pragma once

#include <optional>

#include "io/metadata.hpp"
#include "jinc/transfer.hpp"

namespace jinc::io {

/// The curve that a file names by a PNG chunk, a profile or Exif, and sRGB if it names none.
/// Nothing if it names one that the library does not have.
std::optional<Transfer> transfer_of(const Metadata& metadata);

}  // namespace jinc::io
