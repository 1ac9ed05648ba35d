#pragma once

#include "jinc/detail/math.hpp"

namespace jinc::detail {

/// -20 log10(deviation), for a positive deviation, without libm.
constexpr double attenuation_of(double deviation) {
  constexpr double ln_2 = 0.6931471805599453;
  constexpr double decibels_per_neper = 8.685889638065037;
  const int exponent = static_cast<int>(std::bit_cast<std::uint64_t>(deviation) >> 52) - 1023;
  const double mantissa = deviation * power_of_two(-exponent);
  // ln m = 2 atanh(z), with z below 1/3.
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int n = 35; n > 0; n -= 2) series = series * z * z + 1.0 / n;
  return -decibels_per_neper * (exponent * ln_2 + 2 * z * series);
}

}  // namespace jinc::detail
