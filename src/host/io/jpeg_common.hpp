#pragma once

#include <cstdio>  // jpeglib.h needs FILE.
#include <span>
#include <string_view>

// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "io/codec_trap.hpp"

namespace jinc::io {

inline constexpr int exif_marker = JPEG_APP0 + 1;
inline constexpr std::string_view exif_prefix{"Exif\0\0", 6};
inline constexpr double metres_per_inch = 0.0254;

/// Sends libjpeg's errors, and its warnings of lost pixels, to a trap.
struct JpegErrors : jpeg_error_mgr {
  CodecTrap trap;

  JpegErrors(const std::string& file, const std::string& context)
      : jpeg_error_mgr{}, trap(file, context) {
    jpeg_std_error(this);
    error_exit = [](j_common_ptr codec) {
      char text[JMSG_LENGTH_MAX];
      codec->err->format_message(codec, text);
      static_cast<JpegErrors*>(codec->err)->trap.fail(text);
    };
    emit_message = [](j_common_ptr codec, int level) {
      if (level < 0 && !is_harmless(codec->err->msg_code)) codec->err->error_exit(codec);
    };
  }

  /// Cameras and editors cause these warnings with pictures that are whole.
  static bool is_harmless(int code) {
    return code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM ||
           code == JWRN_NOT_SEQUENTIAL || code == JWRN_BOGUS_ICC;
  }
};

/// A CMYK JPEG holds 255 for no ink, because Photoshop's do.
inline void invert_inks(std::span<std::byte> row) {
  for (std::byte& sample : row) sample = ~sample;
}

}  // namespace jinc::io
