#pragma once

#include <cstdio>
#include <string>

// After <cstdio>, which it needs.
#include <jpeglib.h>

// Files put together from the formats' specifications. Only a JPEG's scans come from a library.
namespace jinc::test {

inline constexpr int jpeg_side = 24;
inline int ramp(int x, int y, int channel) { return 20 + 2 * x + y + 40 * channel; }

/// Of ramp(), with libjpeg's defaults, which subsample chroma.
std::string jpeg(J_COLOR_SPACE space = JCS_RGB, int channels = 3, bool progressive = false,
                 int side = jpeg_side);
std::string with_segment(std::string file, char marker, const std::string& data);
std::string with_xmp(const std::string& file, const std::string& xmp);
std::string with_exif(const std::string& file, const std::string& exif);

std::string little(std::size_t value, int bytes);
/// Four bytes, big-endian.
std::string word(std::size_t value);

struct Tag {
  unsigned number;
  unsigned type;  ///< 2 is text, 3 and 4 are 16 and 32 bits, 5 is a fraction, 7 is bytes.
  std::size_t value;
  std::size_t count = 1;
};
/// Little-endian, in TIFF's layout: 6 bytes, and 12 for each tag.
std::string directory(std::initializer_list<Tag> tags);
/// A TIFF header of 8 bytes, a directory, and `rest`.
std::string tagged(std::initializer_list<Tag> tags, const std::string& rest = "");

struct PngHeader {
  std::size_t width;
  std::size_t height;
  char depth = 8;
  char color_type = 0;
  char interlace = 0;
};

std::string chunk(const std::string& type, const std::string& data);
std::string deflated(const std::string& data);
/// Each of `rows` starts with its filter type.
std::string png(const PngHeader& header, const std::string& rows, const std::string& chunks = "");

}  // namespace jinc::test
