#pragma once

#include "convolve/design/specification/cosine_series.hpp"
#include "convolve/design/specification/jinc_table.hpp"
#include "convolve/design/specification/peak.hpp"
#include "jinc/design.hpp"

namespace jinc::detail {

/// A normalised circular low-pass of one size and window, which can be retuned quickly.
/// Its response has the kernel's eightfold symmetry, so 0 <= v <= u <= 1 covers it.
class Candidate {
 public:
  Candidate(int size, Window window, Scratch& scratch);

  /// False if the taps cannot be normalised.
  bool retune(Cutoff cutoff, double beta);

  const LineGrid& grid() const { return grid_; }
  double gain(Frequency at) const;
  /// The gain at (u, 0), until the next retune().
  CosineSeries axis() const { return {axis_}; }
  /// The gain at (u, u), and at (u, v), until the next call of either.
  CosineSeries diagonal() const;
  CosineSeries row(double v) const;

 private:
  template <class Visit>
  void for_each_row(const Visit& visit) const;
  int row_length(int y) const { return static_cast<int>(row_lengths_[y]); }
  void set_cutoff(Cutoff cutoff);
  void apply_kaiser_window(double beta);
  void fill_cosines(Frequency at) const;

  int side_;
  bool is_kaiser_;
  Cutoff cutoff_{};
  double scale_ = 1;  ///< Normalises the weights.
  JincTable jinc_;
  LineGrid grid_;
  std::span<double> row_lengths_, axis_, line_, cosines_u_, cosines_v_;
  // Each of these holds the octant y <= x, row after row, as far as the window reaches.
  std::span<double> radii_;
  std::span<double> window_;   ///< For Kaiser, 1 - (r / R)^2: its shape depends on beta.
  std::span<double> fixed_;    ///< The weights as far as beta plays no part.
  std::span<double> weights_;  ///< Each tap times half its number of mirror images.
};

}  // namespace jinc::detail
