// Prints the resizer's times beside zimg's and libswscale's, as the tables of docs/resizing.md.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>

#include "resize/resizing.hpp"
#include "timed_backend.hpp"

namespace {

using namespace jinc;
using namespace jinc::bench;

constexpr Resizing usual[] = {{{1920, 1080}, {1280, 720}}, {{1920, 1080}, {854, 480}},
                              {{1920, 1080}, {224, 224}},  {{3840, 2160}, {1920, 1080}},
                              {{4056, 3040}, {640, 480}},  {{1280, 720}, {1920, 1080}},
                              {{1920, 1080}, {3840, 2160}}};

/// The larger picture is from 640x480 to 4K. The scale is log-uniform from enlarging by 3 to
/// shrinking by 24, and the two axes differ by up to 15%.
std::vector<Resizing> random_pairs(unsigned seed) {
  std::mt19937 random(seed);
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / 0x1p32;
  };
  std::vector<Resizing> pairs(30);
  for (Resizing& pair : pairs) {
    const FrameSize large{static_cast<int>(between(640, 3841)),
                          static_cast<int>(between(480, 2161))};
    const double scale = std::exp(between(-std::log(3), std::log(24)));
    const double factor = std::max(scale, 1 / scale);
    const FrameSize small{static_cast<int>(large.width / factor),
                          static_cast<int>(large.height / factor * between(0.85, 1.15))};
    pair = scale < 1 ? Resizing{small, large} : Resizing{large, small};
  }
  return pairs;
}

/// Each job's least time in ms. They take turns, so that a busy spell slows them all alike, and
/// each turn runs twice, so that the second finds the caches as a video's next frame would.
std::vector<double> least_times(const std::vector<ResizeJob>& jobs, int turns) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> least(jobs.size(), HUGE_VAL);
  for (std::size_t run = 0; run < 2 * jobs.size() * turns; ++run) {
    const std::size_t index = run / 2 % jobs.size();
    const auto start = Clock::now();
    jobs[index]();
    least[index] = std::min(
        least[index], std::chrono::duration<double, std::milli>(Clock::now() - start).count());
  }
  return least;
}

std::string name_of(const Resizing& resizing) {
  const auto size = [](FrameSize s) {
    return std::to_string(s.width) + "×" + std::to_string(s.height);
  };
  return size(resizing.from) + " to " + size(resizing.to);
}

struct Ratios {
  std::vector<double> all;

  void print(const char* what) const {
    double logs = 0;
    for (const double ratio : all) logs += std::log(ratio);
    if (all.empty()) return;
    std::printf("| %s | %zu | %.2f | %.2f |\n", what, all.size(),
                std::exp(logs / static_cast<double>(all.size())), std::ranges::max(all));
  }
};

void print_beside_peers(std::span<const Resizing> resizings, int turns) {
  std::puts(
      "| | jinc, ms | zimg | swscale | over zimg | 10-bit | NV12 | RGB | planning, ms | KiB |\n"
      "| --- | --: | --: | --: | --: | --: | --: | --: | --: | --: |");
  Ratios shrinking, enlarging, deep, nv12, rgb, planning;
  for (const Resizing& resizing : resizings) {
    const PipelineOptions grey = options_for(resizing, "grey");
    const std::vector<double> ms =
        least_times({jinc_resize_job(grey), zimg_job(resizing), swscale_job(resizing),
                     jinc_resize_job(options_for(resizing, "y10")),
                     jinc_resize_job(options_for(resizing, "nv12")),
                     jinc_resize_job(options_for(resizing, "rgb24"))},
                    turns);
    (resizing.enlarges() ? enlarging : shrinking).all.push_back(ms[0] / ms[1]);
    deep.all.push_back(ms[3] / ms[0]);
    nv12.all.push_back(ms[4] / 1.5 / ms[0]);
    rgb.all.push_back(ms[5] / 3 / ms[0]);
    planning.all.push_back(least_times({[&] { const OwnedPipeline planned(grey); }}, 1)[0]);
    const OwnedPipeline pipeline(grey);
    const std::size_t bytes = 4 * detail::PipelineAccess::planned(pipeline).table_words +
                              pipeline.view().workspace_size();
    std::printf("| %s | %.2f | %.2f | %.2f | %.2f× | %.2f× | %.2f× | %.2f× | %.1f | %zu |\n",
                name_of(resizing).c_str(), ms[0], ms[1], ms[2], ms[0] / ms[1], deep.all.back(),
                nv12.all.back(), rgb.all.back(), planning.all.back(), (bytes + 1023) / 1024);
  }
  std::puts("\n| | cases | geometric mean | worst |\n| --- | --: | --: | --: |");
  shrinking.print("shrinking, over zimg");
  enlarging.print("enlarging, over zimg");
  deep.print("10-bit, over 8-bit");
  nv12.print("NV12 over grey, per sample");
  rgb.print("RGB over grey, per sample");
  planning.print("planning, ms");
}

