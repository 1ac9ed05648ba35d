#include "filter/measurements.hpp"

#include <benchmark/benchmark.h>

#include <cmath>
#include <cstring>
#include <iostream>
#include <memory>

#include "filter/peak.hpp"
#include "filter/peers.hpp"

namespace jinc::bench {
namespace {

constexpr bool has_opencv = JINC_BENCH_OPENCV;
constexpr bool has_halide = JINC_BENCH_HALIDE;

Job job_for(Runner runner, const Workload& workload, const Frame& source, Frame& destination) {
  using enum Runner::Kind;
  if constexpr (has_opencv) {
    if (runner.kind == filter2d) return filter2d_job(workload, source, destination);
    if (runner.kind == gaussian_blur) return gaussian_blur_job(workload, source, destination);
  }
  if constexpr (has_halide) {
    if (runner.kind == halide) return halide_job(workload, source, destination);
  }
  if (runner.kind == copy) {
    return [&, bytes = workload.samples() * sample_size(workload.type())] {
      std::memcpy(destination.data(), source.data(), bytes);
    };
  }
  return jinc_job(workload, runner.backend, source, destination);
}

/// Whether the output is filter2D's, or our scalar code's where OpenCV has no such filter.
bool is_right(Runner runner, const Workload& workload, const Frame& source, const Frame& result) {
  using enum Runner::Kind;
  if (runner.kind != jinc && runner.kind != halide) return true;
  const bool comparable = has_opencv && workload.decimation == 1 && workload.anti_ringing == 0;
  Frame expected(workload);
  job_for(comparable ? Runner(filter2d) : Runner(Backend::scalar), workload, source, expected)();
  return result.agrees_with(expected);
}

/// Kept between the repetitions, which are interleaved with those of other benchmarks.
struct Prepared {
  Frame source;
  Frame destination;
  Job job;
  bool right;

  Prepared(const Workload& workload, Runner runner) : source(workload), destination(workload) {
    source.fill_with_noise();
    job = job_for(runner, workload, source, destination);
    job();
    right = is_right(runner, workload, source, destination);
  }
};

}  // namespace

std::string Runner::name() const {
  switch (kind) {
    case Kind::filter2d: return "filter2D";
    case Kind::gaussian_blur: return "GaussianBlur";
    case Kind::halide: return "Halide";
    case Kind::copy: return "memcpy";
    default: return jinc::name(backend);
  }
}

bool Runner::available() const {
  if (kind == Kind::jinc) return is_available(backend);
  return kind == Kind::copy || (kind == Kind::halide ? has_halide : has_opencv);
}

/// Keeps each benchmark's fastest repetition: on a shared machine, noise only ever adds time.
class Measurements::Reporter : public benchmark::ConsoleReporter {
 public:
  explicit Reporter(Measurements& measurements) : measurements_(measurements) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      std::optional<double>& best = measurements_.milliseconds_[run.run_name.function_name];
      best = std::min(best.value_or(HUGE_VAL), run.GetAdjustedRealTime());
    }
  }

 private:
  Measurements& measurements_;
};

bool Measurements::is_new(const std::string& name) {
  return milliseconds_.try_emplace(name).second;
}

std::optional<double> Measurements::time(const Workload& workload, Runner runner) {
  if (!runner.available()) return {};
  const std::string name = workload.id() + "/" + runner.name();
  if (is_new(name)) {
    const auto body = [=, this,
                       prepared = std::shared_ptr<Prepared>()](benchmark::State& state) mutable {
      if (!prepared) prepared = std::make_shared<Prepared>(workload, runner);
      if (!prepared->right) wrong_.insert(name);
      prepared->job();  // Other benchmarks have had the caches since.
      for ([[maybe_unused]] auto iteration : state) prepared->job();
    };
    benchmark::RegisterBenchmark(name.c_str(), body)->UseRealTime()->Unit(benchmark::kMillisecond);
  }
  return milliseconds_[name];
}

std::optional<double> Measurements::peak(Backend backend) {
  if (!is_available(backend) || !has_peak_loop(backend)) return {};
  const std::string name = std::string("peak/") + jinc::name(backend);
  if (is_new(name)) {
    const auto body = [backend](benchmark::State& state) {
      for ([[maybe_unused]] auto iteration : state) run_peak_loop(backend);
    };
    benchmark::RegisterBenchmark(name.c_str(), body)->UseRealTime()->Unit(benchmark::kMillisecond);
  }
  const std::optional<double> milliseconds = milliseconds_[name];
  if (!milliseconds) return {};
  return peak_loop_multiply_adds / (*milliseconds * 1e6);
}

bool Measurements::run() {
  Reporter reporter(*this);
  benchmark::RunSpecifiedBenchmarks(&reporter);
  for (const std::string& name : wrong_) std::cerr << "wrong output: " << name << '\n';
  return wrong_.empty();
}

}  // namespace jinc::bench
