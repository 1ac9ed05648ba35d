#include <cmath>

#include "decoding.hpp"
#include "made_files.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;
using io::FileFormat;

namespace {

std::string exif_density(std::size_t x, std::size_t y, std::size_t unit) {
  return tagged({{0x11A, 5, 50}, {0x11B, 5, 58}, {0x128, 3, unit}},
                little(10 * x, 4) + little(10, 4) + little(y, 4) + little(1, 4));
}

/// As the camera file system standard has it: uncalibrated, with the index R03.
std::string exif_adobe_rgb() {
  return tagged({{0x8769, 4, 26}}, directory({{0xA001, 3, 0xFFFF}, {0xA005, 4, 56}}) +
                                       directory({{1, 2, 0x333052, 4}}));
}

std::string raw_profile(const std::string& bytes) {
  std::string text = "\nexif\n      " + std::to_string(bytes.size());
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (i % 36 == 0) text += '\n';
    for (const int shift : {4, 0}) text += "0123456789abcdef"[bytes[i] >> shift & 15];
  }
  return text;
}

std::string png_with(const std::string& chunks) { return png({1, 1}, "\0A"s, chunks); }

std::string png_ending_with(const std::string& chunks) {
  std::string file = png_with("");
  return file.insert(file.size() - 12, chunks);
}

void check_dpi(const Decoded& image, double x, double y) {
  const io::Density density = image.info.metadata.density.value_or(io::Density{});
  CHECK(density.absolute);
  CHECK(std::abs(density.x * 0.0254 - x) < 0.02);
  CHECK(std::abs(density.y * 0.0254 - y) < 0.02);
}

}  // namespace

TEST_CASE("metadata: density is found wherever a file holds it") {
  const std::string xmp =
      "<d tiff:XResolution = '2540/10'><tiff:YResolution>127</tiff:YResolution></d>";
  const std::string photoshop = "Photoshop 3.0\0008BIM\4\4\1n"s + word(1) + "x\0008BIM\3\xED\0\0"s +
                                word(16) + word(254 << 16) + word(0x10001) + word(127 << 16) +
                                word(0x10001);
  std::string jfif_72 = jpeg();
  jfif_72.replace(13, 5, "\1\0\x48\0\x48"s);
  for (const std::string& file :
       {with_exif(jpeg(), exif_density(254, 127, 2)), with_exif(jpeg(), exif_density(100, 50, 3)),
        with_exif(jfif_72, exif_density(254, 127, 2)), with_xmp(jpeg(), xmp),
        with_segment(jpeg(), '\xED', photoshop),
        png_with(chunk("eXIf", exif_density(254, 127, 2)))}) {
    const Decoded image = decode(file);
    CHECK(contains(encode(image, FileFormat::jpeg), "JFIF\0\1\1\1\0\xFE\0\x7F"s));
    CHECK(contains(encode(image, FileFormat::png), "pHYs" + word(10000) + word(5000) + "\1"));
    CHECK(contains(warnings_of_writing(image, FileFormat::pnm), "density"));
  }
  check_dpi(decode(with_xmp(jfif_72, xmp)), 72, 72);
  CHECK(warnings_of_writing(decode(jfif_72), FileFormat::pnm).empty());
}

TEST_CASE("metadata: a density that JFIF cannot hold goes into Exif") {
  const Decoded inks = decode(with_exif(jpeg(JCS_CMYK, 4), exif_density(300, 300, 2)));
  check_dpi(decode(encode(inks, FileFormat::jpeg)), 300, 300);
  const Decoded microscope = decode(png_with(chunk("pHYs", word(5000000) + word(100) + "\1")));
  check_dpi(decode(encode(microscope, FileFormat::jpeg)), 127000, 2.54);
}

TEST_CASE("metadata: orientation is found wherever a file holds it") {
  const std::string exif = tagged({{0x112, 3, 6}});
  const std::string xmp = "<d tiff:Orientation=\"6\"/>";
  for (const std::string& file :
       {with_xmp(jpeg(), xmp), png_ending_with(chunk("eXIf", exif)),
        png_with(chunk("eXIf", "Exif\0\0"s + exif)), png_with(chunk("orNT", "\6")),
        png_with(chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0"s + xmp)),
        png_with(chunk("tEXt", "Raw profile type APP1\0"s + raw_profile("Exif\0\0"s + exif))),
        png_ending_with(
            chunk("zTXt", "Raw profile type exif\0\0"s + deflated(raw_profile(exif))))}) {
    const Decoded image = decode(file);
    CHECK(image.info.metadata.orientation == 6);
    CHECK(image.warnings.empty());
    CHECK(contains(warnings_of_writing(image, FileFormat::pnm), "orientation"));
  }
  const std::string stale = with_xmp(with_exif(jpeg(), tagged({{0x112, 3, 1}})), xmp);
  CHECK(decode(stale).info.metadata.orientation == 1);
}

TEST_CASE_FIXTURE(Scratch, "metadata: what follows a PNG's pixels is lost in a pipe, with a word") {
  write_file("in.png", png_ending_with(chunk("eXIf", tagged({{0x112, 3, 6}}))));
  CHECK(contains(output_of("jinc filter in.png - --cutoff 1"), "eXIf"));
  CHECK(contains(run("cat in.png | jinc filter - - --cutoff 1").err, "after the pixels"));
}

TEST_CASE("metadata: Adobe RGB that only Exif names stays Adobe RGB") {
  const Decoded image = decode(with_exif(jpeg(), exif_adobe_rgb()));
  const std::string as_png = encode(image, FileFormat::png);
  CHECK(contains(as_png, "gAMA" + word(std::lround(100000 / 2.19921875))));
  CHECK(contains(as_png, word(64000) + word(33000) + word(21000) + word(71000)));
  for (const Decoded& source : {image, decode(as_png)}) {
    const std::string as_jpeg = encode(source, FileFormat::jpeg);
    CHECK(contains(as_jpeg, "\xA0\1\0\3\0\0\0\1\xFF\xFF"s));
    CHECK(contains(as_jpeg, "\0\1\0\2\0\0\0\4R03\0"s));
    CHECK(decode(as_jpeg).info.metadata.color_space == io::ColorSpace::adobe_rgb);
    CHECK(warnings_of_writing(source, FileFormat::jpeg).empty());
    CHECK(contains(warnings_of_writing(source, FileFormat::ppm), "colour space"));
  }
}

TEST_CASE("metadata: losing a PNG's colour chunks gets a warning, unless they say sRGB") {
  const auto warning = [](const std::string& chunks) {
    return warnings_of_writing(decode(png_with(chunks)), FileFormat::jpeg);
  };
  CHECK(contains(warning(chunk("gAMA", word(100000))), "colour space"));
  CHECK(contains(warning(chunk("cHRM", std::string(32, '\1'))), "colour space"));
  CHECK(contains(warning(chunk("cICP", "\x09\x10\0\1"s)), "colour space"));
  CHECK(warning(chunk("gAMA", word(45455))).empty());
  CHECK(warning(chunk("sRGB", "\1") + chunk("gAMA", word(100000))).empty());
}
