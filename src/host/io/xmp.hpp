#pragma once

#include <string_view>
#include <vector>

#include "io/metadata.hpp"

// XMP is XML, but the few simple properties needed here can be found without parsing it.
namespace jinc::io {

/// The values of the attributes and elements whose names end in `name`, such as ":Length".
std::vector<std::string_view> xmp_values(std::string_view xmp, std::string_view name);

/// The orientation and density.
Metadata read_xmp(std::string_view xmp);

}  // namespace jinc::io
