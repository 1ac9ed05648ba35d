#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/input_file.hpp"
#include "io/metadata.hpp"

namespace jinc::io {

/// What a JPEG's header says about pictures and video that follow its end marker.
struct Attachments {
  bool has_index = false;  ///< It lists them, which only the main picture of a file does.
  bool has_video = false;
  std::size_t pictures = 0;
  std::vector<std::uint64_t> lengths{};  ///< In bytes, as far as they are given.
  bool has_other_views = false;          ///< Of a stereo pair or a panorama, rather than previews.
};

/// A JPEG's segments up to its first scan, read without a decoder.
struct JpegHeader {
  bool is_whole = false;   ///< It has a size and leads to a scan.
  bool is_cut = false;     ///< The next image starts within it.
  bool is_tidy = true;     ///< There are no stray bytes between its segments.
  std::size_t length = 0;  ///< If it is not whole, the length of the part that is sound.
  std::uint64_t pixels = 0;
  bool names_camera = false;
  bool is_attachment = false;  ///< It calls itself a gain map or the like.
  Attachments attachments{};
  Metadata metadata{};  ///< All but the profile.
};

/// The input must be at a JPEG's signature, and stays there.
JpegHeader peek_jpeg_header(InputFile& input);

/// Moves past the JPEG whose header this is, without decoding it.
void skip_jpeg(InputFile& input, const JpegHeader& header);

}  // namespace jinc::io
