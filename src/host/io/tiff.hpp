#pragma once

#include <memory>

#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"

namespace jinc::io {

/// Classic TIFF or BigTIFF, in either byte order.
constexpr bool has_tiff_signature(std::string_view bytes) {
  using namespace std::string_view_literals;
  const std::string_view start = bytes.substr(0, 4);
  return start == "II*\0"sv || start == "MM\0*"sv || start == "II+\0"sv || start == "MM\0+"sv;
}

/// Gives the pages of a TIFF, and of any TIFFs joined to it. A pipe is read whole first.
std::unique_ptr<ImageDecoder> make_tiff_decoder(InputFile& input);

/// Writes each image as a page, top row first, with a maximum of 255 or 65535 or as floats.
std::unique_ptr<ImageWriter> make_tiff_writer(OutputFile& output);

}  // namespace jinc::io
