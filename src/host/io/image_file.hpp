#pragma once

#include <memory>

#include "io/file_format.hpp"
#include "io/image.hpp"
#include "io/output_file.hpp"
#include "io/series.hpp"

// Still images in whichever format.
namespace jinc::io {

/// `format` is a still one that detect_format() gave.
std::unique_ptr<ImageReader> open_image_reader(InputFile& input, FileFormat format,
                                               const ImageReaderOptions& options = {});

struct ImageWriterOptions {
  FileFormat format = FileFormat::netpbm;
  int jpeg_quality = 0;
  /// Lets PNGs or JPEGs follow each other, though most programs would see only the first.
  bool concatenate = false;
};

/// Takes any image and converts it as the format needs. Each is flushed when it ends.
std::unique_ptr<ImageWriter> open_image_writer(OutputFile& output,
                                               const ImageWriterOptions& options);

}  // namespace jinc::io
