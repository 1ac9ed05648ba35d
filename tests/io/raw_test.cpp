#include "decoding.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;

TEST_CASE_FIXTURE(Scratch, "raw: the warning for samples above the depth names what reads them") {
  const auto read_as = [&](const std::string& format) {
    return run("jinc filter in out.pgm --cutoff 1 --size 1 --width 2 --height 2 --raw " + format);
  };
  const auto check_advice = [&](const std::string& words, const std::string& format,
                                const std::string& cause, const std::string& advised) {
    write_file("in", words + words);
    const std::string warning = read_as(format).err;
    INFO(warning);
    CHECK(contains(warning, cause));
    CHECK(warning.ends_with("--raw " + advised + "\n"));
    CHECK(read_as(advised).err.empty());
    return decode(read_file("out.pgm")).samples;
  };
  CHECK(check_advice("\xC0\x7F\x40\x01", "y10", "high bits", "y16")[0] == 0x7FC0);
  CHECK(check_advice("\xFF\x0F\x21\x05", "sgrbg10", "more bits", "sgrbg16")[1] == 0x0521);
  CHECK(check_advice("\x03\xFF\x01\x23", "y10", "big-endian", "y10be")[1] == 0x0123);
  CHECK(check_advice("\x0F\xFF\x01\x23", "sbggr12", "big-endian", "sbggr12be")[1] == 0x0123);
  CHECK(check_advice("\xFF\xC0\x12\x40", "y10", "big-endian", "y16be")[1] == 0x1240);
  CHECK(check_advice("\xFF\x03\x23\x01", "y10be", "little-endian", "y10")[1] == 0x0123);
}
