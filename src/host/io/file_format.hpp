#pragma once

#include <optional>
#include <string_view>

#include "io/input_file.hpp"

namespace jinc::io {

enum class FileFormat {
  netpbm,  ///< Whichever of the family suits each image.
  pbm,
  pgm,
  ppm,
  pnm,  ///< PGM or PPM.
  pam,
  pfm,
  png,
  jpeg,
  tiff,
  y4m,
  raw,
};

constexpr const char* name(FileFormat format) {
  switch (format) {
    case FileFormat::netpbm: return "Netpbm";
    case FileFormat::pbm: return "PBM";
    case FileFormat::pgm: return "PGM";
    case FileFormat::ppm: return "PPM";
    case FileFormat::pnm: return "PNM";
    case FileFormat::pam: return "PAM";
    case FileFormat::pfm: return "PFM";
    case FileFormat::png: return "PNG";
    case FileFormat::jpeg: return "JPEG";
    case FileFormat::tiff: return "TIFF";
    case FileFormat::y4m: return "Y4M";
    case FileFormat::raw: return "raw video";
  }
  return "unknown";
}

constexpr bool is_netpbm(FileFormat format) {
  return format >= FileFormat::netpbm && format <= FileFormat::pfm;
}

constexpr bool is_video(FileFormat format) {
  return format == FileFormat::y4m || format == FileFormat::raw;
}

/// The format whose signature the input starts with.
std::optional<FileFormat> leading_format(InputFile& input);

/// From the first bytes, which stay unread. Throws DataError for anything that we cannot read.
/// `may_start_damaged` is for a series of images that was recorded from the middle of one.
FileFormat detect_format(InputFile& input, bool may_start_damaged = false);

/// The format that the output's name asks for. With no extension, or an unknown one on a pipe or
/// device, it is the input's. Throws UsageError for an extension that names no format.
FileFormat output_format(std::string_view output_path, std::string_view input_path,
                         FileFormat input_format);

}  // namespace jinc::io
