#include "io/png_metadata.hpp"

#include <zlib.h>

#include <charconv>

#include "io/binary.hpp"
#include "io/exif.hpp"
#include "io/limits.hpp"
#include "io/png.hpp"
#include "io/xmp.hpp"

namespace jinc::io {
namespace {

const Bytef* zlib_bytes(std::string_view bytes) {
  return reinterpret_cast<const Bytef*>(bytes.data());
}

/// As much as fits in a header's limit.
std::string inflated(std::string_view packed) {
  std::string text(max_header_bytes, '\0');
  uLongf size = text.size();
  uncompress(reinterpret_cast<Bytef*>(text.data()), &size, zlib_bytes(packed), packed.size());
  text.resize(size);
  return text;
}

/// Removes and returns the text before `separator`, which is removed too.
std::string_view take_field(std::string_view& data, char separator = '\0') {
  const std::string_view field = data.substr(0, data.find(separator));
  data.remove_prefix(std::min(field.size() + 1, data.size()));
  return field;
}

/// `data` is what follows the keyword.
std::string text_of(std::string_view type, std::string_view data) {
  if (type == "tEXt" || data.size() < 2) return std::string(data);
  if (type == "zTXt") return inflated(data.substr(1));
  const bool is_compressed = data.front() != 0;
  data.remove_prefix(2);
  take_field(data);  // The language.
  take_field(data);  // The keyword in that language.
  return is_compressed ? inflated(data) : std::string(data);
}

/// ImageMagick and GIMP write an empty line, a name, a length, and then lines of hexadecimal.
std::string raw_profile_bytes(std::string_view text) {
  for (int line = 0; line < 3; ++line) take_field(text, '\n');
  std::string bytes;
  for (text = trimmed(text); text.size() >= 2; text = trimmed(text.substr(2))) {
    unsigned value = 0;
    std::from_chars(text.data(), text.data() + 2, value, 16);
    bytes += static_cast<char>(value);
  }
  return bytes;
}

bool is_text_chunk(std::string_view type) {
  return type == "tEXt" || type == "zTXt" || type == "iTXt";
}

PngChunk chunk_of_words(const char* type, std::initializer_list<unsigned> words) {
  PngChunk chunk{type, {}};
  for (const unsigned word : words) chunk.data += big_endian_bytes(word, 4);
  return chunk;
}

}  // namespace

Metadata read_png_annotation(std::string_view type, std::string_view data) {
  if (type == "eXIf") return read_exif(data);
  if (type == "orNT" && data.size() == 1 && data[0] >= 1 && data[0] <= 8) {
    return {.orientation = static_cast<unsigned char>(data[0])};
  }
  if (!is_text_chunk(type)) return {};
  const std::string_view keyword = take_field(data);
  if (keyword == "XML:com.adobe.xmp") return read_xmp(text_of(type, data));
  if (keyword == "Raw profile type xmp") return read_xmp(raw_profile_bytes(text_of(type, data)));
  if (keyword == "Raw profile type exif" || keyword == "Raw profile type APP1") {
    return read_exif(raw_profile_bytes(text_of(type, data)));
  }
  return {};
}

Metadata peek_png_annotations(const InputFile& input, std::uint64_t position) {
  Metadata metadata;
  for (;;) {
    const std::string start = input.read_at(position, 8);
    if (start.size() < 8 || start.ends_with("IEND")) return metadata;
    const std::uint64_t size = number_at(start, 0, 4);
    const std::string type = start.substr(4);
    if ((type == "eXIf" || type == "orNT" || is_text_chunk(type)) && size <= max_header_bytes) {
      const std::string body = input.read_at(position + 4, 4 + size);
      const std::uint64_t check = number_at(input.read_at(position + 8 + size, 4), 0, 4);
      if (body.size() == 4 + size && crc32_z(0, zlib_bytes(body), body.size()) == check) {
        metadata.complete_from(read_png_annotation(type, std::string_view(body).substr(4)));
      }
    }
    position += size + png_chunk_overhead;
  }
}

bool is_valid_color_chunk(const PngChunk& chunk) {
  const std::size_t size = chunk.data.size();
  if (chunk.type == "gAMA") return size == 4 && number_at(chunk.data, 0, 4) > 0;
  if (chunk.type == "sRGB") return size == 1 && number_at(chunk.data, 0, 1) <= 3;
  return size == (chunk.type == "cHRM" ? 32 : 4);
}

std::vector<PngChunk> png_color_chunks(const Metadata& metadata) {
  if (!metadata.icc_profile.empty() || !metadata.color_chunks.empty()) return metadata.color_chunks;
  if (metadata.color_space == ColorSpace::srgb) return {{"sRGB", std::string(1, '\0')}};
  if (metadata.color_space == ColorSpace::unknown) return {};
  // Adobe RGB (1998), in 100,000ths: a gamma of 256/563, D65 white, then red, green and blue.
  return {chunk_of_words("gAMA", {45471}),
          chunk_of_words("cHRM", {31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000})};
}

}  // namespace jinc::io
