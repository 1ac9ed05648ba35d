#pragma once

#include <cstring>
#include <type_traits>

#include "jinc/detail/pixels/row_ops.hpp"

namespace jinc::detail {

/// Arithmetic on float samples, as plain loops for the compiler to vectorise. Every operation is
/// one that IEEE 754 fixes to the last bit, so all back ends agree.
template <class Isa>
class FloatRows {
 public:
  template <class From, class To>
  static void scale(const From* __restrict from, To* __restrict to, std::size_t count, Mix mix) {
    store_each(to, count, mix, [=](std::size_t i) { return mix.bias + mix.gain[0] * from[i]; });
  }

  template <class To>
  static void mix(const float* a, const float* b, const float* c, To* __restrict to,
                  std::size_t count, Mix mix) {
    store_each(to, count, mix, [=](std::size_t i) {
      return mix.bias + mix.gain[0] * a[i] + mix.gain[1] * b[i] + mix.gain[2] * c[i];
    });
  }

  static void premultiply(const float* alpha, float* __restrict row, std::size_t count) {
    // Not even an infinity shows through alpha 0.
    for (std::size_t i = 0; i < count; ++i) row[i] = kept_if(alpha[i] != 0, row[i] * alpha[i]);
  }

  static void unpremultiply(const float* alpha, float* __restrict row, std::size_t count,
                            Visibility visibility) {
    for (std::size_t i = 0; i < count; ++i) {
      const float opacity = alpha[i] * visibility.gain;
      row[i] = kept_if(!(opacity <= visibility.least), row[i] / opacity);
    }
  }

  static void to_linear(float* row, std::size_t count, Curve curve) {
    const float toe = 1 / curve.slope;
    const float scale = 1 / (1 + curve.lift);
    map_magnitudes(row, count, curve.knee, toe,
                   [=](float v) { return power((v + curve.lift) * scale, curve.gamma); });
  }

  static void from_linear(float* row, std::size_t count, Curve curve) {
    const float exponent = 1 / curve.gamma;
    map_magnitudes(row, count, curve.knee / curve.slope, curve.slope, [=](float light) {
      return (1 + curve.lift) * power(light, exponent) - curve.lift;
    });
  }

 private:
  // The builtin, because std::bit_cast would be a function that back ends share.
  static std::int32_t bits_of(float x) { return __builtin_bit_cast(std::int32_t, x); }
  static float float_of(std::int32_t bits) { return __builtin_bit_cast(float, bits); }
  static float kept_if(bool keep, float x) { return float_of(bits_of(x) & (keep ? -1 : 0)); }

  template <class To, class Value>
  [[gnu::always_inline]] static void store_each(To* to, std::size_t count, Mix mix, Value value) {
    if (std::is_same_v<To, float> && mix.low > mix.high) {
      for (std::size_t i = 0; i < count; ++i) to[i] = value(i);
      return;
    }
    for (std::size_t i = 0; i < count; ++i) {
      float x = value(i);
      x = x > mix.low ? x : mix.low;
      x = x < mix.high ? x : mix.high;
      if constexpr (std::is_same_v<To, float>) {
        to[i] = x;
      } else {
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): x is not negative.
        to[i] = static_cast<To>(static_cast<std::int32_t>(x + 0.5F));
      }
    }
  }

  /// Applies `curved` to magnitudes from the knee up, and `slope` to the others. That includes
  /// those too small or large for power(), and NaN.
  template <class Curved>
  [[gnu::always_inline]] static void map_magnitudes(float* row, std::size_t count, float knee,
                                                    float slope, Curved curved) {
    const std::int32_t least = bits_of(knee > 1e-30F ? knee : 1e-30F);
    const std::int32_t most = bits_of(1e12F);
    for (std::size_t i = 0; i < count; ++i) {
      const std::int32_t sign = bits_of(row[i]) & INT32_MIN;
      const std::int32_t magnitude = bits_of(row[i]) & INT32_MAX;
      const std::int32_t above = magnitude > least ? magnitude : least;
      const std::int32_t within = above < most ? above : most;
      const std::int32_t bent = bits_of(curved(float_of(within))) | sign;
      const std::int32_t straight = bits_of(row[i] * slope);
      const std::int32_t mask = within == magnitude ? -1 : 0;
      row[i] = float_of((bent & mask) | (straight & ~mask));
    }
  }

