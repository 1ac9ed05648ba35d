#pragma once

#include <chrono>
#include <cstdint>

namespace jinc::cli {

/// One line on standard error, if that is a terminal and once the work has taken a while.
class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  /// Erases the line.
  ~Progress();

  /// Shows such as "frame 12 of 300 (4%)". A total of 0 is one that is not known.
  void update(const char* unit, std::uint64_t done, std::uint64_t total);

 private:
  using Clock = std::chrono::steady_clock;

  bool on_terminal_;
  bool shown_ = false;
  Clock::time_point due_;
};

}  // namespace jinc::cli
