#include <bit>
#include <cmath>
#include <map>

#include "decoding.hpp"
#include "made_files.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;
using io::FileFormat;

namespace {

enum : unsigned {
  kind = 254,
  width = 256,
  height = 257,
  bits = 258,
  compression = 259,
  photometric = 262,
  strip_offsets = 273,
  orientation = 274,
  channels = 277,
  strip_bytes = 279,
  sub_directories = 330,
  color_map = 320,
  extra_samples = 338,
  sample_format = 339,
  exif_directory = 34665,
  dng_version = 50706,
};

/// One uncompressed strip. Unless the tags say otherwise, it is one row of two 8-bit greys.
struct Page {
  std::string pixels;
  std::map<unsigned, std::vector<std::size_t>> tags{};
};

/// Put together from the specification, without libtiff. Each directory precedes its pixels.
std::string tiff(std::vector<Page> pages) {
  std::string file = "II*\0"s + little(8, 4);
  for (Page& page : pages) {
    page.tags.insert({{width, {2}},
                      {height, {1}},
                      {bits, {8}},
                      {photometric, {1}},
                      {strip_offsets, {0}},
                      {strip_bytes, {page.pixels.size()}}});
    const std::size_t end = file.size() + 6 + 12 * page.tags.size();
    page.tags[strip_offsets] = {end};
    std::string rest = page.pixels;
    file += little(page.tags.size(), 2);
    for (const auto& [tag, values] : page.tags) {
      const int size = tag == dng_version                                ? 1
                       : tag == sub_directories || tag == exif_directory ? 4
                                                                         : 2;
      std::string bytes;
      for (const std::size_t value : values) bytes += little(value, size);
      file += little(tag, 2) +
              little(size == 1   ? 1
                     : size == 2 ? 3
                                 : 4,
                     2) +
              little(values.size(), 4);
      file += bytes.size() > 4 ? little(end + rest.size(), 4)
                               : bytes + std::string(4 - bytes.size(), '\0');
      if (bytes.size() > 4) rest += bytes;
    }
    file += little(&page == &pages.back() ? 0 : end + rest.size(), 4) + rest;
  }
  return file;
}

Samples samples_of(const Page& page) { return decode(tiff({page})).samples; }

Decoded gradient(int channel_count, int white) {
  Decoded image{{.width = 37,
                 .height = 41,
                 .channels = channel_count,
                 .color = channel_count > 2 ? io::Color::rgb : io::Color::grey,
                 .has_alpha = channel_count % 2 == 0,
                 .type = white == 0     ? SampleType::f32
                         : white == 255 ? SampleType::u8
                                        : SampleType::u16,
                 .max_value = white},
                {}};
  for (int i = 0; i < 37 * 41 * channel_count; ++i) {
    image.samples.push_back(white == 0 ? (i % 999 - 300) / 128.0 : i * 7919 % (white + 1));
  }
  return image;
}

}  // namespace

TEST_CASE("TIFF: every kind of sample reads to what it means") {
  CHECK(samples_of({"\x80", {{bits, {1}}}}) == Samples{255, 0});
  CHECK(samples_of({"\x80", {{bits, {1}}, {photometric, {0}}}}) == Samples{0, 255});
  CHECK(samples_of({"\x1E", {{bits, {4}}}}) == Samples{17, 238});
  CHECK(samples_of({"\xAB\xC1\x23", {{bits, {12}}}}) == Samples{0xABC, 0x123});
  CHECK(decode(tiff({{"\xAB\xC1\x23", {{bits, {12}}}}})).info.max_value == 4095);
  CHECK(samples_of({"\x34\x12\xFF\xFF", {{bits, {16}}, {photometric, {0}}}}) == Samples{0xEDCB, 0});
  CHECK(samples_of({"\0\xBE\1\0"s, {{bits, {16}}, {sample_format, {3}}}}) ==
        Samples{-1.5, 0x1p-24});
  CHECK(samples_of({"\0\0\x80\x3F\0\0\x20\xC1"s, {{bits, {32}}, {sample_format, {3}}}}) ==
        Samples{1, -10});
  CHECK(samples_of({"\0\0\0\0\0\0\4\x40"s, {{width, {1}}, {bits, {64}}, {sample_format, {3}}}}) ==
        Samples{2.5});
  CHECK(samples_of({"\x80",
                    {{bits, {1}},
                     {photometric, {3}},
                     {color_map, {257, 2 * 257, 3 * 257, 4 * 257, 5 * 257, 65535}}}}) ==
        Samples{2, 4, 255, 1, 3, 5});
}

