#include <benchmark/benchmark.h>

#include <iostream>
#include <sstream>

#include "filter/report.hpp"

// usage: jinc_bench [Google Benchmark's flags]
int main(int argc, char** argv) {
  using namespace jinc::bench;
  // Short, interleaved repetitions give every contender the same share of a machine's bad moments.
  std::vector<std::string> defaults{"--benchmark_min_time=0.04", "--benchmark_repetitions=9",
                                    "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> arguments{argv[0]};
  for (std::string& flag : defaults) arguments.push_back(flag.data());
  arguments.insert(arguments.end(), argv + 1, argv + argc);
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (count > 1) {
    std::cerr << "usage: jinc_bench [Google Benchmark's flags]\n";
    return 2;
  }

  Measurements measurements;
  std::ostringstream rehearsal;
  write_report(rehearsal, measurements);
  if (!measurements.run()) return 1;
  write_report(std::cout, measurements);
}
