#include <random>

#include "decoding.hpp"
#include "made_files.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;

namespace {

/// Grey pixels numbered from 0, in Adam7 order.
std::string numbered_passes(std::size_t width, std::size_t height) {
  const char* const pass_of[] = {"16462646", "77777777", "56565656", "77777777",
                                 "36463646", "77777777", "56565656", "77777777"};
  std::string rows;
  for (char pass = '1'; pass <= '7'; ++pass) {
    for (std::size_t y = 0; y < height; ++y) {
      std::string row;
      for (std::size_t x = 0; x < width; ++x) {
        if (pass_of[y % 8][x % 8] == pass) row += static_cast<char>(y * width + x);
      }
      if (!row.empty()) rows += '\0' + row;
    }
  }
  return rows;
}

}  // namespace

TEST_CASE("PNG: depths, palettes and tRNS are expanded") {
  CHECK(decode(png({3, 1, 1}, "\0\xA0"s)).samples == Samples{255, 0, 255});
  CHECK(decode(png({4, 1, 2}, "\0\x1B"s)).samples == Samples{0, 85, 170, 255});
  CHECK(decode(png({1, 1, 16, 4}, "\0\x12\x34\x80\x01"s)).samples == Samples{0x1234, 0x8001});
  CHECK(decode(png({2, 1, 4}, "\0\x12"s, chunk("tRNS", "\0\2"s))).samples ==
        Samples{17, 255, 34, 0});
  CHECK(decode(png({2, 1, 4, 3}, "\0\x10"s, chunk("PLTE", "\1\2\3\4\5\6") + chunk("tRNS", "\7")))
            .samples == Samples{4, 5, 6, 255, 1, 2, 3, 7});
}

TEST_CASE("PNG: Adam7 at every small size") {
  for (std::size_t width = 1; width <= 10; ++width) {
    for (std::size_t height = 1; height <= 10; ++height) {
      Samples numbers;
      while (numbers.size() < width * height)
        numbers.push_back(static_cast<double>(numbers.size()));
      CHECK(decode(png({width, height, 8, 0, 1}, numbered_passes(width, height))).samples ==
            numbers);
    }
  }
}

TEST_CASE("PNG: colour chunks and density are carried over, and none is added") {
  const std::string chunks[] = {chunk("gAMA", word(35000)), chunk("cHRM", std::string(32, '\1')),
                                chunk("sRGB", "\1"),
                                chunk("pHYs", word(11811) + word(5906) + "\1")};
  for (const std::string& given : chunks) {
    const std::string file = encode(decode(png({1, 1}, "\0A"s, given)), io::FileFormat::png);
    for (const std::string& other : chunks)
      CHECK(contains(file, other.substr(4, 4)) == (other == given));
    CHECK(contains(file, given));
  }
}

TEST_CASE("PNG: a profile and an orientation survive a trip through JPEG") {
  std::string profile =
      word(400) + word(0) + word(0x02100000) + "mntrGRAYXYZ " + std::string(12, '\0') + "acsp";
  profile.resize(68);
  profile += word(0xF6D6) + word(0x10000) + word(0xD32D);
  profile.resize(132);
  while (profile.size() < 400) profile += static_cast<char>(profile.size() * 37);
  const std::string exif = "II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0"s;

  Decoded image = decode(
      png({1, 1}, "\0A"s, chunk("iCCP", "p\0\0"s + deflated(profile)) + chunk("eXIf", exif)));
  for (const auto format : {io::FileFormat::jpeg, io::FileFormat::png}) {
    image = decode(encode(image, format));
    const io::Metadata& metadata = image.info.metadata;
    CHECK(std::string(metadata.icc_profile.begin(), metadata.icc_profile.end()) == profile);
    CHECK(metadata.orientation == 6);
  }
}

TEST_CASE("PNG: libpng's own limit of a million pixels a side does not apply") {
  const Decoded wide = decode(png({1000001, 1, 1}, std::string(125002, '\0')));
  CHECK(decode(encode(wide, io::FileFormat::png)).info.width == 1000001);
}