void print_options() {
  const struct {
    const char* name;
    const char* format;
    void (*change)(PipelineOptions&) = [](PipelineOptions&) {};
  } rows[] = {
      {"8-bit grey", "grey"},
      {"`lanczos2`", "grey", [](PipelineOptions& o) { o.resize = Resize{ResizeFilter::lanczos2}; }},
      {"`lanczos4`", "grey", [](PipelineOptions& o) { o.resize = Resize{ResizeFilter::lanczos4}; }},
      {"anti-ringing", "grey",
       [](PipelineOptions& o) {
         o.resize = Resize{ResizeFilter::lanczos, 1, 1};
       }},
      {"linear light", "grey", [](PipelineOptions& o) { o.linear = true; }},
      {"least memory", "grey", [](PipelineOptions& o) { o.least_memory = true; }},
      {"grey with translucent alpha", "ya8"},
      {"12-bit", "y12"},
      {"12-bit, tolerance 8", "y12", [](PipelineOptions& o) { o.tolerance = 8; }},
      {"16-bit", "y16"},
      {"16-bit, tolerance 8", "y16", [](PipelineOptions& o) { o.tolerance = 8; }},
      {"float", "greyf32"}};
  constexpr Resizing resizings[] = {usual[0], {{1920, 1080}, {1279, 719}}};
  std::printf("| ms | %s | %s |\n| --- | --: | --: |\n", name_of(resizings[0]).c_str(),
              name_of(resizings[1]).c_str());
  for (const auto& row : rows) {
    std::vector<ResizeJob> jobs;
    for (const Resizing& resizing : resizings) {
      PipelineOptions options = options_for(resizing, row.format);
      row.change(options);
      jobs.push_back(jinc_resize_job(options));
    }
    const std::vector<double> ms = least_times(jobs, 3);
    std::printf("| %s | %.1f | %.1f |\n", row.name, ms[0], ms[1]);
  }
}

}  // namespace

int main(int count, char** words) {
  const std::string part = count > 1 ? words[1] : "all";
  if (count > 3 || (part != "all" && part != "usual" && part != "random" && part != "options")) {
    std::fputs("usage: jinc_resize_bench [all|usual|random|options] [SEED]\n", stderr);
    return 2;
  }
  const auto heading = [&](const char* name, const char* title) {
    if (part == "all" || part == name)
      std::printf("\n### %s, on %s\n\n", title, jinc::name(timed_backend()));
    return part == "all" || part == name;
  };
  try {
    if (heading("usual", "Resizing")) print_beside_peers(usual, 10);
    if (heading("random", "Random sizes"))
      print_beside_peers(random_pairs(count > 2 ? std::strtoul(words[2], nullptr, 10) : 1), 5);
    if (heading("options", "Depths and options")) print_options();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "jinc_resize_bench: %s\n", error.what());
    return 1;
  }
}
