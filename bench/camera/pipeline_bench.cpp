// What conversion, alpha, linear light and a second thread cost, each against a plainer pipeline.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include "jinc/pipeline_owning.hpp"
#include "jinc/threads.hpp"
#include "timed_backend.hpp"

namespace {

using namespace jinc;

enum class Alpha { any, opaque };

struct Job {
  const char* from;
  const char* to = from;
  bool linear = false;
  Alpha alpha = Alpha::any;
  int threads = 1;
};

struct Row {
  const char* title;
  Job job;
  const char* against;
  Job baseline;
};

constexpr Row rows[] = {
    {"NV12 to RGB24", {"nv12", "rgb24"}, "NV12", {"nv12"}},
    {"YUYV to RGB24", {"yuyv", "rgb24"}, "YUYV", {"yuyv"}},
    {"YUYV to grey", {"yuyv", "grey"}, "grey", {"grey"}},
    {"RGB24 to NV12", {"rgb24", "nv12"}, "RGB24", {"rgb24"}},
    {"RGB565", {"rgb565"}, "RGB24", {"rgb24"}},
    {"RGBA, opaque", {.from = "rgba", .alpha = Alpha::opaque}, "RGB24", {"rgb24"}},
    {"RGBA, any alpha", {"rgba"}, "RGB24", {"rgb24"}},
    {"RGB24 in linear light", {.from = "rgb24", .linear = true}, "RGB24", {"rgb24"}},
    {"grey, two threads", {.from = "grey", .threads = 2}, "one thread", {"grey"}},
    {"NV12, two threads", {.from = "nv12", .threads = 2}, "one thread", {"nv12"}}};

constexpr Design designs[] = {{Cutoff::nyquist(0.5), 3},
                              {Cutoff::nyquist(0.5), 7},
                              {Cutoff::nyquist(0.5), 11},
                              {Cutoff::nyquist(0.5), 21},
                              {Cutoff::nyquist(0.1), 101}};

class Timer {
 public:
  Timer(const Job& job, const Design& design, FrameSize size)
      : pipeline_({.source = frame_format(job.from).value_or(FrameFormat{}),
                   .source_size = size,
                   .destination = frame_format(job.to),
                   .design = design,
                   .linear = job.linear,
                   .backend = bench::timed_backend()}),
        scheduler_(job.threads),
        from_(pipeline_.view().options().source.frame_layout(size)),
        to_(frame_format(job.to).value_or(FrameFormat{}).frame_layout(size)),
        input_(from_.size),
        output_(to_.size) {
    std::minstd_rand random;
    for (std::size_t i = 0; i < input_.size(); ++i)
      input_[i] =
          static_cast<std::byte>(job.alpha == Alpha::opaque && i % 4 == 3 ? 255 : random() >> 8);
  }

  /// Runs a few frames in a row, as a video does. False if they fail.
  bool run() {
    for (int frame = 0; frame < 3; ++frame) {
      const auto start = std::chrono::steady_clock::now();
      if (scheduler_.run(pipeline_, from_.view(input_.data()), to_.view(output_.data())) !=
          Status::ok)
        return false;
      const std::chrono::duration<double, std::milli> time =
          std::chrono::steady_clock::now() - start;
      best = std::min(best, time.count());
    }
    return true;
  }

  double best = 1e9;

 private:
  OwnedPipeline pipeline_;
  StripeScheduler scheduler_;
  FrameLayout from_;
  FrameLayout to_;
  std::vector<std::byte> input_;
  std::vector<std::byte> output_;
};

}  // namespace

int main(int count, char** words) {
  FrameSize size{1920, 1080};
  if (count > 3 ||
      (count == 3 && std::sscanf(words[2], "%7dx%7d", &size.width, &size.height) != 2)) {
    std::fprintf(stderr, "usage: %s [part of a row's title [WIDTHxHEIGHT]]\n", words[0]);
    return 2;
  }
  std::printf(
      "Time against the second column, %dx%d, Hann, %s, the fastest frame of each\n\n| pipeline | "
      "against |",
      size.width, size.height, name(bench::timed_backend()));
  for (const Design& design : designs) std::printf(" size %d |", design.size);
  std::printf("\n|---|---|--:|--:|--:|--:|--:|\n");
  for (const Row& row : rows) {
    if (count > 1 && std::string(row.title).find(words[1]) == std::string::npos) continue;
    std::printf("| %s | %s |", row.title, row.against);
    for (const Design& design : designs) {
      Timer timer(row.job, design, size);
      Timer baseline(row.baseline, design, size);
      // In turns, so that both meet the same state of the machine.
      for (double spent = 0; spent < 200; spent += 3 * (timer.best + baseline.best)) {
        if (!timer.run() || !baseline.run()) return 1;
      }
      std::printf(" %.2f× (%.2f ms) |", timer.best / baseline.best, timer.best);
    }
    std::printf("\n");
  }
}