TEST_CASE("PNG: libpng reads back what is written, for every layout and kind of content") {
  std::minstd_rand random(1);
  for (const int white : {255, 65535}) {
    for (int channels = 1; channels <= 4; ++channels) {
      // The tall one has several bands, whose content changes the way they are compressed.
      for (const auto& [width, height] :
           {std::pair{1, 1}, {2, 9}, {67, 40}, {400, 900 / channels}}) {
        Decoded image{{.width = width,
                       .height = height,
                       .channels = channels,
                       .color = channels > 2 ? io::Color::rgb : io::Color::grey,
                       .has_alpha = channels % 2 == 0,
                       .type = white == 255 ? SampleType::u8 : SampleType::u16,
                       .max_value = white},
                      {}};
        for (int y = 0; y < height; ++y) {
          for (int x = 0; x < width * channels; ++x) {
            const std::uint64_t kinds[] = {random(), 3U * x + 5U * y + random() % 4,
                                           x % 37U * 77777U,
                                           (x / 9 + y / 3) % 2U * white + random() % 2 * 128};
            image.samples.push_back(static_cast<double>(kinds[4 * y / height] % (white + 1)));
          }
        }
        CHECK(decode(encode(image, io::FileFormat::png)).samples == image.samples);
      }
    }
  }
}

TEST_CASE("PNG: every case of the Paeth predictor is written as libpng undoes it") {
  // Each row is the one above plus noise in a few places, and so has the same edges. Paeth then
  // predicts best, and meets all orders and ties of its three neighbours.
  std::minstd_rand random(2);
  Decoded image{{.width = 512, .height = 256}, {}};
  for (int i = 0; i < 512 * 256; ++i) {
    const bool is_new = i < 512 || random() % 8 == 0;
    const int from = i / 64 % 2 == 0 ? 512 : 1;
    image.samples.push_back(is_new ? static_cast<double>(random() % 16 * 17)
                                   : image.samples[i - from]);
  }
  CHECK(decode(encode(image, io::FileFormat::png)).samples == image.samples);
}

TEST_CASE("PNG: a pattern that repeats is compressed, though it has no runs") {
  std::minstd_rand random(3);
  std::string tile(300, '\0');
  for (char& sample : tile) sample = static_cast<char>(random());
  std::string rows;
  for (std::size_t y = 0; y < 600; ++y) {
    rows += '\0';
    for (std::size_t x = 0; x < 900; ++x) rows += tile[(x + 7 * y) % tile.size()];
  }
  CHECK(encode(decode(png({900, 600}, rows)), io::FileFormat::png).size() < rows.size() / 20);
}

TEST_CASE("PNG: a flawed tail after the last pixel is a warning") {
  const Decoded spare_row = decode(png({2, 1}, "\0AB\0CD"s));
  CHECK(spare_row.samples == Samples{65, 66});
  CHECK(contains(spare_row.warnings, "more image data"));
  const std::string whole = png({2, 1}, "\0AB"s);
  for (std::size_t missing = 1; missing <= 12; ++missing) {
    const Decoded image = decode(whole.substr(0, whole.size() - missing));
    CHECK(image.samples == Samples{65, 66});
    CHECK(contains(image.warnings, "all its pixels"));
  }
  CHECK(decode_all(whole.substr(0, whole.size() - 12) + whole).size() == 2);
}

TEST_CASE("PNG: a damaged or invalid chunk is dropped, with a warning") {
  const auto damaged = [](std::string text) {
    text[8] ^= 1;
    return text;
  };
  for (const std::string& given :
       {damaged(chunk("gAMA", word(45455))), damaged(chunk("cHRM", std::string(32, '\1'))),
        damaged(chunk("sRGB", "\1")), damaged(chunk("cICP", "\1\x0D\0\1"s)),
        damaged(chunk("pHYs", word(9) + word(9) + "\1")),
        damaged(chunk("eXIf", tagged({{0x112, 3, 6}}))), chunk("gAMA", word(0)),
        chunk("cHRM", "short"), chunk("iCCP", "p\0\0"s + deflated("no profile"))}) {
    const std::string type = given.substr(4, 4);
    CAPTURE(type);
    const Decoded image = decode(png({1, 1}, "\0A"s, given));
    CHECK(contains(image.warnings, type));
    CHECK_FALSE(contains(encode(image, io::FileFormat::png), type));
  }
  check_refused(png({1, 1}, "\0A"s, chunk("NEWS", "critical")), "NEWS");
}

TEST_CASE("PNG: bad files are refused with their cause") {
  const std::string whole = png({2, 2}, "\0AB\0CD"s);
  for (std::size_t size = 4; size < whole.size() - 12; ++size)
    check_refused(whole.substr(0, size), "truncated");
  std::string damaged = whole;
  damaged[whole.size() - 13] ^= 1;
  check_refused(damaged, "CRC");
  check_refused(png({2, 3}, "\0AB\0CD"s), "Not enough image data");
  check_refused(png({2000000000, 1}, "\0A"s), "limit of 1048576");
  check_refused(png({100000, 100000, 8, 0, 1}, "\0A"s), "limit of 1024 MiB");
}