  /// x^exponent as 2^(exponent * log2 x). For results from 1e-3 to 1 it is within 1e-6 of itself.
  [[gnu::always_inline]] static float power(float x, float exponent) {
    // x = m 2^e with m from sqrt(1/2) to sqrt(2), and log2 m = 2/ln 2 (t + t^3/3 + t^5/5 + ...).
    const std::int32_t e = (bits_of(x) - bits_of(0.70710678F)) >> 23;
    const float m = float_of(bits_of(x) - e * (1 << 23));
    const float t = (m - 1) / (m + 1);
    const float t2 = t * t;
    constexpr float k = 2.8853900818F;
    const float log_m = t * (k + t2 * (k / 3 + t2 * (k / 5 + t2 * (k / 7))));
    const float whole_part = exponent * static_cast<float>(e);
    const float small_part = exponent * log_m;

    // Adding 1.5 * 2^23 rounds to a whole n, and 2^f = exp(f ln 2) is Taylor's series.
    constexpr float rounder = 12582912;
    const float rounded = whole_part + small_part + rounder;
    const float f = (whole_part - (rounded - rounder) + small_part) * 0.69314718F;
    const float tail = 1.0F / 24 + f * (1.0F / 120 + f * (1.0F / 720));
    const float series = 1 + f * (1 + f * (1.0F / 2 + f * (1.0F / 6 + f * tail)));
    const std::int32_t n = bits_of(rounded) - bits_of(rounder);
    return series * float_of((n > -127 ? n + 127 : 0) << 23);
  }
};

/// The top half of twice the product, rounded: x86's pmulhrsw, and Arm's sqrdmulh.
template <class Isa>
int rounded_high(int a, int b) {
  return (a * b + (1 << 14)) >> 15;
}

template <class Isa>
std::uint8_t byte_about_128(int value) {
  return (value < -128 ? -128 : value > 127 ? 127 : value) + 128;
}

/// Applies a ByteMix.
template <class Isa, int Inputs, int Outputs>
void mix_bytes(const std::uint8_t* const* in, std::uint8_t* const* out, std::size_t count,
               ByteMix mix) {
  const std::uint8_t* from[3] = {in[0], in[1], in[2]};
  std::uint8_t* to[3] = {out[0], out[1], out[2]};
  std::size_t i = 0;
  if constexpr (Isa::blocks > 0) {
    using Signed = typename Isa::Signed;
    Signed gain[Outputs][Inputs];
    Signed bias[Outputs];
#pragma GCC unroll 3
    for (int o = 0; o < Outputs; ++o) {
      bias[o] = Signed{} + mix.bias[o];
#pragma GCC unroll 3
      for (int c = 0; c < Inputs; ++c) gain[o][c] = Signed{} + mix.gain[o][c];
    }
    for (; i + 16 * Isa::blocks <= count; i += 16 * Isa::blocks) {
      Signed even[Inputs];
      Signed odd[Inputs];
#pragma GCC unroll 3
      for (int c = 0; c < Inputs; ++c) {
        const auto pairs = Isa::load(from[c] + i) ^ 0x8080;
        even[c] = Signed(pairs << 8);
        odd[c] = Signed(pairs & 0xFF00);
      }
#pragma GCC unroll 3
      for (int o = 0; o < Outputs; ++o) {
        Signed even_sum = bias[o];
        Signed odd_sum = bias[o];
#pragma GCC unroll 3
        for (int c = 0; c < Inputs; ++c) {
          even_sum += Isa::rounded_high(even[c], gain[o][c]);
          odd_sum += Isa::rounded_high(odd[c], gain[o][c]);
        }
        Isa::store(to[o] + i, Isa::zip_to_bytes(even_sum >> ByteMix::fraction_bits,
                                                odd_sum >> ByteMix::fraction_bits) ^
                                  0x8080);
      }
    }
  }
  for (; i < count; ++i) {
    int sample[Inputs];
    for (int c = 0; c < Inputs; ++c) sample[c] = (from[c][i] - 128) * 256;
    for (int o = 0; o < Outputs; ++o) {
      int sum = mix.bias[o];
      for (int c = 0; c < Inputs; ++c) sum += rounded_high<Isa>(sample[c], mix.gain[o][c]);
      to[o][i] = byte_about_128<Isa>(sum >> ByteMix::fraction_bits);
    }
  }
}

}  // namespace jinc::detail
