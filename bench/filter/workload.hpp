#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "jinc/owning.hpp"

namespace jinc::bench {

/// One kernel on one kind of frame, with the reflect101 border.
struct Workload {
  int size = 3;
  double cutoff = 0.5;
  Window window = Window::hann;
  int bits = 8;  ///< 32 is float.
  int channels = 1;
  int width = 1920;
  int height = 1080;
  int decimation = 1;
  int threads = 1;
  double anti_ringing = 0;
  double tolerance = 1;
  bool subnormal = false;  ///< Float input of about 1e-40.

  SampleType type() const {
    return bits == 32 ? SampleType::f32 : bits > 8 ? SampleType::u16 : SampleType::u8;
  }
  int max_value() const { return bits == 32 ? 0 : (1 << bits) - 1; }
  std::size_t samples() const { return static_cast<std::size_t>(width) * height * channels; }
  OwnedKernel kernel() const {
    return OwnedKernel({.cutoff = Cutoff::nyquist(cutoff), .size = size, .window = window});
  }
  OwnedPlan plan() const {
    return {kernel(),
            type(),
            {.max_value = max_value(), .anti_ringing = anti_ringing, .tolerance = tolerance}};
  }
  /// Such as "21, 0.5, hann".
  std::string kernel_name() const;
  /// Equal for equal workloads.
  std::string id() const;
};

/// Packed rows that start on a cache line, as a camera's or OpenCV's own buffers do.
class Frame {
 public:
  explicit Frame(const Workload& workload);
  void fill_with_noise();

  void* data() { return lines_.data(); }
  const void* data() const { return lines_.data(); }
  /// Whether every sample is within 1 of a peer's, or for floats within what a peer's rounding
  /// allows.
  bool agrees_with(const Frame& peer) const;

 private:
  double sample(std::size_t index) const;

  struct alignas(64) Line {
    std::byte bytes[64];
  };
  Workload workload_;
  std::vector<Line> lines_;
};

/// Filters one frame. All set-up that can be kept from frame to frame is done beforehand.
using Job = std::function<void()>;

Job jinc_job(const Workload& workload, Backend backend, const Frame& source, Frame& destination);

}  // namespace jinc::bench
