// `jinc resize`, beside the definition, ImageMagick and FFmpeg.
#include "cli/pictures.hpp"
#include "resample/exact_ewa.hpp"

namespace jinc::test {
namespace {

/// The last picture in a file, whose size and kind are known.
Picture picture_in(const std::string& file, int width, int height, int channels = 1,
                   int max_value = 255) {
  return Picture{width, height, channels, max_value}.result_in(file);
}

Picture exactly(const Picture& source, const char* filter, const ExactAxis& x, const ExactAxis& y,
                double blur = 1, ExactOptions options = {}) {
  options.channels = source.channels;
  return {x.output, y.output, source.channels, source.max_value,
          exact_resize(source.samples, ExactKernel(filter, blur), x, y, options)};
}

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

std::string y4m(const std::string& tags, int width, int height) {
  return "YUV4MPEG2 W" + std::to_string(width) + " H" + std::to_string(height) + " F25:1 " + tags +
         "\nFRAME\n" + std::string(width * height * 3 / 2, 'd');
}

TEST_CASE("resize gives the exact sum, with every option that changes it") {
  const Scratch scratch;
  for (const int white : {255, 1023, 0}) {
    const Picture source = random_picture(41, 29, 3, white);
    write_file("in", source.file());
    const auto check = [&](const std::string& flags, const Picture& exact, double slack = 0) {
      INFO(flags, ", white ", white);
      const Picture result = exact.result_in(scratch.output_of("jinc resize in - " + flags));
      CHECK(distance(result, exact) < (white == 0 ? 4e-5 : 1 + slack));
    };
    const ExactAxis x = ExactAxis::whole(41, 23), y = ExactAxis::whole(29, 37);
    check("--to 23x37", exactly(source, "lanczos-sharp", x, y));
    check("--to 23x37 --filter robidoux --blur 1.3 --border replicate --threads 2",
          exactly(source, "robidoux", x, y, 1.3, {.border = Border::replicate}));
    check(
        "--to 23x37 --filter lanczos4-sharpest",
        exactly(source, "lanczos4-sharpest", x, y, 1, {.anti_ringing = 0.8, .white = 1.0 * white}),
        0.5);
    check("--to 23x37 --filter lanczos4-sharpest --anti-ringing 0",
          exactly(source, "lanczos4-sharpest", x, y));
    check("--to 23x37 --crop 3.5,1.25,30,9.5",
          exactly(source, "lanczos-sharp", ExactAxis::cropped(41, 23, 3.5, 30),
                  ExactAxis::cropped(29, 37, 1.25, 9.5)));
    check("--to 10x10 --fit cover",
          exactly(source, "lanczos-sharp", ExactAxis::cropped(41, 10, 6, 29),
                  ExactAxis::whole(29, 10)));
  }
}

TEST_CASE("each filter is ImageMagick's of the name that the manual gives") {
  const Scratch scratch;
  write_file("in.pgm", random_picture(64, 48).file());
  for (const auto& [ours, theirs] : {std::pair{"lanczos", "Lanczos"},
                                     {"lanczos-sharp", "LanczosSharp"},
                                     {"lanczos2", "Lanczos2"},
                                     {"lanczos2-sharp", "Lanczos2Sharp"},
                                     {"lanczos4", "Lanczos -define filter:lobes=4"},
                                     {"robidoux", "Robidoux"},
                                     {"robidoux-sharp", "RobidouxSharp"}}) {
    for (const auto& [width, height] : {std::pair{37, 29}, {101, 67}, {29, 83}}) {
      const std::string size = std::to_string(width) + "x" + std::to_string(height);
      const std::string filter = ours;
      INFO(filter, " to ", size);
      Picture mine =
          picture_in(scratch.output_of("jinc resize in.pgm - --to " + size + " --filter " + ours),
                     width, height);
      Picture magick =
          picture_in(scratch.output_of(std::string("convert in.pgm -filter ") + theirs +
                                       " -distort Resize " + size + "! -depth 16 pgm:-"),
                     width, height, 1, 65535);
      double worst = 0;
      double squares = 0;
      int count = 0;
      // ImageMagick treats the edges otherwise.
      for (int y = 8; y < height - 8; ++y) {
        for (int x = 8; x < width - 8; ++x, ++count) {
          const double difference = mine.at(x, y) - magick.at(x, y) / 257;
          worst = std::max(worst, std::abs(difference));
          squares += difference * difference;
        }
      }
      // Its table of weights, by squared distance, puts it up to 2 levels from the exact sum at
      // three lobes, and further at four. Our rounding alone averages 0.29.
      const double coarseness = std::max(1.0, std::pow(ExactKernel(ours).radius() / 3.24, 2));
      CHECK(worst < 1 + 2 * coarseness);
      CHECK(std::sqrt(squares / count) < 0.3 + 0.3 * coarseness);
    }
  }
}

TEST_CASE(
    "a size that keeps the aspect rounds to nearest, never to 0, and to even for subsampled "
    "video") {
  const Scratch scratch;
  write_file("in.pgm", random_picture(100, 33).file());
  for (const auto& [to, size] : {std::pair{"50x", "50 17"},
                                 {"40x", "40 13"},
                                 {"x10", "30 10"},
                                 {"x11", "33 11"},
                                 {"1x", "1 1"},
                                 {"0.1%", "1 1"},
                                 {"12.5%", "13 4"},
                                 {"200%", "200 66"},
                                 {"7X9", "7 9"},
                                 {"20x --crop 0,0,10,30", "20 60"}}) {
    CHECK(contains(scratch.output_of(std::string("jinc resize in.pgm - --to ") + to).substr(0, 12),
                   std::string("\n") + size + "\n"));
  }
  write_file("in.y4m", y4m("A1:1 C420jpeg", 192, 108));
  for (const auto& [to, size] :
       {std::pair{"x48", "W86 H48"}, {"51x", "W52 H28"}, {"1%", "W2 H2"}}) {
    CHECK(first_line(scratch.output_of(std::string("jinc resize in.y4m - --to ") + to)) ==
          std::string("YUV4MPEG2 ") + size + " F25:1 A1:1 C420jpeg");
  }
}

TEST_CASE("a stretched Y4M plays in its old shape, and bars are the format's black") {
  const Scratch scratch;
  const auto header = [&](const std::string& aspect, const std::string& flags) {
    write_file("in.y4m", y4m(aspect, 72, 48));
    return first_line(scratch.output_of("jinc resize in.y4m - " + flags));
  };
  CHECK(header("A32:27", "--to 64x36") == "YUV4MPEG2 W64 H36 F25:1 A1:1");
  CHECK(header("A0:0", "--to 64x36") == "YUV4MPEG2 W64 H36 F25:1 A0:0");
  CHECK(header("A1:1", "--to 20x20 --fit cover") == "YUV4MPEG2 W20 H20 F25:1 A1:1");
  CHECK(header("A1:1", "--to 20x20 --crop 0,0,30.5,10") == "YUV4MPEG2 W20 H20 F25:1 A61:20");
  CHECK(contains(
      scratch.output_of("jinc resize in.y4m - --to 34x58 | ffprobe -v error -show_streams -"),
      "display_aspect_ratio=3:2"));

  const std::string bars = scratch.output_of("jinc resize in.y4m - --to 6x8 --fit contain");
  const std::string black(12, '\x10'), neutral(3, '\x80');
  const std::string chroma = neutral + std::string(6, 'd') + neutral;
  CHECK(bars.ends_with("FRAME\n" + black + std::string(24, 'd') + black + chroma + chroma));
}

TEST_CASE("sizes and crops refer to the picture as it is displayed") {
  const Scratch scratch;
  write_file("stored.pgm", random_picture(48, 32).file());
  // An Exif segment with one entry, the orientation.
  const auto exif = [](int orientation) {
    return std::string(
               "\xFF\xE1\0\x22"
               "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0",
               29) +
           static_cast<char>(orientation) + std::string(6, '\0');
  };
  const std::string jpeg = scratch.output_of("convert stored.pgm -quality 100 jpg:-");
  for (int orientation = 1; orientation <= 8; ++orientation) {
    INFO(orientation);
    write_file("photo.jpg", jpeg.substr(0, 2) + exif(orientation) + jpeg.substr(2));
    const std::string flags = " --to 10x --crop 3,5,20,12";
    const std::string upright_first =
        scratch.output_of("convert photo.jpg -auto-orient pgm:- | jinc resize - -" + flags);
    const std::string upright_last =
        scratch.output_of("jinc resize photo.jpg small.jpg --quality 100" + flags +
                          " && convert small.jpg -auto-orient pgm:-");
    CHECK(upright_last.starts_with("P5\n10 6\n"));
    CHECK(distance(picture_in(upright_last, 10, 6), picture_in(upright_first, 10, 6)) <= 3);
  }
}

TEST_CASE("each image of a series gets its own size, and raw frames convert on the way") {
  const Scratch scratch;
  write_file("series.pgm", random_picture(40, 20).file() + random_picture(10, 30).file());
  const std::string series = scratch.output_of("jinc resize series.pgm - --to 50%");
  CHECK(series.starts_with("P5\n20 10\n"));
  CHECK(contains(series, "P5\n5 15\n"));

  // Limited-range red, by BT.601.
  std::string frame;
  for (int pair = 0; pair < 8 * 6; ++pair) frame += "\x51\x5A\x51\xF0";
  write_file("camera.raw", frame);
  Picture result = picture_in(
      scratch.output_of("jinc resize camera.raw out.ppm --raw yuyv --width 16 --height 6 --to 8x8 "
                        "--fit contain --background '#0080ff' && cat out.ppm"),
      8, 8, 3);
  CHECK(result.at(4, 3, 0) >= 253);
  CHECK(result.at(4, 3, 2) <= 1);
  CHECK(std::vector(result.samples.begin(), result.samples.begin() + 3) ==
        std::vector<double>{0, 128, 255});
}

TEST_CASE("bars are black in CMYK too") {
  const Scratch scratch;
  write_file("in.pam", random_picture(8, 4, 4).file("CMYK"));
  CHECK(picture_in(scratch.output_of("jinc resize in.pam - --to 4x8 --fit contain"), 4, 8, 4)
            .at(0, 0, 3) == 255);
}

TEST_CASE("a resize that makes no sense is refused with its cause, and writes nothing") {
  const Scratch scratch;
  write_file("in.pgm", random_picture(40, 20).file());
  for (const auto& [flags, cause] :
       {std::pair{"", "--to is required"},
        {"--to 0x10", "from 1 to 1048576"},
        {"--to 0%", "above 0"},
        {"--to 100", "WxH, Wx, xH or P%"},
        {"--to x", "WxH"},
        {"--to 10x10x10", "whole number"},
        {"--to 900000x900000", "gigapixel"},
        {"--to 1e300%", "limits"},
        {"--to 9x --crop 30,0,11,5", "outside the 40x20"},
        {"--to 9x --crop 1,2,3", "X,Y,W,H"},
        {"--to 9x --crop 0,0,0,5", "above 0"},
        {"--to 9x --blur 0.1", "0.75 to 8"},
        {"--to 9x --filter bicubic", "lanczos-sharp"},
        {"--to 9x --fit cover", "--to WxH"},
        {"--to 9x9 --background white", "--fit contain"},
        {"--to 9x9 --fit contain --background puce", "RRGGBB"},
        {"--to 9x9 --fit contain --background transparent", "no alpha"},
        {"--to 9x --anti-ringing 2", "0 to 1"},
        {"--to 9x --cutoff 0.5", "unexpected argument"}}) {
    scratch.check_fails(std::string("jinc resize in.pgm out.png ") + flags, 2, cause);
  }
  CHECK(scratch.listing() == "in.pgm");
}

}  // namespace
}  // namespace jinc::test
