#pragma once

#include "jinc/detail/math.hpp"

namespace jinc::detail {

/// Miller's method: the recurrence is stable downwards, and J0 + 2 J2 + 2 J4 + ... = 1 scales it.
constexpr double j1_by_recurrence(double x) {
  double odd = 0;
  double even = 1;
  double even_sum = 0;
  for (int n = 2 * static_cast<int>(x * 0.75 + 12); n > 0; n -= 2) {
    even_sum += 2 * even;
    odd = 2 * n / x * even - odd;
    even = 2 * (n - 1) / x * odd - even;
  }
  return odd / (even_sum + even);
}

/// Hankel's expansion, whose terms fall below 1e-16 before they diverge when x >= 25.
constexpr double j1_asymptotic(double x) {
  double p = 0;
  double q = 0;
  double term = 1;
  for (int k = 1; k < 24; k += 2) {
    p += term;
    term *= (4 - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
    q += term;
    term *= ((2 * k + 1) * (2 * k + 1) - 4) / (8 * (k + 1) * x);
  }
  const double phase = x / pi - 0.75;
  return sqrt(2 / (pi * x)) * (p * cos_pi(phase) - q * sin_pi(phase));
}

/// 2 J1(x) / x for x >= 0, which is 1 at 0.
constexpr double jinc_function(double x) {
  if (x >= 25) return 2 * j1_asymptotic(x) / x;
  if (x >= 1) return 2 * j1_by_recurrence(x) / x;
  double series = 1;
  for (int k = 9; k > 0; --k) series = 1 - series * x * x / (4 * k * (k + 1));
  return series;
}

constexpr double bessel_i0(double x) {
  double sum = 1;
  double term = 1;
  for (int k = 1; term > 1e-17 * sum; ++k) sum += term *= x * x / (4 * k * k);
  return sum;
}

}  // namespace jinc::detail
