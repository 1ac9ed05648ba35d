#pragma once

#include <memory>

#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"

namespace jinc::io {

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";
inline constexpr std::size_t png_chunk_overhead = 12;  ///< A chunk's length, type and CRC.

/// Palettes, tRNS and depths below 8 are expanded.
std::unique_ptr<ImageDecoder> make_png_decoder(InputFile& input);

/// For grey or RGB, with or without alpha, top row first, with a maximum of 255 or 65535.
std::unique_ptr<ImageWriter> make_png_writer(OutputFile& output);

/// Writes a whole file from 8-bit rows without padding. 1 to 4 channels are grey, grey and alpha,
/// RGB, and RGB and alpha.
void write_png(const std::string& path, int width, int height, int channels,
               std::span<const std::uint8_t> pixels);

}  // namespace jinc::io
