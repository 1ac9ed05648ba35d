#pragma once

#include <array>

#include "convolve/design/specification/scratch.hpp"

namespace jinc::detail {

/// jinc_function() to about 1e-15, ten times as fast: a Taylor polynomial round every even number.
class JincTable {
 public:
  JincTable(double largest_x, Scratch& scratch)
      : terms_(scratch.take(terms * (static_cast<std::size_t>(largest_x / 2) + 2))) {
    // y = 2 J1(x) / x solves x y'' + 3 y' + x y = 0. That gives each series from its first two
    // terms, and a series of twice the length reaches the next centre to give its first two.
    std::array<double, 2 * terms> y{1, 0};
    for (std::size_t piece = 0; piece < terms_.size() / terms; ++piece) {
      const double centre = 2.0 * static_cast<double>(piece);
      for (int n = 0; n + 2 < 2 * terms; ++n) {
        y[n + 2] = piece == 0
                       ? -y[n] / ((n + 2) * (n + 4))
                       : -((n + 1) * (n + 3) * y[n + 1] + centre * y[n] + (n > 0 ? y[n - 1] : 0)) /
                             (centre * (n + 1) * (n + 2));
      }
      for (int n = 0; n < terms; ++n) terms_[piece * terms + n] = y[n];
      double value = 0, slope = 0;
      for (int n = 2 * terms - 1; n >= 0; --n) {
        slope = 2 * slope + value;
        value = 2 * value + y[n];
      }
      y[0] = value;
      y[1] = slope;
    }
  }

  double operator()(double x) const {
    const int piece = static_cast<int>((x + 1) / 2);
    const double* y = &terms_[piece * terms];
    const double offset = x - 2 * piece, square = offset * offset;
    // Even and odd terms apart halve the chain of operations that wait for each other.
    double even = y[terms - 2], odd = y[terms - 1];
    for (int n = terms - 4; n >= 0; n -= 2) {
      even = even * square + y[n];
      odd = odd * square + y[n + 1];
    }
    return even + odd * offset;
  }

 private:
  static constexpr int terms = 16;

  std::span<double> terms_;
};

}  // namespace jinc::detail
