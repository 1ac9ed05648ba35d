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

/// Sends libjpeg's errors, and unless emit_message is replaced its warnings too, to a trap.
struct JpegErrors : jpeg_error_mgr {
  CodecTrap trap;

  JpegErrors(const std::string& file, const std::string& context)
      : jpeg_error_mgr{}, trap(file, context) {
    jpeg_std_error(this);
    error_exit = [](j_common_ptr codec) {
      char message[JMSG_LENGTH_MAX];
      codec->err->format_message(codec, message);
      static_cast<JpegErrors*>(codec->err)->trap.fail(message);
    };
    emit_message = [](j_common_ptr codec, int level) {
      if (level < 0) codec->err->error_exit(codec);
    };
  }

  /// The last error or warning.
  std::string text(j_common_ptr codec) const {
    char message[JMSG_LENGTH_MAX];
    format_message(codec, message);
    return message;
  }
};

/// A CMYK JPEG holds 255 for no ink, because Photoshop's do.
inline void invert_inks(std::span<std::byte> row) {
  for (std::byte& sample : row) sample = ~sample;
}

}  // namespace jinc::io
