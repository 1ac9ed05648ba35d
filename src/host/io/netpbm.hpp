#pragma once

#include <memory>

#include "io/file_format.hpp"
#include "io/image.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"

namespace jinc::io {

/// For PBM, PGM, PPM, PAM and PFM.
std::unique_ptr<ImageDecoder> make_netpbm_decoder(InputFile& input);

/// Writes the binary formats, from images that Conversion has fitted to `format`. The rows of a
/// PFM must come bottom-up.
std::unique_ptr<ImageWriter> make_netpbm_writer(OutputFile& output, FileFormat format);

}  // namespace jinc::io
