// Formats and conversions through the program, beside FFmpeg.
#include <cmath>

#include "pictures.hpp"

using namespace jinc::test;
using namespace std::string_literals;

namespace {

const std::string geometry = " --width 64 --height 48 ";
const std::string exact_flags = " -sws_flags accurate_rnd+full_chroma_int+full_chroma_inp+bicubic ";

/// Smooth, so that the ways to interpolate chroma agree, and far from grey.
Picture colorful() {
  Picture picture = random_picture(64, 48, 3);
  for (int i = 0; i < 64 * 48 * 3; ++i) {
    const int x = i / 3 % 64, y = i / 3 / 64, c = i % 3;
    picture.samples[i] = std::round(128 + 90 * std::cos(x * M_PI / 64 * (1 + c % 2) + c * M_PI) *
                                              std::cos(y * M_PI / 48 * c));
  }
  return picture;
}

int largest_difference(const std::string& a, const std::string& b) {
  REQUIRE(a.size() == b.size());
  int largest = 0;
  for (std::size_t i = 0; i < a.size(); ++i)
    largest = std::max(
        largest, std::abs(static_cast<unsigned char>(a[i]) - static_cast<unsigned char>(b[i])));
  return largest;
}

template <class... Parts>
std::string joined(const Parts&... parts) {
  std::string text;
  return (text += ... += parts);
}

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

}  // namespace

TEST_CASE_FIXTURE(Scratch, "conversion: FFmpeg's names mean what they mean to FFmpeg") {
  // FFmpeg dithers RGB565 by a whole step, and takes 4:2:2 chroma as centred.
  const std::pair<std::string, int> formats[] = {
      {"bgr24", 0},   {"rgba", 0},     {"abgr", 0},      {"bgr0", 0},        {"0rgb", 0},
      {"rgb48be", 1}, {"bgra64le", 1}, {"rgb565le", 15}, {"rgb565be", 15},   {"bgr565le", 15},
      {"yuv420p", 4}, {"yuv422p", 5},  {"yuv444p", 2},   {"yuv440p", 4},     {"nv12", 4},
      {"nv21", 4},    {"nv24", 2},     {"yuyv422", 5},   {"uyvy422", 5},     {"yvyu422", 5},
      {"p010le", 4},  {"yuva444p", 2}, {"yuvj420p", 4},  {"yuv422p10be", 5}, {"yuv444p12le", 2}};
  write_file("in.ppm", colorful().file());
  std::string outputs;
  for (const auto& [name, slack] : formats)
    outputs += joined(exact_flags, "-f rawvideo -pix_fmt ", name, " ", name);
  output_of("ffmpeg -v error -i in.ppm" + outputs);
  for (const auto& format : formats) {
    CAPTURE(format.first);
    const std::string rgb = output_of("jinc filter " + format.first + " - --raw " + format.first +
                                      geometry + "--output-format rgb24");
    CHECK(largest_difference(rgb, colorful().raster()) <= format.second);
  }
}

TEST_CASE_FIXTURE(Scratch, "conversion: each matrix and range agrees with FFmpeg, both ways") {
  write_file("in.ppm", random_picture(64, 48, 3).file());
  for (const char* matrix : {"bt601", "bt709", "bt2020"}) {
    for (const char* range : {"limited", "full"}) {
      INFO(joined(matrix, ", ", range));
      const std::string flags = joined(" --matrix ", matrix, " --range ", range);
      const std::string ours = output_of("jinc filter in.ppm - --output-format yuv444p" + flags);
      write_file("ours.yuv", ours);
      output_of(
          joined("ffmpeg -y -v error -i in.ppm -f rawvideo -pix_fmt yuv444p -s 64x48 -i ours.yuv",
                 " -map 0 -vf scale=out_color_matrix=", matrix, ":out_range=", range, exact_flags,
                 "-pix_fmt yuv444p theirs.yuv", " -map 1 -vf scale=in_color_matrix=", matrix,
                 ":in_range=", range, exact_flags, "-pix_fmt rgb24 theirs.rgb"));
      CHECK(largest_difference(ours, read_file("theirs.yuv")) <= 1);
      const std::string back = output_of(
          joined("jinc filter ours.yuv - --raw yuv444p --output-format rgb24", geometry, flags));
      CHECK(largest_difference(back, read_file("theirs.rgb")) <= 1);
    }
  }
}

