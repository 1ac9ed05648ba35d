#include <cmath>

#include "io/binary.hpp"
#include "io/transfer_curve.hpp"
#include "pictures.hpp"

using namespace jinc;
using namespace jinc::test;
using io::big_endian_bytes;

namespace {

/// An ICC profile with nothing but the curve of green.
io::Metadata with_profile(const std::string& curve) {
  const std::string profile = std::string(128, '\0') + big_endian_bytes(1, 4) + "gTRC" +
                              big_endian_bytes(144, 4) + big_endian_bytes(curve.size(), 4) + curve;
  return {.icc_profile = {profile.begin(), profile.end()}};
}

std::string table_of(const std::vector<int>& entries) {
  std::string tag = "curv" + big_endian_bytes(entries.size(), 8);
  for (const int entry : entries) tag += big_endian_bytes(entry, 2);
  return tag;
}

}  // namespace

TEST_CASE_FIXTURE(Scratch, "--linear keeps a checkerboard's brightness, by the file's own curve") {
  Picture board = random_picture(24, 24);
  for (int i = 0; i < 24 * 24; ++i) board.samples[i] = (i + i / 24) % 2 * 255;
  write_file("in.pgm", board.file());
  const auto level = [&](const std::string& file, const std::string& flags) {
    run("jinc filter " + file + " out.pgm --cutoff 0.25 " + flags);
    return static_cast<unsigned char>(read_file("out.pgm").back());
  };
  CHECK(std::abs(level("in.pgm", "") - 127.5) == 0.5);
  CHECK(level("in.pgm", "--linear") == 188);
  output_of("ffmpeg -v error -i in.pgm -vf setparams=color_trc=bt470bg steep.png");
  CHECK(level("steep.png", "--linear") == 199);
  CHECK(contains(run("jinc filter steep.png out.png --cutoff 0.5 --linear -v").err, "gamma 2.8"));
}

TEST_CASE("a file's transfer curve is found wherever it names one") {
  using io::transfer_of;
  const auto with_chunk = [](const char* type, const std::string& data) {
    return io::Metadata{.color_chunks = {{"gAMA", big_endian_bytes(45455, 4)}, {type, data}}};
  };
  CHECK(transfer_of({}) == Transfer::srgb);
  CHECK(transfer_of({.color_space = io::ColorSpace::adobe_rgb}) == Transfer::gamma22);
  CHECK(transfer_of(with_chunk("cHRM", "")) == Transfer::gamma22);
  CHECK(transfer_of(with_chunk("sRGB", "\1")) == Transfer::srgb);
  CHECK(transfer_of(with_chunk("cICP", "\1\1")) == Transfer::bt709);
  CHECK(transfer_of(with_chunk("cICP", "\x09\x10")) == std::nullopt);
  CHECK(transfer_of({.color_chunks = {{"gAMA", big_endian_bytes(100000, 4)}}}) == Transfer::linear);

  std::vector<int> srgb;
  for (int i = 0; i < 1024; ++i) {
    const double v = i / 1023.0;
    srgb.push_back(
        static_cast<int>(65535 * (v < 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4))));
  }
  std::string formula = "para" + big_endian_bytes(3 << 16, 8);
  for (const double value : {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045})
    formula += big_endian_bytes(std::lround(65536 * value), 4);
  CHECK(transfer_of(with_profile(table_of(srgb))) == Transfer::srgb);
  CHECK(transfer_of(with_profile(formula)) == Transfer::srgb);
  CHECK(transfer_of(with_profile(table_of({}))) == Transfer::linear);
  CHECK(transfer_of(with_profile(table_of({563}))) == Transfer::gamma22);
  CHECK(transfer_of(with_profile(table_of({461}))) == std::nullopt);
  CHECK(transfer_of(with_profile(table_of(srgb).substr(0, 99))) == std::nullopt);
}