TEST_CASE("TIFF: the extra samples say what is alpha, and whether it is premultiplied") {
  const auto pixel = [](const std::vector<std::size_t>& extras) {
    Page page{"\x0A\x14\x33\x33", {{width, {1}}, {channels, {4}}, {photometric, {2}}}};
    if (!extras.empty()) page.tags[extra_samples] = extras;
    return decode(tiff({page}));
  };
  CHECK(pixel({1}).samples == Samples{50, 100, 255, 51});
  CHECK(pixel({2}).samples == Samples{10, 20, 51, 51});
  CHECK(pixel({2}).info.has_alpha);
  CHECK(pixel({}).info.has_alpha);
  const Decoded infrared = decode(encode(pixel({0}), FileFormat::tiff));
  CHECK_FALSE(infrared.info.has_alpha);
  CHECK(infrared.info.metadata.tuple_type == "RGB_EXTRA");
}

TEST_CASE("TIFF: pages are a series, and thumbnails are not pages") {
  const Page thumbnail{"T", {{kind, {1}}, {width, {1}}}};
  const std::string file = tiff({thumbnail, {"AB"}, thumbnail, {"CD"}});
  const std::vector<Decoded> pages = decode_all(file + "\0\0"s + tiff({{"EF"}}));
  REQUIRE(pages.size() == 3);
  CHECK(pages[1].samples == Samples{67, 68});
  CHECK(pages[2].samples == Samples{69, 70});
  CHECK(pages[0].warnings.empty());
  Page photo{std::string(300, 'A'), {{width, {300}}}};
  CHECK(decode_all(tiff({photo, {"AB"}})).size() == 2);
  photo.tags[exif_directory] = {8};
  CHECK(decode_all(tiff({photo, {"AB"}})).size() == 1);
  CHECK(decode(tiff({thumbnail})).samples == Samples{84});
}

TEST_CASE("TIFF: what cannot be read is refused by name") {
  check_refused(tiff({{"AB", {{sample_format, {2}}}}}), "8-bit signed samples");
  check_refused(tiff({{"AAAABBBB", {{bits, {32}}}}}), "32-bit integer samples");
  check_refused(tiff({{"AAAABBBB", {{bits, {32}}, {sample_format, {5}}}}}), "complex");
  check_refused(tiff({{"AB", {{dng_version, {1, 4, 0, 0}}}}}), "DNG");
  check_refused(tiff({{"AB", {{kind, {1}}, {sub_directories, {8}}}}}), "raw file");
  check_refused(tiff({{"AB", {{photometric, {32803}}}}}), "raw file");
  check_refused(tiff({{"ABCDEF", {{photometric, {8}}, {channels, {3}}}}}), "Lab");
  check_refused(tiff({{"AB", {{compression, {34712}}}}}), "JPEG 2000");
}

TEST_CASE("TIFF: missing pixels or pages are an error, or on request are skipped") {
  const std::string whole = tiff({{"AB"}, {"CD"}});
  for (std::size_t size = 4; size < whole.size(); ++size) {
    CAPTURE(size);
    check_refused(whole.substr(0, size), "truncated");
  }
  const std::string file = tiff({{"AB"}, {"no zlib", {{compression, {8}}}}, {"EF"}});
  check_refused(file, "image 2");
  const std::vector<Decoded> pages = decode_with(file, {.skip_damaged = true});
  REQUIRE(pages.size() == 2);
  CHECK(pages[1].samples == Samples{69, 70});
}

TEST_CASE_FIXTURE(Scratch, "TIFF: FFmpeg's own codec agrees, both ways") {
  for (const auto& [format, count, white] : {std::tuple{"gray"s, 1, 255},
                                             {"ya16be", 2, 65535},
                                             {"rgb48be", 3, 65535},
                                             {"rgba", 4, 255}}) {
    const std::string pixels = format;
    CAPTURE(pixels);
    const Decoded image = gradient(count, white);
    write_file("in.pam", encode(image, FileFormat::pam));
    output_of(
        "ffmpeg -v error -y -i in.pam -compression_algo lzw lzw.tif -compression_algo raw raw.tif "
        "&&"
        "for f in lzw raw; do jinc filter $f.tif $f.tiff --cutoff 1 --size 1; done &&"
        "ffmpeg -v error -y -i lzw.tiff -i raw.tiff -map 0 -pix_fmt " +
        std::string(format).append(" lzw.pam -map 1 -pix_fmt ").append(format).append(" raw.pam"));
    for (const char* name : {"lzw.tif", "raw.tif", "lzw.pam", "raw.pam"}) {
      CHECK(decode(read_file(name)).samples == image.samples);
    }
  }
}

TEST_CASE_FIXTURE(Scratch, "TIFF: strips, tiles, planes, byte orders and compressions read alike") {
  for (const int white : {255, 65535, 0}) {
    const Decoded image = gradient(3, white);
    write_file("in.tif", encode(image, FileFormat::tiff));
    std::vector<std::string> layouts{"-r 7 -c packbits", "-B -c lzw:2", "-8 -c zip -r 1000",
                                     "-t -w 16 -l 32 -c zstd", "-B -8 -t -w 64 -l 16"};
    if (white == 0) layouts[1] = "-c lzw:3";
    // tiffcp separates planes of bytes only.
    if (white == 255)
      layouts.insert(layouts.end(), {"-p separate -r 5", "-p separate -t -w 16 -l 16 -c zip"});
    for (const std::string& layout : layouts) {
      CAPTURE(layout);
      output_of("tiffcp " + layout + " in.tif out.tif");
      const Decoded copy = decode(read_file("out.tif"));
      CHECK(copy.samples == image.samples);
      CHECK(copy.warnings.empty());
    }
  }
}

