#pragma once

#include <memory>

#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"

namespace jinc::io {

inline constexpr std::string_view jpeg_signature = "\xFF\xD8\xFF";
inline constexpr int default_jpeg_quality = 95;

/// Reads a JPEG, or several in a row as in Motion JPEG, as 8-bit grey, RGB or CMYK.
std::unique_ptr<ImageReader> make_jpeg_reader(InputFile& input);

/// For 8-bit grey, RGB or CMYK without alpha, top row first. The quality is from 1 to 100.
std::unique_ptr<ImageWriter> make_jpeg_writer(OutputFile& output, int quality);

}  // namespace jinc::io
