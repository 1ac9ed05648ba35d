// Times design_for() on random specifications, and prints each result and the worst time.
// usage: jinc_specification_bench [SEED [COUNT [BITS]]]
// With BITS it times cheapest_design_for() at that depth.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <jinc/specification.hpp>
#include <random>
#include <vector>

namespace {

using namespace jinc;

/// Three in four need a kernel of any size up to well past the limit; the rest have any edges.
Specification random_specification(std::mt19937& random) {
  const auto between = [&](double low, double high) {
    return low + (high - low) * std::ldexp(static_cast<double>(random()), -32);
  };
  const auto decimals = [](double value) { return std::round(value * 1e4) / 1e4; };
  const double attenuation = std::round(std::exp(between(std::log(6), std::log(240))));
  const double pass = decimals(between(0.001, 0.999));
  // Kaiser's estimate of the transition that a size can give.
  const double fitted = (std::max(attenuation, 12.0) - 8) / (7.2 * between(5, 330));
  const double transition = random() % 4 != 0 ? fitted : std::exp(between(std::log(1e-3), 0.3));
  const double stop = std::min(decimals(pass + transition), 1.414);
  return {Cutoff::nyquist(pass), Cutoff::nyquist(stop), attenuation};
}

}  // namespace

int main(int count, char** words) {
  std::mt19937 random(count > 1 ? std::atoi(words[1]) : 1);
  const int cases = count > 2 ? std::atoi(words[2]) : 100;
  const int bits = count > 3 ? std::clamp(std::atoi(words[3]), 1, 16) : 0;
  const SampleType type = bits > 8 ? SampleType::u16 : SampleType::u8;
  std::vector<double> scratch(cheapest_design_scratch_size());
  double worst = 0, total = 0;
  for (int i = 0; i < cases; ++i) {
    const Specification asked = random_specification(random);
    const std::clock_t start = std::clock();
    const SpecifiedDesign found =
        bits == 0 ? design_for(asked, scratch)
                  : cheapest_design_for(asked, type, {(1 << bits) - 1}, scratch);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    worst = std::max(worst, seconds);
    total += seconds;
    std::printf("%.4f %.4f %3.0f dB: %s size %3d %-8s %.6f beta %6.3f %6.2f dB | %.3f s\n",
                asked.pass.fraction(), asked.stop.fraction(), asked.attenuation,
                found.status == Status::ok ? "met " : "best", found.design.size,
                name(found.design.window), found.design.cutoff.fraction(), found.design.beta,
                found.attenuation, seconds);
    std::fflush(stdout);
  }
  std::printf("processor time: worst %.3f s, mean %.3f s\n", worst, total / cases);
}
