#include <doctest/doctest.h>

#include <ostream>
#include <sstream>

#include "io/kernel_file.hpp"
#include "support/dft.hpp"
#include "support/scratch.hpp"

namespace jinc::test {
namespace {

std::string value_of(const std::string& report, const std::string& name) {
  const std::size_t line = ("\n" + report).find("\n" + name + ": ");
  REQUIRE_MESSAGE(line != std::string::npos, name);
  const std::size_t start = line + name.size() + 2;
  return report.substr(start, report.find('\n', start) - start);
}

double number_of(const std::string& report, const std::string& name) {
  return std::stod(value_of(report, name));
}

/// A PNG, as Netpbm decodes it.
struct Drawing {
  int width = 0;
  int height = 0;
  std::string raster;

  Drawing(const Scratch& scratch, const std::string& path) {
    const std::string file = scratch.output_of("pngtopam " + path + " | ppmtoppm");
    std::istringstream(file.substr(2, 32)) >> width >> height;
    raster = file.substr(file.size() - 3 * Extent{width, height}.area());
  }

  int at(int x, int y, int channel = 0) const {
    return static_cast<unsigned char>(raster.at(3 * (y * width + x) + channel));
  }
  int redness(int x, int y) const { return at(x, y, 0) - at(x, y, 2); }
  /// From the darkest to the lightest pixel within 8 of this one.
  int contrast(int x, int y) const {
    int darkest = 255;
    int lightest = 0;
    for (int i = 0; i < 17 * 17; ++i) {
      darkest = std::min(darkest, at(x - 8 + i % 17, y - 8 + i / 17));
      lightest = std::max(lightest, at(x - 8 + i % 17, y - 8 + i / 17));
    }
    return lightest - darkest;
  }
};

TEST_CASE_FIXTURE(Scratch, "kernel prints the taps, and reads them back") {
  const std::string csv = output_of(
      "jinc kernel --omega 3.141592653589793 --size 11 --window none "
      "--no-normalize | tee k.csv");
  const OwnedKernel kernel = io::parse_kernel(csv, "output");
  // From SciPy.
  CHECK(kernel.view()(0, 1) == doctest::Approx(0.14230767158987637).epsilon(1e-15));
  CHECK(kernel.view()(3, 4) == doctest::Approx(0.013902509715679209).epsilon(1e-15));
  output_of("jinc kernel --kernel - -o copy.CSV < k.csv");
  CHECK(read_file("copy.CSV") == csv);
}

TEST_CASE_FIXTURE(Scratch, "a specification's printed design is the kernel that meets it") {
  const std::string asked = " --pass 0.4 --stop 0.6 --attenuation 40";
  const std::string report = output_of("jinc response" + asked);
  const std::string csv = output_of("jinc kernel" + asked);
  const OwnedKernel kernel = io::parse_kernel(csv, "output");
  const double attenuation = -20 * std::log10(largest_deviation(kernel, 0.6, 2, 0));
  CHECK(attenuation >= 40);
  CHECK(std::abs(number_of(report, "stop-band attenuation") - attenuation) < 0.02);
  CHECK(number_of(report, "pass-band ripple") <= 0.01);
  CHECK(output_of("jinc kernel --size " + value_of(report, "size") + " --window " +
                  value_of(report, "window") + " --beta " + value_of(report, "beta") +
                  " --cutoff " + std::to_string(number_of(report, "cut-off"))) == csv);
}

TEST_CASE_FIXTURE(Scratch, "--cheapest-for takes a larger kernel that meets the specification") {
  const std::string asked = " --pass 0.1 --stop 0.3 --attenuation 30";
  const std::string report = output_of("jinc response --cheapest-for 8" + asked);
  CHECK(number_of(report, "size") > number_of(output_of("jinc response" + asked), "size"));
  CHECK(number_of(report, "stop-band attenuation") >= 30);
}

TEST_CASE_FIXTURE(Scratch, "response describes the plan for the given width and depth") {
  const std::string report =
      output_of("jinc response --cutoff 0.5 --size 21 --depth 12 --width 640 --channels 3");
  const OwnedPlan owned(Design{.cutoff = Cutoff::nyquist(0.5), .size = 21}, SampleType::u16,
                        {.max_value = 4095});
  const Plan& plan = owned;
  CHECK(value_of(report, "algorithm") == name(plan.algorithm()));
  CHECK(number_of(report, "error bound") == doctest::Approx(plan.error_bound()).epsilon(1e-4));
  CHECK(value_of(report, "latency") == "10 rows");
  CHECK(number_of(report, "workspace memory") == plan.workspace_size(640, 3));
}

TEST_CASE_FIXTURE(Scratch, "response says which figures a kernel does not have") {
  write_file("sobel.csv", "-1,0,1\n-2,0,2\n-1,0,1\n");
  const std::string report = output_of("jinc response --kernel sobel.csv");
  CHECK(value_of(report, "DC gain") == "0");
  CHECK(value_of(report, "peak gain") == "8");
  // Along the axis the gain is 8 sin(pi u).
  CHECK(value_of(report, "-3 dB radius") == "0.2500 to 0.7500 of Nyquist");
  CHECK(value_of(report, "pass-band ripple") == "none");
  CHECK(value_of(report, "step overshoot") == "none");
}

TEST_CASE_FIXTURE(Scratch, "the heat map shows each tap's sign in its place") {
  write_file("k.csv", "1,0,0\n0,0,-1\n0,0,0\n");
  output_of("jinc kernel --kernel k.csv -o k.png");
  const Drawing map(*this, "k.png");
  CHECK(map.redness(120, 130) > 100);
  CHECK(map.redness(550, 300) < -100);
  CHECK(map.redness(120, 560) == 0);
  CHECK_MESSAGE(map.contrast(40, 32) > 150, "the title is drawn");
}

TEST_CASE_FIXTURE(Scratch, "the sheet shows the pass band's shape, and the figures are printed") {
  // The middle of the response map, and a diagonal step to frequency (0.45, 0.45).
  constexpr int x = 250;
  constexpr int y = 718;
  constexpr int step = 77;
  const std::string design = "jinc response --cutoff 0.55 --size 41 -o sheet.png --shape ";
  CHECK(value_of(output_of(design + "circular"), "DC gain") == "1");
  const Drawing circular(*this, "sheet.png");
  CHECK(circular.at(x, y) > 200);
  CHECK(circular.at(x + step, y + step) < 100);
  output_of(design + "square");
  CHECK(Drawing(*this, "sheet.png").at(x + step, y + step) > 200);
}

TEST_CASE_FIXTURE(Scratch, "kernels with nothing to scale by are drawn too") {
  for (const char* taps : {"0", "1e-320,0,0", "1e300,-1e308,1e308"}) {
    write_file("k.csv", taps);
    output_of("jinc kernel --kernel k.csv -o k.png");
    CHECK(Drawing(*this, "k.png").contrast(40, 32) > 150);
  }
  CHECK(value_of(output_of("echo 0 | jinc response --kernel - -o k.png"), "peak gain") == "0");
}

TEST_CASE_FIXTURE(Scratch, "a failure names its cause and leaves no file") {
  write_file("k.csv", "1,2,3\n4,,6\n7,8,9\n");
  check_fails("jinc kernel --kernel k.csv -o out.csv", 1, "k.csv: line 2, column 2");
  check_fails("jinc response --kernel missing.csv", 1, "missing.csv");
  check_fails("jinc response --cutoff 0.5 -o missing/out.png", 1, "missing/out.png");
  check_fails("jinc response --cutoff 0.5 -o out.svg", 2, ".png or .txt");
  check_fails("jinc kernel --cutoff 0.5 -o out.svg", 2, ".csv");
  check_fails("jinc kernel --cutoff 0.5 --offset 3 -o out.csv", 2, "belong to a table");
  check_fails("jinc kernel --cutoff 0.5 --name 3x -o out.h", 2, "3x");
  CHECK(listing() == "k.csv");
}

TEST_CASE_FIXTURE(Scratch, "the demo's square keeps diagonal detail that its circle removes") {
  CHECK(contains(output_of(JINC_DEMO " out"), "megapixels/s"));
  const Drawing circular(*this, "out/circular.png");
  const Drawing square(*this, "out/square.png");
  // The zone plate's frequency there is (0.44, 0.44), and then (0.35, 0).
  const int middle = circular.width / 2;
  const int diagonal = middle + circular.width * 31 / 100;
  CHECK(square.contrast(diagonal, diagonal) > 150);
  CHECK(circular.contrast(diagonal, diagonal) < 10);
  CHECK(circular.contrast(middle + circular.width / 4, middle) > 200);
}

}  // namespace
}  // namespace jinc::test
