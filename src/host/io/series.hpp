#pragma once

#include <memory>

#include "io/file_format.hpp"
#include "io/image.hpp"

namespace jinc::io {

struct ImageReaderOptions {
  /// A damaged image gives a warning instead of an error, and the next is read. Each image is then
  /// held whole, so that no row of a damaged one gets out.
  bool skip_damaged = false;
};

/// Reads JPEG, PNG and Netpbm images that follow each other, whatever lies between them, or the
/// pages of a TIFF. `format` is that of the first.
std::unique_ptr<ImageReader> make_series_reader(InputFile& input, FileFormat format,
                                                const ImageReaderOptions& options);

}  // namespace jinc::io
