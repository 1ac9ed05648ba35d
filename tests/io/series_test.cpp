#include "decoding.hpp"
#include "made_files.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;

namespace {

using Widths = std::vector<int>;

std::string frame(int pixels) { return jpeg(JCS_RGB, 3, false, pixels); }
std::string png_frame(std::size_t pixels) {
  return png({pixels, 1}, std::string(pixels + 1, '\0'));
}
std::string pgm_frame(std::size_t pixels) {
  return "P5\n" + std::to_string(pixels) + " 1\n255\n" + std::string(pixels, 'A');
}

std::string from_camera(const std::string& file) {
  return with_exif(file, tagged({{0x10F, 2, 0x6D6143, 4}}));
}

/// Checks the widths of the images read, and that the warnings hold `warning` or there are none.
void check_series(const std::string& file, const Widths& widths, const std::string& warning = "",
                  io::ImageReaderOptions options = {}) {
  const std::vector<Decoded> images = decode_with(file, options);
  Widths found;
  for (const Decoded& image : images) found.push_back(image.info.width);
  REQUIRE(!images.empty());
  INFO(images.size(), " images; ", images[0].warnings);
  CHECK(found == widths);
  CHECK((warning.empty() ? images[0].warnings.empty() : contains(images[0].warnings, warning)));
}

std::string part(const std::string& image) {
  return "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: " + std::to_string(image.size()) +
         "\r\n\r\n" + image + "\r\n";
}

/// With the index of the Multi-Picture Format.
std::string with_index(const std::string& photo, const std::string& second, std::size_t type = 0) {
  const auto entry = [](std::size_t kind, std::size_t size) {
    return little(kind, 4) + little(size, 4) + std::string(8, '\0');
  };
  return with_segment(photo, '\xE2',
                      "MPF\0"s + tagged({{0xB002, 7, 26, 32}},
                                        entry(0x30000, photo.size()) + entry(type, second.size())));
}

std::string with_container(const std::string& photo, const std::string& type, std::size_t length) {
  return with_xmp(photo,
                  "<Container:Directory><Container:Item Item:Mime=\"image/jpeg\"/>"
                  "<Container:Item Item:Mime='" +
                      type + "' Item:Length=\"" + std::to_string(length) +
                      "\"/></Container:Directory>");
}

std::string video_with(const std::string& contents) {
  return word(16) + "ftypisom" + word(0) + word(8 + contents.size()) + "mdat" + contents;
}

}  // namespace

TEST_CASE("series: anything may lie between JPEGs and PNGs") {
  for (const std::string& gap :
       {""s, "\0\0\0"s, "\xFF\xFF\xFF"s, "\r\n"s, std::string(70000, '\0'), "00dc\x12\x34\0\0"s,
        "time 12:00 P5 x"s, "\x12\x34\xFF\xD9\x56"s, "\x01\xFF\xD8\xFF\x01 chance"s}) {
    CAPTURE(gap.substr(0, 20));
    const auto spaced = [&](const std::string& a, const std::string& b, const std::string& c) {
      return (a + gap).append(b + gap).append(c + gap);
    };
    check_series(spaced(frame(16), frame(16), frame(8)), {16, 16, 8});
    check_series(spaced(png_frame(3), png_frame(2), png_frame(1)), {3, 2, 1});
  }
  check_series("\0\0"s + frame(16) + frame(8), {16, 8});
  check_series(frame(8) + png_frame(9) + pgm_frame(10) + frame(11), {8, 9, 10, 11});
}

TEST_CASE("series: spare bytes between Netpbm images get a warning, as the header may be wrong") {
  check_series(pgm_frame(3) + "\0\0"s + pgm_frame(2) + "\0\0"s, {3, 2}, "2 bytes after image 1");
  check_series(pgm_frame(3) + "Pad" + pgm_frame(2) + "Pad", {3, 2}, "3 bytes after image 1");
}

TEST_CASE("series: a saved multipart stream is read, with or without its HTTP header") {
  const std::string parts = part(from_camera(frame(16))) + part(frame(8)) + "--frame--\r\n";
  for (const char* start :
       {"", "\r\n",
        "HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace;boundary=frame\r\n\r\n"}) {
    check_series(start + parts, {16, 8});
  }
  check_series(part(png_frame(2)) + part(png_frame(1)), {2, 1});
  check_series(part(pgm_frame(2)) + part(pgm_frame(1)), {2, 1});
  check_refused("a letter\n" + frame(8), "--raw");
}

TEST_CASE("series: an image whose start is lost does not vanish silently") {
  check_series(frame(8) + frame(9).substr(3) + frame(10), {8, 10}, "its start is damaged");
  check_series(png_frame(1) + png_frame(2).substr(1), {1}, "its start is damaged");
}

