#pragma once

#include "jinc/detail/math.hpp"

namespace jinc::detail {

inline constexpr double ln_2 = 0.6931471805599453;

/// -20 log10(deviation), for a positive deviation, without libm.
constexpr double attenuation_of(double deviation) {
  constexpr double decibels_per_neper = 8.685889638065037;
  const int exponent = static_cast<int>(std::bit_cast<std::uint64_t>(deviation) >> 52) - 1023;
  const double mantissa = deviation * power_of_two(-exponent);
  // ln m = 2 atanh(z), with z below 1/3.
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int n = 35; n > 0; n -= 2) series = series * z * z + 1.0 / n;
  return -decibels_per_neper * (exponent * ln_2 + 2 * z * series);
}

/// Any deviation at all reaches this attenuation.
inline constexpr double no_goal = -300;

/// 10^(-attenuation / 20), for up to 300 dB either way.
constexpr double deviation_of(double attenuation) {
  constexpr double decibels_per_octave = 6.020599913279624;
  const double octaves = -attenuation / decibels_per_octave;
  const double whole = round(octaves), rest = (octaves - whole) * ln_2;
  double series = 1;
  for (int n = 14; n > 0; --n) series = 1 + series * rest / n;
  return series * power_of_two(static_cast<int>(whole));
}

}  // namespace jinc::detail