TEST_CASE_FIXTURE(Scratch, "conversion: a webcam's frame is saved as a still") {
  write_file("in.ppm", colorful().file());
  output_of("jinc filter in.ppm cam.yuv --output-format YUY2");
  const std::string filter = "jinc filter cam.yuv --raw yuyv --cutoff 0.5" + geometry;
  for (const char* name : {"out.png", "out.jpg"}) {
    CAPTURE(std::string(name));
    output_of(filter + name);
    const std::string rgb =
        output_of(joined("ffmpeg -v error -i ", name, exact_flags, "-f rawvideo -pix_fmt rgb24 -"));
    CHECK(largest_difference(rgb, colorful().raster()) <= (name == "out.png"s ? 4 : 9));
  }
  output_of(filter + "out.pgm");
  CHECK(read_file("out.pgm").ends_with(output_of(filter + "- --output-format grey")));
  const Outcome verbose = run(filter + "out.ppm -v");
  CHECK(contains(verbose.err, "from: yuyv, 64 x 48, matrix bt601, range limited, siting left"));
  CHECK(contains(verbose.err, "to: rgb24"));
}

TEST_CASE_FIXTURE(Scratch, "conversion: stills and raw frames are saved as Y4M that FFmpeg reads") {
  write_file("two.ppm", colorful().file() + colorful().file());
  for (const char* flags : {"", "--output-format yuv420p --siting left --threads 2",
                            "--output-format yuv422p10 --range full"}) {
    CAPTURE(std::string(flags));
    output_of("jinc filter two.ppm out.y4m --cutoff 0.9 "s + flags);
    CHECK(largest_difference(output_of("ffmpeg -v error -i out.y4m" + exact_flags +
                                       "-f rawvideo -pix_fmt rgb24 -"),
                             colorful().raster() + colorful().raster()) <= 5);
  }
  CHECK(first_line(read_file("out.y4m")) == "YUV4MPEG2 W64 H48 F25:1 Ip C422p10 XCOLORRANGE=FULL");
  write_file("in.yuv", "AAAABC");
  output_of("jinc filter in.yuv raw.y4m --raw nv21 --width 2 --height 2 --cutoff 0.5");
  CHECK(read_file("raw.y4m") ==
        "YUV4MPEG2 W2 H2 F25:1 Ip C420jpeg XCOLORRANGE=LIMITED\nFRAME\nAAAACB");

  // A PFM's rows come from the bottom up, and its scale is white.
  write_file("in.pfm", "Pf\n1 2\n-4\n"s + "\0\0\x80\x40"s + "\0\0\0\0"s);
  CHECK(output_of("jinc filter in.pfm out.raw --output-format grey; cat out.raw") == "\0\xFF"s);
}

TEST_CASE_FIXTURE(Scratch, "conversion: the range comes from the file where it says") {
  const auto grey_of = [&](const std::string& tag, const std::string& flags) {
    write_file("in.y4m", "YUV4MPEG2 W1 H1 F30:1 C444" + tag + "\nFRAME\n\xEB\x80\x80");
    return output_of("jinc filter in.y4m - " + flags);
  };
  CHECK(grey_of("", "--output-format rgb24") == "\xFF\xFF\xFF");
  CHECK(grey_of(" XCOLORRANGE=FULL", "--output-format rgb24") == "\xEB\xEB\xEB");
  CHECK(grey_of("", "--output-format rgb24 --range full") == "\xEB\xEB\xEB");
  CHECK(grey_of(" XCOLORRANGE=LIMITED", "--range full") ==
        "YUV4MPEG2 W1 H1 F30:1 C444 XCOLORRANGE=FULL\nFRAME\n\xFF\x80\x80");
  CHECK(grey_of("", "--output-format gray") ==
        "YUV4MPEG2 W1 H1 F30:1 Cmono XCOLORRANGE=FULL\nFRAME\n\xFF");
}

