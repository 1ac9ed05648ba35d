// Resizes a number of frames. The difference between the instruction counts of two runs is what the
// extra frames took.
#include <cstdio>
#include <cstdlib>

#include "resize/resizing.hpp"

int main(int argc, char** argv) {
  using namespace jinc::bench;
  if (argc != 7) {
    std::fputs("usage: jinc_run_resizes WIDTH HEIGHT TO_WIDTH TO_HEIGHT FORMAT FRAMES\n", stderr);
    return 2;
  }
  const auto number = [&](int index) { return std::atoi(argv[index]); };
  try {
    const ResizeJob job =
        jinc_resize_job(options_for({{number(1), number(2)}, {number(3), number(4)}}, argv[5]));
    for (int frames = number(6); frames > 0; --frames) job();
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
  std::fputs(name(jinc::best_backend()), stderr);
}