TEST_CASE("series: a damaged frame is an error, or on request is skipped") {
  const io::ImageReaderOptions skip{.skip_damaged = true};
  // The thumbnail in a damaged frame must not pass for a frame.
  const std::string whole = with_exif(frame(24), tagged({}, frame(4)));
  const std::size_t after_thumbnail = whole.size() - frame(24).size() + 6;
  for (std::size_t size = after_thumbnail; size < whole.size() - 2; size += 3) {
    CAPTURE(size);
    const std::string file = frame(8) + whole.substr(0, size) + frame(9) + frame(10);
    const std::vector<Decoded> images = decode_with(file, skip);
    REQUIRE(images.size() == 3);
    CHECK(images[1].samples == decode(frame(9)).samples);
    CHECK(contains(images[0].warnings, "image 2 is skipped"));
  }
  const std::string cut = whole.substr(0, whole.size() - 150);
  check_refused(frame(8) + cut + frame(9), "image 2; --skip-damaged");
  check_series(part(cut) + part(frame(9)) + part(cut), {9}, "image 3 is skipped", skip);
  check_series(frame(24).substr(700) + frame(9), {9}, "before the first whole image", skip);
  check_refused([&](std::string_view file) { decode_with(file, skip); }, cut, "no image");

  std::string overlong = frame(24);
  overlong.insert(overlong.size() - 2, 60, 'x');
  check_series(overlong + frame(9), {9}, "image 1 is skipped", skip);
  std::string padded = frame(24);
  padded.insert(padded.size() - 2, 60, '\0');
  check_series(padded + frame(9), {24, 9}, "extraneous", skip);

  std::string bad_png = png_frame(2);
  bad_png[bad_png.size() - 13] ^= 1;
  check_series(png_frame(1) + bad_png + png_frame(3), {1, 3}, "image 2 is skipped", skip);
  check_series(pgm_frame(1) + "P5 9 9 255\nA", {1}, "image 2 is skipped", skip);
}

TEST_CASE("series: what a phone appends to a photo is no frame, but the next photo is") {
  const std::string photo = frame(24);
  const std::string map = jpeg(JCS_GRAYSCALE, 1);
  const std::string samsung = "\0\0\x01\x0A"s + little(10, 4) + "DualShot_1" + map + "SEFH1234SEFT";
  const std::string files[] = {
      with_index(photo, map) + map,
      with_index(photo, map) + std::string(100, '\0') + map,
      with_container(photo, "image/jpeg", map.size()) + map,
      with_container(photo, "image/png", png_frame(24).size()) + png_frame(24),
      with_container(photo, "video/mp4", video_with(map).size()) + video_with(map),
      with_xmp(photo, "GCamera:MicroVideo=\"1\"") + video_with(map),
      with_xmp(photo, "hdrgm:Version=\"1.0\"") + map,
      with_segment(photo, '\xE2', "urn:iso:std:iso:ts:21496:-1\0\0\0\0\0"s) + map,
      photo + with_xmp(map, "hdrgm:Version=\"1.0\" hdrgm:GainMapMax=\"2\""),
      photo + video_with(map),
      photo + samsung};
  for (const std::string& file : files) {
    CAPTURE(&file - files);
    check_series(file, {24});
    check_series(file + file, {24, 24});
    check_series(file + from_camera(frame(25)), {24, 25});
  }
}

TEST_CASE("series: an appended image that may be a picture of its own gets a warning") {
  check_series(with_index(frame(24), frame(24), 0x20002) + frame(24), {24}, "stereo");
  check_series(with_index(frame(24), "cut off by an editor") + frame(24), {24}, "left out");
  check_series(from_camera(frame(24)) + frame(8), {24}, "left out");
  check_series(frame(24) + "maker's data" + frame(8), {24}, "left out");
}

TEST_CASE_FIXTURE(Scratch, "series: the program gives as many frames as FFmpeg, also in pieces") {
  output_of("ffmpeg -v error -f lavfi -i testsrc=size=32x16:rate=3:duration=1 -f mpjpeg saved");
  const std::string count = " | ffmpeg -v error -f mjpeg -i - -pix_fmt gray -f rawvideo - | wc -c";
  CHECK(output_of("jinc filter saved - --cutoff 0.5" + count) == "1536\n");
  write_file("cut", frame(8).substr(0, 640) + frame(8) + "\0"s + frame(8));
  const Outcome outcome =
      run("dd if=cut bs=1 status=none | jinc filter - - --cutoff 0.5 --skip-damaged" + count);
  CHECK(outcome.status == 0);
  CHECK(outcome.out == "128\n");
  check_fails("jinc filter cut - --cutoff 0.5 --skip-damaged --raw grey --width 1 --height 1", 2,
              "--skip-damaged needs");
}