TEST_CASE_FIXTURE(Scratch,
                  "conversion: what cannot be done is refused before anything is written") {
  write_file("in", "AAAA");
  write_file("inks.pam", random_picture(2, 2, 4).file("CMYK"));
  write_file("unlike.pgm", random_picture(2, 2).file() + random_picture(4, 2).file());
  const std::string raw = "jinc filter in --width 2 --height 2 --cutoff 0.5 --raw ";
  const std::pair<std::string, const char*> refusals[] = {
      {raw + "srggb8 - --output-format rgb24", "no demosaicing"},
      {raw + "grey - --output-format rbg565", "did you mean rgb565?"},
      {raw + "yuv420q -", "did you mean yuv420p?"},
      {raw + "grey out.png --output-format nv12", "PNG cannot hold nv12; ask for rgb24"},
      {raw + "grey out.y4m --output-format nv12", "Y4M cannot hold nv12; ask for i420"},
      {raw + "grey - --matrix bt709", "--matrix needs YUV"},
      {raw + "grey - --tolerance 0.5", "tolerance must be from 1"},
      {"jinc filter inks.pam - --output-format rgb24", "not grey, RGB or YUV"},
      {"jinc filter inks.pam - --cutoff 0.5 --linear", "not grey, RGB or YUV"},
      {"jinc filter inks.pam - --cutoff 0.5 --range full", "--range needs YUV"},
      {"jinc filter unlike.pgm out.y4m --cutoff 0.5", "differ in size"}};
  for (const auto& refusal : refusals) {
    CAPTURE(refusal.first);
    const Outcome outcome = run(refusal.first);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    CHECK(contains(outcome.err, refusal.second));
  }
  CHECK(listing() == "in inks.pam unlike.pgm");
}

TEST_CASE_FIXTURE(Scratch, "--tolerance and --least-memory reach the plan of every command") {
  write_file("in.pgm", random_picture(40, 30, 1, 4095).file());
  const auto number_after = [](const std::string& text, const std::string& key) {
    return std::stod(text.substr(text.find(key) + key.size()));
  };
  const std::string design = " --cutoff 0.5 --size 21 --tolerance 8";
  for (const std::string& report : {run("jinc filter in.pgm - -v" + design).err,
                                    output_of("jinc response --depth 12" + design)}) {
    CHECK(number_after(report, "error bound:") > 1);
    CHECK(number_after(report, "error bound:") < 8);
  }
  const std::string wide = " --cutoff 0.5 --size 61";
  for (const char* command : {"jinc filter in.pgm out.pgm -v 2>&1", "jinc response --depth 12"}) {
    CHECK(contains(output_of(command + wide), "spectral"));
    CHECK_FALSE(contains(output_of(command + wide + " --least-memory"), "spectral"));
  }
  const std::string cheapest =
      "jinc response --pass 0.1 --stop 0.3 --attenuation 50 --cheapest-for 12";
  CHECK(output_of(cheapest + " --tolerance 64 | grep size") !=
        output_of(cheapest + " | grep size"));
  output_of("jinc kernel --depth 12 --name t -o loose.h" + design +
            "; jinc kernel --depth 12 --name t -o strict.h --cutoff 0.5 --size 21");
  CHECK(read_file("loose.h").size() < read_file("strict.h").size());
}

TEST_CASE_FIXTURE(Scratch, "threads give the same video, and the frames before a damaged one") {
  std::string video = "YUV4MPEG2 W32 H24 C420jpeg\n";
  const std::string frames = random_picture(32, 36 * 9).raster();
  for (std::size_t start = 0; start < frames.size(); start += 32 * 36)
    video += "FRAME\n" + frames.substr(start, 32 * 36);
  write_file("in.y4m", video + "FRAME\ncut");
  for (const char* flags : {"", " --output-format bgra"}) {
    const Outcome alone = run("jinc filter in.y4m - --cutoff 0.5"s + flags);
    const Outcome together = run("jinc filter in.y4m - --cutoff 0.5 --threads 3"s + flags);
    CHECK(alone.out.size() >= video.size());
    CHECK(together.out == alone.out);
    CHECK(together.status == 1);
  }
}
