#include "pictures.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;

namespace {

constexpr Design design{Cutoff::nyquist(0.25), 9};
constexpr const char* flags = " --cutoff 0.25 --size 9";

}  // namespace

TEST_CASE_FIXTURE(Scratch, "video: a pipe from FFmpeg to FFmpeg carries the filtered planes") {
  const std::string source =
      "ffmpeg -v error -f lavfi -i testsrc=size=33x19:rate=3:duration=1 -pix_fmt yuv420p";
  std::string original = output_of(source + " -f rawvideo -");
  std::string filtered = output_of(source + " -f yuv4mpegpipe - | jinc filter - - --threads 2" +
                                   flags + " | ffmpeg -v error -i - -f rawvideo -");
  REQUIRE(filtered.size() == 3 * (33 * 19 + 2 * 17 * 10));
  for (int plane = 8; plane >= 0; --plane) {
    const int step = plane % 3 == 0 ? 1 : 2;
    const Picture shape{decimated_size(33, step), decimated_size(19, step)};
    Design for_plane = design;
    for_plane.sampling = {step, step};
    CHECK(distance(shape.result_in(filtered), convolved(shape.result_in(original), for_plane)) <=
          1);
    original.resize(original.size() - shape.width * shape.height);
    filtered.resize(original.size());
  }
}

TEST_CASE_FIXTURE(Scratch, "video: every Y4M that FFmpeg writes passes the identity unchanged") {
  output_of(R"bash(
    formats="gray gray9 gray10 gray12 gray16 yuv411p yuv420p yuv422p yuv444p yuva444p
             $(echo yuv{420,422,444}p{9,10,12,14,16})"
    for f in $formats; do outputs+=" -pix_fmt $f -strict -1 $f.y4m"; done
    ffmpeg -v error -f lavfi -i testsrc=size=18x7:rate=2:duration=1 $outputs \
      -pix_fmt yuv420p -chroma_sample_location left left.y4m \
      -pix_fmt yuv420p -chroma_sample_location topleft -vf setfield=tff paldv.y4m || exit
    for f in *.y4m; do jinc filter $f - --cutoff 1 --size 1 | cmp - $f >&2 || exit; done)bash");
}

TEST_CASE_FIXTURE(Scratch, "video: tags pass through, and only the size changes") {
  write_file("in", "YUV4MPEG2 H2 Cmono Xa=1 W3 F30000:1001\nFRAME Xb\nAAAAAA");
  CHECK(output_of("jinc filter in - --decimate 2") ==
        "YUV4MPEG2 H1 Cmono Xa=1 W2 F30000:1001\nFRAME Xb\nAA");
  CHECK(output_of("jinc filter in out.yuv --decimate 2; cat out.yuv") == "AA");
}

TEST_CASE_FIXTURE(Scratch, "video: the fields of an interlaced frame do not mix") {
  const std::string fields = "AAzzAAzzAAzz";
  write_file("in", "YUV4MPEG2 W2 H6 Cmono Im\nFRAME I1pp\n" + fields + "FRAME Itii\n" + fields);
  const std::string result = output_of("jinc filter in -"s + flags);
  CHECK(result.find(fields) == result.size() - fields.size());
  write_file("in", fields);
  CHECK(output_of("jinc filter in - --raw grey --width 2 --height 6 --interlaced"s + flags) ==
        fields);
}

TEST_CASE_FIXTURE(Scratch, "video: a high-pass leaves flat luma and chroma at mid-scale") {
  write_file("in", "YUV4MPEG2 W2 H2\nFRAME\nAAAABC");
  CHECK(output_of("jinc filter in - --high-pass"s + flags).ends_with(std::string(6, '\x80')));
}

TEST_CASE_FIXTURE(Scratch, "video: a truncated frame is not sent") {
  const std::string whole = "YUV4MPEG2 W2 H2\nFRAME\nAAAABC";
  write_file("in", whole + "FRAME\nAAAAB");
  const Outcome y4m = run("jinc filter in -"s + flags);
  CHECK(y4m.status == 1);
  CHECK(y4m.out == whole);
  const Outcome raw =
      run("printf AAAABB | jinc filter - - --raw grey --width 2 --height 2"s + flags);
  CHECK(raw.status == 1);
  CHECK(raw.out == "AAAA");
}

TEST_CASE_FIXTURE(Scratch, "raw: padding is not taken for pixels, and keeps its place") {
  const std::string padded = " --raw nv12 --width 2 --height 2 --stride 4 --padded-height 4";
  const std::string frame = "AA..AA..........BC......";
  write_file("in", frame + frame);
  const std::string result = "AA\0\0AA\0\0\0\0\0\0\0\0\0\0BC\0\0\0\0\0\0"s;
  CHECK(output_of("jinc filter in -" + padded + flags) == result + result);
  CHECK(output_of("jinc filter in - --decimate 2" + padded) == "ABCABC");
  check_fails("jinc filter in out --raw nv12 --width 6 --height 2"s + flags, 1,
              "48 bytes are 2 frames of 18 bytes and 12 left over");
  check_fails("jinc filter in out.png" + padded + flags, 2, "several images");
  CHECK(listing() == "in");
}

TEST_CASE_FIXTURE(Scratch, "raw: one plane can be written as an image") {
  const auto as_image = [&](const std::string& frame, const std::string& geometry) {
    write_file("in", frame);
    output_of("jinc filter in out.pnm --cutoff 1 --size 1 --height 1 --raw " + geometry);
    return read_file("out.pnm");
  };
  CHECK(as_image("\x12\x34\x56\x78\xE4", "y10p --width 4") ==
        Picture{4, 1, 1, 1023, {0x048, 0x0D1, 0x15A, 0x1E3}}.file());
  CHECK(as_image("\xAB\x12\x3C", "y12p --width 2") ==
        Picture{2, 1, 1, 4095, {0xABC, 0x123}}.file());
  CHECK(as_image("bgr", "bgr24 --width 1") == "P6\n1 1\n255\nrgb");
}

TEST_CASE_FIXTURE(Scratch, "raw: samples in the high bits get a warning") {
  write_file("in", "\xC0\x7F");
  const Outcome outcome = run("jinc filter in - --raw y10 --width 1 --height 1"s + flags);
  CHECK(outcome.out == "\xFF\x03");
  CHECK(contains(outcome.err, "above 1023"));
}

TEST_CASE_FIXTURE(Scratch, "raw: --siting means what the Y4M tag means") {
  const std::string frame = random_picture(16, 24).raster();
  write_file("in.yuv", frame);
  write_file("in.y4m", "YUV4MPEG2 W16 H16 C420mpeg2\nFRAME\n" + frame);
  const std::string tagged = output_of("jinc filter in.y4m - --decimate 2 --centered");
  const std::string raw =
      "jinc filter in.yuv - --decimate 2 --centered --raw i420 --width 16 --height 16";
  CHECK(tagged.ends_with(output_of(raw + " --siting left")));
  CHECK_FALSE(tagged.ends_with(output_of(raw)));
}
