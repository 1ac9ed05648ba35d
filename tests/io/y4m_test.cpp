#include "io/y4m.hpp"

#include "decoding.hpp"

using namespace jinc;
using namespace jinc::test;

namespace {

io::VideoInfo header(const std::string& tags) {
  io::InputFile input("name", "YUV4MPEG2 " + tags + "\n");
  return io::make_y4m_reader(input)->info();
}

std::vector<io::Frame> frames(std::string_view bytes) {
  io::InputFile input("name", bytes);
  const auto reader = io::make_y4m_reader(input);
  std::vector<io::Frame> all;
  for (io::Frame frame; reader->read(frame);) all.push_back(frame);
  return all;
}

}  // namespace

TEST_CASE("Y4M: the chroma tag gives the size of a frame and the siting") {
  const struct {
    const char* tag;
    std::size_t bytes;
    Siting siting;
  } cases[] = {{"", 27, Siting::centered},        {"C420", 27, Siting::centered},
               {"C420mpeg2", 27, Siting::left},   {"C420paldv", 27, Siting::top_left},
               {"C420p10", 54, Siting::centered}, {"C422", 33, Siting::left},
               {"C422p12", 66, Siting::left},     {"C411", 27, Siting::left},
               {"C444p16", 90, Siting::centered}, {"C444alpha", 60, Siting::centered},
               {"Cmono", 15, Siting::centered},   {"Cmono9", 30, Siting::centered},
               {"XYSCSS=422", 33, Siting::left}};
  for (const auto& expected : cases) {
    const std::string tag = expected.tag;
    CAPTURE(tag);
    const io::VideoInfo info = header(tag + " H3 W5");
    CHECK(info.layout.size == expected.bytes);
    CHECK(info.format.siting == expected.siting);
  }
}

TEST_CASE("Y4M: the header, or in a mixed stream each frame, says what is interlaced") {
  CHECK(frames("YUV4MPEG2 W1 H1 Cmono Ib\nFRAME\nA")[0].interlaced);
  CHECK_FALSE(frames("YUV4MPEG2 W1 H1 Cmono I?\nFRAME\nA")[0].interlaced);
  const auto mixed = frames("YUV4MPEG2 W1 H1 Cmono Im\nFRAME Itii\nAFRAME Xa Itpp\nB");
  CHECK(mixed[0].interlaced);
  CHECK_FALSE(mixed[1].interlaced);
}

TEST_CASE("Y4M: bad streams are refused with their cause") {
  check_refused(frames, "YUV4MPEG2 W1 H1", "ends within a header");
  check_refused(frames, "YUV4MPEG2 W1\n", "no height");
  check_refused(frames, "YUV4MPEG2 W1x H1\n", "width '1x'");
  check_refused(frames, "YUV4MPEG2 W1 H1 C420p17\n", "chroma format '420p17'");
  check_refused(frames, "YUV4MPEG2 W1 H1 Iq\n", "interlacing 'q'");
  check_refused(frames, "YUV4MPEG2 W1000000 H1000000\n", "limit of 1024 MiB");
  check_refused(frames, "YUV4MPEG2 W30000 H30000 C444\n", "limit of 1024 MiB");
  check_refused(frames, "YUV4MPEG2 X" + std::string(1 << 20, 'x'), "limit of 1 MiB");
  check_refused(frames, "YUV4MPEG2 W2 H2\nFRAME\nyyyyuvFRAME\nyy", "frame 2 has 2 of its 6 bytes");
  check_refused(frames, "YUV4MPEG2 W2 H2\nFRAME\nyyyyuvFRA", "truncated");
  check_refused(frames, "YUV4MPEG2 W2 H2\nFRAME\nyyyyuuvvFRAME\n", "does not start with FRAME");
  check_refused(frames, "YUV4MPEG2 W1 H1 Cmono Im\nFRAME\nA", "whether it is interlaced");
}

TEST_CASE("Y4M: padding between frames, and a repeated header, are passed over") {
  const std::string stream = "YUV4MPEG2 W1 H1 Cmono\nFRAME\nA";
  const Warnings warnings;
  CHECK(frames(stream + stream).size() == 2);
  CHECK(warnings.text().empty());
  CHECK(frames(stream + std::string(5, '\0') + "FRAME\nB\r\n").size() == 2);
  CHECK(contains(warnings.text(), "5 bytes after frame 1"));
  check_refused(frames, stream + "YUV4MPEG2 W2 H1 Cmono\nFRAME\nAB", "another header");
}

