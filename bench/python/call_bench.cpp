// The C++ side of calls.py: prints the least time of a planned job, in ms.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <map>
#include <string>

#include "resize/resizing.hpp"

int main(int count, char** words) try {
  using namespace jinc;
  const auto filtering = [](const char* format, int size) {
    return PipelineOptions{.source = frame_format(format).value_or(FrameFormat{}),
                           .source_size = {1920, 1080},
                           .destination_size = {1920, 1080},
                           .design = {Cutoff::nyquist(0.5), size}};
  };
  const auto resizing = [](const char* format, FrameSize to) {
    PipelineOptions options = bench::options_for({{1920, 1080}, to}, format);
    options.resize = Resize{};
    return options;
  };
  const std::map<std::string, PipelineOptions> jobs{
      {"grey, size 3", filtering("grey", 3)},
      {"grey, cut-off 0.5", filtering("grey", 21)},
      {"RGB, cut-off 0.5", filtering("rgb24", 21)},
      {"grey to 224x224", resizing("grey", {224, 224})},
      {"RGB to 1280x720", resizing("rgb24", {1280, 720})}};
  const bench::ResizeJob job = bench::jinc_resize_job(jobs.at(count == 2 ? words[1] : ""));
  double least = HUGE_VAL;
  for (int run = 0; run < 40; ++run) {
    const auto start = std::chrono::steady_clock::now();
    job();
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    least = std::min(least, time.count());
  }
  std::printf("%f\n", least);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "jinc_call_bench: %s\n", error.what());
  return 1;
}
