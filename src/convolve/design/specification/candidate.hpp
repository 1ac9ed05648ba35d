#pragma once

#include <span>

#include "convolve/design/specification/peak.hpp"
#include "jinc/design.hpp"

namespace jinc::detail {

/// Hands out the caller's scratch. A copy marks a position: what it takes is free again afterwards.
class Scratch {
 public:
  explicit Scratch(std::span<double> memory) : rest_(memory) {}

  std::span<double> take(int count) {
    const std::span<double> taken = rest_.first(static_cast<std::size_t>(count));
    rest_ = rest_.subspan(taken.size());
    return taken;
  }

 private:
  std::span<double> rest_;
};

/// A normalised circular low-pass of one size and window, which can be retuned quickly.
/// Its response has the kernel's eightfold symmetry, so 0 <= v <= u <= 1 covers it.
class Candidate {
 public:
  Candidate(int size, Window window, Scratch& scratch);

  /// False if the taps cannot be normalised.
  bool retune(Cutoff cutoff, double beta);

  /// Lines are sampled at 0, 1 / intervals(), ..., 1: at least 16 samples per period of ripple.
  int intervals() const { return static_cast<int>(cosines_.size()) - 1; }

  double gain(Frequency at) const;
  /// gains[i] = gain({i / intervals(), v}), from i = first on.
  void sample_row(double v, int first, std::span<double> gains) const;
  /// gains[i] = gain({i / intervals(), i / intervals()}).
  void sample_diagonal(std::span<double> gains) const;

 private:
  void set_cutoff(Cutoff cutoff);
  void set_kaiser_window(double beta);
  std::span<const double> row_series(double v) const;

  int side_;
  bool is_kaiser_;
  Cutoff cutoff_{};
  // Each of these three holds one quadrant.
  std::span<double> window_;   ///< For Kaiser, 1 inside the disc: its shape depends on beta.
  std::span<double> fixed_;    ///< The taps as far as beta plays no part.
  std::span<double> weights_;  ///< The taps, each times its number of mirror images.
  std::span<double> cosines_;
  std::span<double> series_;
};

}  // namespace jinc::detail
