#pragma once

#include <doctest/doctest.h>

#include <unistd.h>

#include <cstdio>
#include <ostream>

#include "io/image_file.hpp"
#include "support/scratch.hpp"

namespace jinc::test {

using Samples = std::vector<double>;

struct Decoded {
  io::ImageInfo info;
  Samples samples;         ///< In the order of the file's rows.
  std::string warnings{};  ///< Of the whole file.
};

/// Collects what is written to standard error while it lives.
class Warnings {
 public:
  Warnings() : file_(std::tmpfile()), saved_(::dup(STDERR_FILENO)) {
    ::dup2(::fileno(file_), STDERR_FILENO);
  }
  Warnings(const Warnings&) = delete;
  Warnings& operator=(const Warnings&) = delete;
  ~Warnings() {
    ::dup2(saved_, STDERR_FILENO);
    ::close(saved_);
    std::fclose(file_);
  }

  std::string text() const {
    std::string text(1 << 16, '\0');
    text.resize(std::max<ssize_t>(::pread(::fileno(file_), text.data(), text.size(), 0), 0));
    return text;
  }

 private:
  std::FILE* file_;
  int saved_;
};

inline std::vector<Decoded> decode_with(std::string_view bytes, io::ImageReaderOptions options) {
  const Warnings warnings;
  io::InputFile input("name", bytes);
  const auto reader =
      io::open_image_reader(input, io::detect_format(input, options.skip_damaged), options);
  std::vector<Decoded> images;
  while (const auto info = reader->next_image()) {
    Samples& samples = images.emplace_back(Decoded{*info, {}}).samples;
    std::vector<std::byte> row(info->row_bytes());
    for (int y = 0; y < info->height; ++y) {
      reader->read_row(row);
      io::with_sample_type(info->type, [&]<Sample T>(T) {
        for (const T sample : io::samples_of<T>(std::span(row))) samples.push_back(sample);
      });
    }
  }
  for (Decoded& image : images) image.warnings = warnings.text();
  return images;
}

inline std::vector<Decoded> decode_all(std::string_view bytes) { return decode_with(bytes, {}); }

inline Decoded decode(std::string_view bytes) {
  std::vector<Decoded> images = decode_all(bytes);
  REQUIRE(images.size() == 1);
  return images.front();
}

/// Checks that reading fails with a message that names the file and holds `cause`.
template <class Read>
void check_refused(Read read, std::string_view bytes, std::string_view cause) {
  std::string text = "no error";
  try {
    read(bytes);
  } catch (const io::DataError& error) {
    text = error.what();
  }
  INFO("wanted '", cause, "' in: ", text);
  CHECK(text.starts_with("name: "));
  CHECK(contains(text, cause));
}

inline void check_refused(std::string_view bytes, std::string_view cause) {
  check_refused(decode_all, bytes, cause);
}

/// Writes one image through the converting writer, and gives the file.
inline std::string encode(const Decoded& image, io::FileFormat format) {
  const Scratch scratch;
  io::OutputFile output("image");
  const auto writer = io::open_image_writer(output, {.format = format, .jpeg_quality = 100});
  writer->begin_image(image.info);
  io::with_sample_type(image.info.type, [&]<Sample T>(T) {
    const std::vector<T> samples(image.samples.begin(), image.samples.end());
    const std::size_t length = image.info.row_samples();
    for (std::size_t start = 0; start < samples.size(); start += length) {
      writer->write_row(std::as_bytes(std::span(samples).subspan(start, length)));
    }
  });
  writer->end_image();
  output.commit();
  return read_file("image");
}

inline std::string warnings_of_writing(const Decoded& image, io::FileFormat format) {
  const Warnings warnings;
  encode(image, format);
  return warnings.text();
}

}  // namespace jinc::test
