// What a camera format costs per sample, against the plain format of the same depth.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <map>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "jinc/camera_owning.hpp"
#include "timed_backend.hpp"

namespace {

constexpr int width = 1920;
constexpr int height = 1080;
constexpr int sizes[] = {5, 11, 21};
constexpr int repetitions = 30;

struct Case {
  const char* format;
  double samples;  ///< In the input, for each of the baseline's.
  const char* baseline;
  int decimation = 1;
};

constexpr Case cases[] = {{"grey", 1, "grey"},    {"nv12", 1.5, "grey"},
                          {"yuyv", 2, "grey"},    {"y10", 1, "y10"},
                          {"y10p", 1, "y10"},     {"srggb10p", 1, "y10"},
                          {"p010", 1.5, "y10"},   {"nv12", 1, "nv12", 2},
                          {"yuyv", 1, "yuyv", 2}, {"srggb10p", 1, "srggb10p", 2}};

std::string name_of(const char* format, int size, int decimation = 1) {
  return std::string(format) + "/" + std::to_string(size) + "/" + std::to_string(decimation);
}

/// Large enough for every case. Read as 16-bit words, it holds 10-bit samples.
const std::vector<std::uint16_t>& noise() {
  static const std::vector<std::uint16_t> words = [] {
    std::vector<std::uint16_t> result(std::size_t{2} * width * height);
    std::generate(result.begin(), result.end(),
                  [random = std::minstd_rand()]() mutable { return random() % 1024; });
    return result;
  }();
  return words;
}

void filter_frames(benchmark::State& state, const std::shared_ptr<jinc::OwnedCameraPlan>& plan) {
  static std::vector<std::byte> output(2 * noise().size());
  const auto layout = jinc::frame_layout(plan->view().options().format, width, height);
  const int decimation = plan->view().options().decimation;
  const auto smaller =
      jinc::frame_layout(plan->view().output_format(), width / decimation, height / decimation);
  std::vector<std::byte> workspace(plan->view().workspace_size(width));
  const auto filter = [&] {
    return jinc::filter_frame(*plan, layout.view(std::as_bytes(std::span(noise())).data()),
                              smaller.view(output.data()), workspace);
  };
  // This run also warms the caches.
  if (const jinc::Status status = filter(); status != jinc::Status::ok) {
    return state.SkipWithError(jinc::message(status));
  }
  for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(filter());
}

/// Keeps each case's least CPU time, which other work on the machine has disturbed least.
class RatioReporter : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || run.iterations == 0) continue;
      const double time = run.GetAdjustedCPUTime();
      double& best = milliseconds_.try_emplace(run.run_name.function_name, time).first->second;
      best = std::min(best, time);
    }
  }

  bool complete() const { return milliseconds_.size() == std::size(cases) * std::size(sizes); }

  void print() const {
    std::printf("| format | against |");
    for (const int size : sizes) std::printf(" size %d |", size);
    std::printf("\n|---|---|---|---|---|\n");
    for (const Case& entry : cases) {
      std::printf("| %s%s | %s |", entry.format, entry.decimation == 2 ? " halved" : "",
                  entry.baseline);
      for (const int size : sizes) {
        const double time = milliseconds_.at(name_of(entry.format, size, entry.decimation));
        const double baseline = milliseconds_.at(name_of(entry.baseline, size));
        std::printf(" %.2f (%.2f ms) |", time / entry.samples / baseline, time);
      }
      std::printf("\n");
    }
  }

 private:
  std::map<std::string, double> milliseconds_;
};

bool run_on(jinc::Backend backend) {
  benchmark::ClearRegisteredBenchmarks();
  for (const Case& entry : cases) {
    for (const int size : sizes) {
      const auto plan = std::make_shared<jinc::OwnedCameraPlan>(
          jinc::CameraOptions{.format = *jinc::find_format(entry.format),
                              .design = {.cutoff = jinc::Cutoff::nyquist(0.5), .size = size},
                              .decimation = entry.decimation,
                              .backend = backend});
      benchmark::RegisterBenchmark(name_of(entry.format, size, entry.decimation).c_str(),
                                   filter_frames, plan)
          ->Iterations(1)
          ->Repetitions(repetitions)
          ->Unit(benchmark::kMillisecond);
    }
  }
  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  if (!reporter.complete()) return false;
  std::printf("\nTime per input sample, %dx%d, cut-off 0.5, Hann, %s, fastest of %d runs\n\n",
              width, height, jinc::name(backend), repetitions);
  reporter.print();
  return true;
}

}  // namespace

int main(int /*argc*/, char** argv) {
  char interleave[] = "--benchmark_enable_random_interleaving=true";
  char* arguments[] = {argv[0], interleave, nullptr};
  int count = 2;
  benchmark::Initialize(&count, arguments);
  if (run_on(jinc::bench::timed_backend())) return 0;
  std::fprintf(stderr, "a format could not be filtered\n");
  return 1;
}
