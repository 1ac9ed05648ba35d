#pragma once

#include <string>

#include "io/file_format.hpp"
#include "io/metadata.hpp"

namespace jinc::io {

/// A warning about what a still format has no place for; empty if it holds everything.
std::string lost_metadata(Metadata metadata, FileFormat format);

}  // namespace jinc::io
