#include "made_files.hpp"

#include <doctest/doctest.h>
#include <zlib.h>

#include <cstdlib>
#include <vector>

namespace jinc::test {

using namespace std::string_literals;

std::string jpeg(J_COLOR_SPACE space, int channels, bool progressive, int side) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct codec{};
  codec.err = jpeg_std_error(&errors);
  jpeg_create_compress(&codec);
  unsigned char* data = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&codec, &data, &size);
  codec.image_width = codec.image_height = side;
  codec.input_components = channels;
  codec.in_color_space = space;
  jpeg_set_defaults(&codec);
  jpeg_set_quality(&codec, 100, TRUE);
  if (progressive) jpeg_simple_progression(&codec);
  jpeg_start_compress(&codec, TRUE);
  for (int y = 0; y < side; ++y) {
    std::vector<JSAMPLE> row(side * channels);
    for (int i = 0; i < side * channels; ++i) row[i] = ramp(i / channels, y, i % channels);
    JSAMPROW start = row.data();
    jpeg_write_scanlines(&codec, &start, 1);
  }
  jpeg_finish_compress(&codec);
  jpeg_destroy_compress(&codec);
  std::string file(data, data + size);
  std::free(data);
  return file;
}

std::string with_segment(std::string file, char marker, const std::string& data) {
  const std::size_t size = data.size() + 2;
  return file.insert(
      2, std::string{'\xFF', marker, static_cast<char>(size >> 8), static_cast<char>(size)} + data);
}

std::string with_xmp(const std::string& file, const std::string& xmp) {
  return with_segment(file, '\xE1', "http://ns.adobe.com/xap/1.0/\0"s + xmp);
}

std::string with_exif(const std::string& file, const std::string& exif) {
  return with_segment(file, '\xE1', "Exif\0\0"s + exif);
}

std::string little(std::size_t value, int bytes) {
  std::string text;
  for (int i = 0; i < bytes; ++i) text += static_cast<char>(std::uint64_t{value} >> (8 * i));
  return text;
}

std::string directory(std::initializer_list<Tag> tags) {
  std::string text = little(tags.size(), 2);
  for (const Tag& tag : tags) {
    text +=
        little(tag.number, 2) + little(tag.type, 2) + little(tag.count, 4) + little(tag.value, 4);
  }
  return text + little(0, 4);
}

std::string tagged(std::initializer_list<Tag> tags, const std::string& rest) {
  return "II*\0"s + little(8, 4) + directory(tags) + rest;
}

std::string word(std::size_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

static const Bytef* bytes(const std::string& text) {
  return reinterpret_cast<const Bytef*>(text.data());
}

std::string chunk(const std::string& type, const std::string& data) {
  const std::string body = type + data;
  return word(data.size()) + body + word(crc32(0, bytes(body), body.size()));
}

std::string deflated(const std::string& data) {
  uLongf size = compressBound(data.size());
  std::string packed(size, '\0');
  REQUIRE(compress(reinterpret_cast<Bytef*>(packed.data()), &size, bytes(data), data.size()) ==
          Z_OK);
  return packed.substr(0, size);
}

std::string png(const PngHeader& header, const std::string& rows, const std::string& chunks) {
  return "\x89PNG\r\n\x1A\n" +
         chunk("IHDR", word(header.width) + word(header.height) +
                           std::string{header.depth, header.color_type, 0, 0, header.interlace}) +
         chunks + chunk("IDAT", deflated(rows)) + chunk("IEND", "");
}

}  // namespace jinc::test
