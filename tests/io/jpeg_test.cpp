#include <cmath>

#include "decoding.hpp"
#include "made_files.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;

namespace {

constexpr int side = jpeg_side;

double distance_from_ramp(const Decoded& image) {
  const int channels = image.info.channels;
  REQUIRE(image.samples.size() == side * side * channels);
  double largest = 0;
  for (int i = 0; i < side * side * channels; ++i) {
    const int stored = ramp(i / channels % side, i / channels / side, i % channels);
    const int wanted = image.info.color == io::Color::cmyk ? 255 - stored : stored;
    largest = std::max(largest, std::abs(image.samples[i] - wanted));
  }
  return largest;
}

}  // namespace

TEST_CASE("JPEG: grey, colour, CMYK and progressive files are read and written") {
  for (const std::string& file :
       {jpeg(JCS_GRAYSCALE, 1), jpeg(JCS_RGB, 3), jpeg(JCS_CMYK, 4), jpeg(JCS_RGB, 3, true)}) {
    const Decoded image = decode(file);
    CHECK(distance_from_ramp(image) <= 2);
    CHECK(distance_from_ramp(decode(encode(image, io::FileFormat::jpeg))) <= 3);
  }
}

TEST_CASE("JPEG: the orientation is kept, and the rest of the Exif data is not") {
  const std::string exif = "Exif\0\0MM\0*\0\0\0\x08\0\2"s + "\1\x0F\0\2\0\0\0\4Make"s +
                           "\1\x12\0\3\0\0\0\1\0\x08\0\0"s + "\0\0\0\0thumbnail"s;
  const std::string file =
      encode(decode(with_segment(jpeg(JCS_RGB, 3), '\xE1', exif)), io::FileFormat::jpeg);
  CHECK(contains(file, "Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\x08"s));
  CHECK_FALSE(contains(file, "thumbnail"));
}

TEST_CASE("JPEG: a flawed tail after the last pixel is a warning") {
  for (const bool progressive : {false, true}) {
    const std::string whole = jpeg(JCS_RGB, 3, progressive);
    const std::string body = whole.substr(0, whole.size() - 2);
    for (const std::string& tail : {""s, "\xFF"s, std::string(500, '\0'), "\xFF\xFF\xFF"s}) {
      const Decoded image = decode(body + tail);
      CHECK(image.samples == decode(whole).samples);
      CHECK(contains(image.warnings, "no end marker"));
    }
    const std::vector<Decoded> frames = decode_all(std::string(body).append(body).append(whole));
    REQUIRE(frames.size() == 3);
    for (const Decoded& frame : frames) CHECK(frame.samples == decode(whole).samples);
  }
  const std::string whole = jpeg();
  const Decoded odd_marker = decode(whole.substr(0, whole.size() - 1) + '\x02');
  CHECK(odd_marker.samples == decode(whole).samples);
  CHECK(contains(odd_marker.warnings, "after the last pixel"));
}

TEST_CASE("JPEG: damage that libjpeg notices is passed on") {
  std::string file = jpeg();
  CHECK(decode(file).warnings.empty());
  CHECK(contains(decode(with_segment(file, '\xE2', "ICC_PROFILE\0\3\1abc"s)).warnings,
                 "colour profile is dropped"));
  file.insert(file.size() - 2, 60, 'x');
  CHECK(contains(decode(file).warnings, "extraneous bytes"));
}

TEST_CASE("JPEG: missing data is an error, not a grey patch") {
  for (const bool progressive : {false, true}) {
    const std::string whole = jpeg(JCS_RGB, 3, progressive);
    for (std::size_t size = 3; size < whole.size() - 2; ++size) {
      check_refused(whole.substr(0, size), "truncated");
    }
  }
  const std::string whole = jpeg(JCS_RGB, 3);
  check_refused(whole.substr(0, whole.size() - 40) + "\xFF\xD9", "premature end");
  check_refused(whole.substr(0, whole.size() - 100) + std::string(5000, '\0'), "truncated");

  std::string huge = jpeg(JCS_RGB, 3, true);
  huge.replace(huge.find("\xFF\xC2") + 5, 4, "\xF0\0\xF0\0"s);
  check_refused(huge, "limit of 1024 MiB");
}