TEST_CASE_FIXTURE(Scratch, "Y4M: opaque is 235 as the manual has it, or 255 as FFmpeg has it") {
  const auto alpha_after = [&](const std::string& tags, const std::string& alpha,
                               const std::string& flags) {
    write_file("in",
               "YUV4MPEG2 W16 H1 C444alpha" + tags + "\nFRAME\n" + std::string(48, '\x80') + alpha);
    const std::string result = output_of("jinc filter in - " + flags);
    return result.substr(result.size() - 16);
  };
  const std::string studio(16, '\xEB');
  const std::string full(16, '\xFF');
  const std::string border = "--cutoff 0.3 --border constant";
  CHECK(alpha_after("", studio, border) == studio);
  CHECK(alpha_after("", studio, "--cutoff 0.3 --high-pass") == studio);
  CHECK(alpha_after("", full, border) == full);
  CHECK(alpha_after(" XYSCSS=444 XCOLORRANGE=LIMITED", full, border) == full);
  // From FFmpeg, 235 lets a little through, and the opaque border shows.
  CHECK(alpha_after(" XYSCSS=444", studio, border) > studio);

  const std::string edge = std::string(8, '\x10') + std::string(8, '\xEB');
  for (const unsigned char level : alpha_after("", edge, "--cutoff 0.5 --window none")) {
    CHECK((level >= 16 && level <= 235));
  }
  std::string every_level = "YUV4MPEG2 W220 H1 C444alpha\nFRAME\n" + std::string(660, '\x80');
  for (int level = 16; level <= 235; ++level) every_level += static_cast<char>(level);
  write_file("in", every_level);
  CHECK(output_of("jinc filter in - --cutoff 1 --size 1") == every_level);
}

TEST_CASE_FIXTURE(Scratch, "Y4M: a frame's I tag speaks of luma and of 4:2:0 chroma apart") {
  // Each field is flat, so a plane comes back as it was only if its fields are kept apart.
  const std::string luma = "AAzzAAzzAAzzAAzz";
  const auto check = [&](const std::string& format, const std::string& tag, bool luma_apart,
                         bool chroma_apart) {
    CAPTURE(format + tag);
    const std::string chroma = format == "C420jpeg" ? "AzAzzAzA" : "AzAzAzAzzAzAzAzA";
    write_file("in", "YUV4MPEG2 W2 H8 Im " + format + "\nFRAME " + tag + "\n" + luma + chroma);
    const std::string result = output_of("jinc filter in - --cutoff 0.2");
    CHECK(contains(result, tag + "\n" + luma) == luma_apart);
    CHECK(result.ends_with(chroma) == chroma_apart);
  };
  check("C420jpeg", "Itii", true, true);
  check("C420jpeg", "Itip", true, false);
  check("C420jpeg", "I1pi", false, true);
  check("C420jpeg", "I1pp", false, false);
  check("C422", "Iti?", true, true);
  check("C422", "Itip", true, true);
  check("C422", "I1pi", false, false);
}

TEST_CASE_FIXTURE(Scratch, "Y4M: an odd size with subsampled chroma gets a cure that works") {
  const auto halve = [](const std::string& size, const std::string& format) {
    return "ffmpeg -v error -f lavfi -i testsrc=size=" + size + ":rate=1:duration=1 -pix_fmt " +
           format + " -f yuv4mpegpipe - | jinc filter - half.y4m --decimate 2";
  };
  output_of(halve("52x36", "yuv420p"));
  output_of(halve("54x34", "yuv444p"));
  output_of(halve("52x34", "yuv422p"));
  CHECK(contains(run(halve("52x34", "yuv420p")).err, "'-vf crop=26:16:0:0'"));
  CHECK(contains(run(halve("54x36", "yuv420p")).err, "'-vf crop=26:18:0:0'"));
  output_of("ffmpeg -v error -i half.y4m -vf crop=26:18:0:0 -c:v libx264 out.mp4");
}
