#pragma once

#include <array>
#include <vector>

#include "convolve/design/specification/peak.hpp"
#include "jinc/kernel.hpp"

namespace jinc::analysis {

using detail::Frequency;

/// The frequency response of any kernel. It is computed on a fine grid and interpolated, so a
/// look-up costs the same at every size.
class Spectrum {
 public:
  explicit Spectrum(KernelView kernel);

  /// With its sign if the kernel is the same upside down, and else the magnitude.
  double gain(Frequency at) const;

  /// Samples from 0 to Nyquist that give at least 16 per period of ripple.
  int intervals() const { return intervals_; }
  /// Whether 0 <= v <= u <= 1 covers the whole response.
  bool is_eightfold() const { return is_eightfold_; }

 private:
  /// The transform of the part of the kernel that is even or odd along each axis.
  struct Part {
    bool odd_x = false;
    bool odd_y = false;
    std::vector<double> grid{};  ///< One quadrant with a margin; empty if the part is zero.
  };

  void transform(KernelView kernel, Part& part) const;
  double interpolate(const Part& part, Frequency at) const;

  int intervals_;
  bool is_eightfold_ = true;
  std::array<Part, 4> parts_{{{false, false}, {true, true}, {true, false}, {false, true}}};
};

}  // namespace jinc::analysis
