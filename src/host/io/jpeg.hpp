#pragma once

#include <memory>

#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"

namespace jinc::io {

inline constexpr std::string_view jpeg_signature = "\xFF\xD8\xFF";
inline constexpr int default_jpeg_quality = 95;

/// Gives 8-bit grey, RGB or CMYK. Of the metadata it reads only the profile: see jpeg_header.hpp.
/// With `strict`, a scan that leaves data over is an error, since its pixels are likely wrong.
std::unique_ptr<ImageDecoder> make_jpeg_decoder(InputFile& input, bool strict);

/// For 8-bit grey, RGB or CMYK without alpha, top row first. The quality is from 1 to 100.
std::unique_ptr<ImageWriter> make_jpeg_writer(OutputFile& output, int quality);

}  // namespace jinc::io
