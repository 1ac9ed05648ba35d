#include "cli/progress.hpp"

#include <unistd.h>

#include <cstdio>
#include <string>

namespace jinc::cli {

using namespace std::chrono_literals;

Progress::Progress() : on_terminal_(::isatty(STDERR_FILENO) != 0), due_(Clock::now() + 500ms) {}

Progress::~Progress() {
  if (shown_) std::fputs("\x1B[K", stderr);
}

void Progress::update(const char* unit, std::uint64_t done, std::uint64_t total) {
  if (!on_terminal_ || Clock::now() < due_) return;
  due_ = Clock::now() + 200ms;
  std::string line = unit + (' ' + std::to_string(done));
  if (total > 0) {
    line += " of " + std::to_string(total) + " (" + std::to_string(100 * done / total) + "%)";
  }
  // The cursor goes back to the start, so that any message overwrites the line.
  std::fprintf(stderr, "jinc: %s\x1B[K\r", line.c_str());
  shown_ = true;
}

}  // namespace jinc::cli
