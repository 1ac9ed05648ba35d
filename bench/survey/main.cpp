// Times random designs of every depth beside cv::filter2D.
#include <charconv>
#include <chrono>
#include <fstream>
#include <iomanip>
#include <iostream>

#include "filter/peers.hpp"
#include "survey/designs.hpp"
#include "survey/result.hpp"
#include "timed_backend.hpp"

namespace jinc::bench {
namespace {

/// The best of at least two runs, or of as many as fit 20 ms.
double time_of(const Job& job) {
  using Clock = std::chrono::steady_clock;
  double best = HUGE_VAL;
  double total = 0;
  for (int runs = 0; runs < 2 || total < 20; ++runs) {
    const Clock::time_point start = Clock::now();
    job();
    const double time = std::chrono::duration<double, std::milli>(Clock::now() - start).count();
    best = std::min(best, time);
    total += time;
  }
  return best;
}

enum class Peer { filter2d, own_8_bit_plan, own_avx2 };

void measure(Result& result, Peer peer) {
  const Workload& workload = result.workload;
  const Workload peers = peer == Peer::own_8_bit_plan
                             ? Workload{workload.size, workload.cutoff, workload.window}
                             : workload;
  Frame source(workload);
  Frame peer_source(peers);
  Frame ours(workload);
  Frame theirs(peers);
  source.fill_with_noise();
  peer_source.fill_with_noise();
  const Job peer_job =
      peer == Peer::filter2d
          ? filter2d_job(peers, peer_source, theirs)
          : jinc_job(peers, peer == Peer::own_avx2 ? Backend::avx2 : timed_backend(), peer_source,
                     theirs);
  result.milliseconds =
      std::min(result.milliseconds, time_of(jinc_job(workload, timed_backend(), source, ours)));
  result.peer_milliseconds = std::min(result.peer_milliseconds, time_of(peer_job));
  if (peer != Peer::own_8_bit_plan && !ours.agrees_with(theirs))
    throw std::runtime_error("wrong output: " + workload.id());
}

/// Each round goes through all designs, so that a machine's bad moments do not all fall on one.
Group survey(const std::string& name, const std::vector<Workload>& designs,
             Peer peer = Peer::filter2d) {
  Group group{name, {}};
  for (const Workload& design : designs) {
    const OwnedPlan plan = design.plan();
    group.results.push_back({design, plan.view().algorithm(), HUGE_VAL, HUGE_VAL});
  }
  for (int round = 0; round < 3; ++round) {
    for (Result& result : group.results) measure(result, peer);
  }
  for (const Result& result : group.results) {
    std::clog << name << "; " << result.workload.kernel_name() << "; "
              << jinc::name(result.algorithm) << "; " << result.milliseconds << " ms; peer "
              << result.peer_milliseconds << " ms\n";
  }
  const Result& worst = group.worst();
  std::cout << "| " << name << " | " << group.geometric_mean() << " | " << group.best().speed_up()
            << " | " << worst.speed_up() << " | " << worst.workload.kernel_name() << " | "
            << jinc::name(worst.algorithm) << " |" << std::endl;
  return group;
}

std::vector<Group> run(unsigned seed) {
  std::cout << std::fixed << std::setprecision(2) << "### Times faster than the peer, seed " << seed
            << ", " << name(timed_backend())
            << "\n\n| designs | geometric mean | best | worst | its size, cut-off, window | its "
               "plan |\n| --- | --: | --: | --: | --- | --- |\n";
  // On a CPU that has AVX2, filter2D uses it, and so says nothing about a CPU that has only SSE4.
  const bool beside_avx2 = timed_backend() == Backend::sse4 && is_available(Backend::avx2);
  std::vector<Group> depths;
  for (const int bits : survey_depths) {
    const std::string depth = bits == 32 ? "float" : std::to_string(bits) + "-bit";
    depths.push_back(survey(beside_avx2 ? depth + ", beside our AVX2" : depth,
                            random_designs(seed, bits),
                            beside_avx2 ? Peer::own_avx2 : Peer::filter2d));
  }
  if (beside_avx2) return depths;
  survey("8-bit, default designs", default_designs());
  std::vector<Workload> tolerant = random_designs(seed, 12);
  for (Workload& design : tolerant) design.tolerance = 8;
  survey("12-bit at tolerance 8, beside our 8-bit", tolerant, Peer::own_8_bit_plan);
  return depths;
}

}  // namespace
}  // namespace jinc::bench

int main(int argc, char** argv) try {
  unsigned seed = 2;
  const std::string_view text = argc > 1 ? argv[1] : "2";
  if (argc > 3 || std::from_chars(text.begin(), text.end(), seed).ptr != text.end()) {
    std::cerr << "usage: jinc_survey [SEED [CHART.svg]]\n";
    return 2;
  }
  const std::vector<jinc::bench::Group> groups = jinc::bench::run(seed);
  if (argc < 3) return 0;
  std::ofstream chart(argv[2]);
  write_chart(chart, groups);
  if (!chart.flush()) throw std::runtime_error(std::string("cannot write ") + argv[2]);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
