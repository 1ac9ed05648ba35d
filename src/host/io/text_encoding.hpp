#pragma once

#include <string>
#include <string_view>

namespace jinc::io {

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; other bytes count as
/// Latin-1. Typographic minus signs, spaces and quotes become their ASCII forms, every kind of line
/// end becomes '\n', and any other character past ASCII becomes '?'.
std::string to_ascii(std::string_view bytes);

}  // namespace jinc::io
