#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "jinc/detail/math.hpp"

namespace jinc::detail {

/// The response along one line through the spectrum: the sum of terms[k] cos(k pi u).
struct CosineSeries {
  std::span<const double> terms;

  /// The sums for several values of cos(pi u), by Clenshaw's recurrence. They are independent, so
  /// they vectorise without changing a bit.
  template <std::size_t Count>
  std::array<double, Count> at_cosines(const double* cosines) const {
    std::array<double, Count> last{}, before{}, twice{};
    for (std::size_t i = 0; i < Count; ++i) twice[i] = 2 * cosines[i];
    for (std::size_t k = terms.size() - 1; k > 0; --k) {
      for (std::size_t i = 0; i < Count; ++i) {
        const double next = twice[i] * last[i] + (terms[k] - before[i]);
        before[i] = last[i];
        last[i] = next;
      }
    }
    for (std::size_t i = 0; i < Count; ++i) last[i] = cosines[i] * last[i] + (terms[0] - before[i]);
    return last;
  }

  double operator()(double u) const {
    const double cosine = cos_pi(u);
    return at_cosines<1>(&cosine)[0];
  }
};

/// The frequencies 0, 1 / last(), ..., 1 at which lines are sampled: at least 16 for each period of
/// the fastest ripple along an axis, in whole blocks.
class LineGrid {
 public:
  static constexpr int block = 8;

  /// `cosines` has size_for(side) elements.
  explicit LineGrid(std::span<double> cosines) : cosines_(cosines) {
    for (int i = 0; i <= last(); ++i) cosines[i] = cos_pi(position(i));
  }
  static constexpr int size_for(int side) { return block * (side + 4); }

  int last() const { return static_cast<int>(cosines_.size()) - 1; }
  double position(double index) const { return index / last(); }
  std::array<double, block> sample(CosineSeries line, int first) const {
    return line.at_cosines<block>(&cosines_[first]);
  }

 private:
  std::span<const double> cosines_;
};

}  // namespace jinc::detail