TEST_CASE_FIXTURE(Scratch, "TIFF: YCbCr becomes RGB, with its rows as they are stored") {
  // Red above blue, in a file that is to be shown upside down.
  const Samples rgb = samples_of({"\x4C\x55\xFF\x1D\xFF\x6B",
                                  {{width, {1}},
                                   {height, {2}},
                                   {channels, {3}},
                                   {photometric, {6}},
                                   {530, {1, 1}},
                                   {orientation, {4}}}});
  const Samples wanted{255, 0, 0, 0, 0, 255};
  for (std::size_t i = 0; i < wanted.size(); ++i) CHECK(std::abs(rgb.at(i) - wanted[i]) <= 2);

  const Decoded image = decode(jpeg());
  write_file("in.tif", encode(image, FileFormat::tiff));
  output_of("tiffcp -c jpeg:100 -r 16 in.tif out.tif");
  const Samples copy = decode(read_file("out.tif")).samples;
  for (std::size_t i = 0; i < image.samples.size(); ++i)
    CHECK(std::abs(copy.at(i) - image.samples[i]) <= 4);
}

TEST_CASE_FIXTURE(Scratch, "TIFF: density, orientation and profile are kept") {
  Decoded image = gradient(1, 255);
  image.info.metadata = {.icc_profile = {1, 2, 3, 4, 5},
                         .orientation = 6,
                         .density = io::Density{300 / 0.0254, 150 / 0.0254, true}};
  write_file("in.tif", encode(image, FileFormat::tiff));
  const std::string tags = output_of("jinc filter in.tif out.tif --cutoff 0.5 && tiffinfo out.tif");
  CHECK(contains(tags, "Resolution: 300, 150 pixels/inch"));
  CHECK(contains(tags, "Orientation: row 0 rhs, col 0 top"));
  CHECK(contains(tags, "ICC Profile: <present>, 5 bytes"));
}

TEST_CASE("TIFF: floats keep their values, with 1 as white and the top row first") {
  Decoded floats = decode("Pf 1 2 -0.5\nAAAABBBB");
  floats.samples = {0.25, -3};
  const Decoded copy = decode(encode(floats, FileFormat::tiff));
  CHECK(copy.samples == Samples{-6, 0.5});
  CHECK(decode(encode(copy, FileFormat::pfm)).samples == Samples{0.5, -6});
}

TEST_CASE_FIXTURE(Scratch, "TIFF: the program takes pages through pipes, and frames to pages") {
  write_file("in.tif", tiff({{"AA"}, {"BB"}, {"CC"}}));
  const std::string piped = output_of("cat in.tif | jinc filter - - --cutoff 0.5 | cat");
  CHECK(decode_all(piped).at(2).samples == Samples{67, 67});
  output_of("jinc filter in.tif in.tif --cutoff 0.5");
  CHECK(read_file("in.tif") == piped);
  check_fails("jinc filter in.tif out.png --cutoff 0.5", 2, "several images");
  output_of("printf AAAABBBB | jinc filter - out.tiff --raw y16 --width 2 --height 1 --cutoff 0.5");
  CHECK(decode_all(read_file("out.tiff")).at(1).samples == Samples{0x4242, 0x4242});
  check_fails(
      "ulimit -f 1; head -c 9000 /dev/zero | jinc filter - full.tif --raw grey --width 90 "
      "--height 100 --cutoff 0.5",
      1, "File too large");
  CHECK(listing() == "in.tif out.tiff");
}

TEST_CASE_FIXTURE(Scratch, "TIFF: with float alpha, the colour of clear pixels reaches no other") {
  Decoded image = gradient(2, 0);
  for (std::size_t i = 0; i < image.samples.size(); i += 2) {
    const bool is_clear = i / 2 % 37 >= 20;
    image.samples[i] = is_clear ? 100 : 0.25;
    image.samples[i + 1] = is_clear ? 0 : 1;
  }
  write_file("in.tif", encode(image, FileFormat::tiff));
  const Samples result =
      decode(output_of("jinc filter in.tif - --cutoff 0.5 --border replicate")).samples;
  for (std::size_t x = 0; x <= 20; ++x) CHECK(std::abs(result.at(2 * x) - 0.25) < 1e-3);
  CHECK(std::abs(result.at(1) - 1) < 1e-4);
  CHECK(std::abs(result.at(2 * 19 + 1) + result.at(2 * 20 + 1) - 1) < 1e-3);
}
