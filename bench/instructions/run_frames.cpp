// Filters a number of frames that are 640 wide. The difference between the instruction counts of
// two runs is what the extra frames took.
#include <cstdio>
#include <cstdlib>

#include "survey/designs.hpp"

int main(int argc, char** argv) {
  using namespace jinc;
  if (argc == 2) {
    for (const int bits : bench::survey_depths) {
      for (const bench::Workload& design :
           bench::random_designs(static_cast<unsigned>(std::atoi(argv[1])), bits)) {
        std::printf("%d %g %s %d\n", design.size, design.cutoff, name(design.window), bits);
      }
    }
    return 0;
  }
  if (argc != 8) {
    std::fputs(
        "usage: jinc_run_frames SIZE CUTOFF WINDOW BITS TOLERANCE ROWS FRAMES\n"
        "       jinc_run_frames SEED   lists the survey's designs\n",
        stderr);
    return 2;
  }
  bench::Workload workload{.size = std::atoi(argv[1]),
                           .cutoff = std::atof(argv[2]),
                           .bits = std::atoi(argv[4]),
                           .width = 640,
                           .height = std::atoi(argv[6]),
                           .tolerance = std::atof(argv[5])};
  while (workload.window != Window::none && name(workload.window) != std::string_view(argv[3])) {
    workload.window = static_cast<Window>(static_cast<int>(workload.window) + 1);
  }
  // The float guard looks at the pixels.
  bench::Frame source(workload);
  source.fill_with_noise();
  bench::Frame destination(workload);
  const bench::Job job = bench::jinc_job(workload, Backend::automatic, source, destination);
  for (int frames = std::atoi(argv[7]); frames > 0; --frames) job();
  std::fputs(name(best_backend()), stderr);
}
