#include <cmath>

#include "decoding.hpp"

using namespace jinc;
using namespace jinc::test;
using namespace std::string_literals;
using io::FileFormat;

TEST_CASE("Netpbm: every kind reads to its samples") {
  CHECK(decode("P1 3 2 011\n1 # c\n0 0").samples == Samples{255, 0, 0, 0, 255, 255});
  CHECK(decode("P2 2 1 1000 7 +0999").samples == Samples{7, 999});
  CHECK(decode("P3 1 1 9\n1 2 # c\r3\n# end").samples == Samples{1, 2, 3});
  CHECK(decode("P4 9 2\n\x80\xFF\x7F\x7F").samples ==
        Samples{0, 255, 255, 255, 255, 255, 255, 255, 0, 255, 0, 0, 0, 0, 0, 0, 0, 255});
  CHECK(decode("P5 2 1 256\n\x01\x00\x00\xFF"s).samples == Samples{256, 255});
  CHECK(decode("P6 1 1 65535\n\x12\x34\x80\x00\xFF\xFE"s).samples == Samples{0x1234, 32768, 65534});
  CHECK(decode("Pf 1 2 -1\n\0\0\x80\x3F\0\0\x20\xC1"s).samples == Samples{1, -10});
  CHECK(decode("Pf 1 2 2.5\n\x3F\x80\0\0\xC1\x20\0\0"s).samples == Samples{1, -10});
}

TEST_CASE("Netpbm: the raster starts after exactly one white space") {
  CHECK(decode("P5#a\xFF\r3\t#b\n1\n\n255\n\n #").samples == Samples{10, 32, 35});
  CHECK(decode("P5 1 1 255#c\n#").samples == Samples{35});
  CHECK(decode("P5\r\n2 1\r\n255\r\n\nA").samples == Samples{10, 65});
  CHECK(decode("P5 2 1 255\r\nAB").samples == Samples{65, 66});
  CHECK(decode("P5\r2 1\r255\r\nA").samples == Samples{10, 65});
  CHECK(decode("P5 2 1 255\r\nA").samples == Samples{10, 65});
  CHECK(decode_all("P5\r\n1 1\r\n255\r\nAP5\r\n1 1\r\n255\r\nB")[0].samples == Samples{65});
}

TEST_CASE("Netpbm: plain files as Windows saves them") {
  CHECK(decode("\xEF\xBB\xBFP2\r\n1 1\r\n9\r\n5\r\n").samples == Samples{5});
  std::string little = "\xFF\xFE";
  std::string big = "\xFE\xFF";
  for (const char c : "P2 2 1 99\r\n5 42\r\n"s) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  CHECK(decode(little).samples == Samples{5, 42});
  CHECK(decode(big).samples == Samples{5, 42});
}

TEST_CASE("Netpbm: samples above the maxval are clamped") {
  CHECK(decode("P5 2 1 100\n\x63\xFF").samples == Samples{99, 100});
  CHECK(decode("P5 1 1 1023\n\xFF\x03").samples == Samples{1023});
  CHECK(decode("P2 1 1 255 70000").samples == Samples{255});
}

TEST_CASE("Netpbm: images of different kinds follow each other") {
  const auto images = decode_all("P5 1 1 255\nA \nP6 1 1 255\nBCDP2 1 1 9 4\n");
  REQUIRE(images.size() == 3);
  CHECK(images[1].samples == Samples{66, 67, 68});
  CHECK(images[2].info.max_value == 9);
}

TEST_CASE("PAM: the tuple type says whether the last channel is alpha") {
  const auto with = [](const std::string& lines) {
    return decode("P7\nMAXVAL 255\n# c\n\nDEPTH 4\r\nHEIGHT 1\n WIDTH  1\n" + lines +
                  "ENDHDR\nabcd")
        .info;
  };
  CHECK(with("TUPLTYPE RGB_ALPHA\n").has_alpha);
  CHECK(with("TUPLTYPE CMYK\n").color == io::Color::cmyk);
  CHECK_FALSE(with("").has_alpha);
  CHECK(with("TUPLTYPE A\nTUPLTYPE B\n").metadata.tuple_type == "A B");
  CHECK(decode("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 1\nMAXVAL 1\nTUPLTYPE BLACKANDWHITE\nENDHDR\n\1\0"s)
            .samples == Samples{255, 0});
}

