#pragma once

#include <cstddef>
#include <span>

namespace jinc::detail {

/// Hands out the caller's scratch. A copy marks a position: what it takes is free again afterwards.
class Scratch {
 public:
  explicit Scratch(std::span<double> memory) : rest_(memory) {}

  std::span<double> take(std::size_t count) {
    const std::span<double> taken = rest_.first(count);
    rest_ = rest_.subspan(count);
    return taken;
  }

 private:
  std::span<double> rest_;
};

}  // namespace jinc::detail
