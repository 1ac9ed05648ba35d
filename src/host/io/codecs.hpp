#pragma once

#include <memory>

#include "io/file_format.hpp"
#include "io/image.hpp"
#include "io/output_file.hpp"

// The one place that knows which codec libraries this build has. Asking for one that it lacks
// throws an error that says what to install.
namespace jinc::io {

/// For JPEG, PNG, TIFF or Netpbm. With `strict`, damage that would be a warning is an error if it
/// may have changed pixels.
std::unique_ptr<ImageDecoder> make_decoder(InputFile& input, FileFormat format, bool strict);

/// For images that Conversion has fitted to `format`.
std::unique_ptr<ImageWriter> make_encoder(OutputFile& output, FileFormat format, int jpeg_quality);

}  // namespace jinc::io
