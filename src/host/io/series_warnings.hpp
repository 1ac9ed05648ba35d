#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "io/errors.hpp"

namespace jinc::io {

/// Warns of the images of a series, without a flood from a camera that has one flaw in each frame.
class SeriesWarnings {
 public:
  explicit SeriesWarnings(std::string file) : file_(std::move(file)) {}

  /// Images count from 1.
  void begin_image(std::uint64_t number) { image_ = number; }

  /// Each `kind` is shown once an image, for its first few images.
  void warn(std::size_t kind, const std::string& text) {
    constexpr int most_shown = 5;
    auto& [shown, last_image] = kinds_[kind];
    if (shown == most_shown || std::exchange(last_image, image_) == image_) return;
    io::warn(file_, (image_ > 1 ? "image " + std::to_string(image_) + ": " : "") + text +
                        (++shown == most_shown ? " (no more of these are shown)" : ""));
  }
  void warn(const std::string& text) { warn(std::hash<std::string>()(text), text); }

 private:
  std::string file_;
  std::uint64_t image_ = 1;
  std::map<std::size_t, std::pair<int, std::uint64_t>> kinds_;
};

}  // namespace jinc::io