TEST_CASE("Netpbm: bad files are refused with their cause") {
  check_refused("", "empty");
  check_refused("GIF89a", "GIF");
  check_refused("hello", "--raw");
  check_refused("P5 2", "ends within a header");
  check_refused("P5 0 1 255\n", "width must be at least 1");
  check_refused("P5 -1 1 255\nA", "width '-1'");
  check_refused("P5 1048577 1 255\nA", "limit of 1048576");
  check_refused("P5 1 99999999999999999999 255\nA", "too large");
  check_refused("P5 1 1 65536\nAA", "maxval of 65536");
  check_refused("P6 1000000 2000000000 65535\nA", "truncated");
  check_refused("P5 1 1 255\nAB", "more data follows image 1");
  check_refused("P2 2 1 9 1    ", "ends after 0 of its 1 rows");
  check_refused("P2 2 1 9 1 2.5", "sample '2.5'");
  check_refused("P1 2 1 0 2", "neither 0 nor 1");
  check_refused("Pf 1 1 nan\nAAAA", "scale");
  check_refused("P7\nWIDTH 1\nHEIGHT 1\nMAXVAL 1\nENDHDR\nA", "no DEPTH");
  check_refused("P7\nWIDTH 1000000\nHEIGHT 1\nDEPTH 99\nMAXVAL 1\nENDHDR\n", "limit of 16 MiB");
  check_refused("P5 #" + std::string(1 << 20, 'c') + "\n1 1 255\nA", "limit of 1 MiB");
}

TEST_CASE("Netpbm: a file in the usual spelling is written back byte for byte") {
  for (const std::string& file :
       {"P5\n2 1\n1023\n\x01\x02\x03\x04"s, "P6\n1 1\n200\nabc"s, "PF\n1 1\n2.5\nAAAABBBBCCCC"s,
        "Pf\n1 2\n-1.0\nabcdefgh"s, "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 1\nMAXVAL 255\nENDHDR\nA"s,
        "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 5\nMAXVAL 255\nTUPLTYPE BANDS\nENDHDR\nabcde"s}) {
    CHECK(encode(decode(file), FileFormat::netpbm) == file);
  }
}

TEST_CASE("conversion: samples are scaled and channels repeated") {
  const Decoded ten_bits = decode("P2 1 3 1023 0 512 1023");
  CHECK(decode(encode(ten_bits, FileFormat::png)).samples == Samples{0, 32800, 65535});
  CHECK(decode(encode(ten_bits, FileFormat::pfm)).samples == Samples{1, 512 / 1023.0F, 0});
  CHECK(decode(encode(decode("P2 2 1 15 1 15"), FileFormat::png)).samples == Samples{17, 255});
  CHECK(encode(decode("P5 1 1 255\nA"), FileFormat::ppm) == "P6\n1 1\n255\nAAA");
  CHECK(encode(decode("P2 9 1 999 0 499 500 999 0 0 0 0 0"), FileFormat::pbm) ==
        "P4\n9 1\n\xCF\x80");

  Decoded floats = decode("Pf 1 3 -1\nAAAABBBBCCCC");
  floats.samples = {-3, 0.25, 7};
  CHECK(decode(encode(floats, FileFormat::pgm)).samples == Samples{65535, 16384, 0});
}

TEST_CASE("conversion: the magnitude of a PFM's scale is white") {
  for (const char* scale : {"-0.25", "0.25"}) {
    Decoded floats = decode("Pf 3 1 "s + scale + "\nAAAABBBBCCCC");
    floats.samples = {0, 0.05, 0.25};
    CHECK(decode(encode(floats, FileFormat::pgm)).samples == Samples{0, 13107, 65535});
    CHECK(warnings_of_writing(floats, FileFormat::png).empty());
  }
}

TEST_CASE("conversion: a warning names each kind of float that integers cannot hold") {
  const auto warning = [](double first, double second) {
    Decoded floats = decode("Pf 2 1 -1\nAAAABBBB");
    floats.samples = {first, second};
    return warnings_of_writing(floats, FileFormat::png);
  };
  CHECK(contains(warning(NAN, 0), "NaN"));
  CHECK_FALSE(contains(warning(NAN, 0), "clipped"));
  CHECK(contains(warning(NAN, 2), "NaN"));
  CHECK(contains(warning(NAN, 2), "outside 0 to 1"));
  CHECK(contains(warning(0, -INFINITY), "infinite"));
}

TEST_CASE("conversion: channels are dropped only if they hold nothing") {
  const std::string rgba =
      "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n";
  CHECK(encode(decode(rgba + "abc\xFF"), FileFormat::pnm) == "P6\n1 1\n255\nabc");
  CHECK(encode(decode(rgba + "aaa\xFF"), FileFormat::pgm) == "P5\n1 1\n255\na");
  CHECK_THROWS_AS(encode(decode(rgba + "abc\xFE"), FileFormat::jpeg), io::UsageError);
  CHECK_THROWS_AS(encode(decode(rgba + "aab\xFF"), FileFormat::pgm), io::UsageError);
  Decoded inks = decode("P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE CMYK\nENDHDR\nabcd");
  CHECK_THROWS_AS(encode(inks, FileFormat::png), io::UsageError);
}
