#pragma once

#include <immintrin.h>

#include "convolve/rows/lanes.hpp"

namespace jinc::detail {

/// Three interleaved channels to planes and back, 32 bytes of each at a time. Compilers do well
/// with 2 and 4 channels, but take several times as long for 3.
template <class P>
struct X86Triples {
  static constexpr int bytes = 32;

  template <class T>
  JINC_INLINE static void split(const T* from, T* to, std::ptrdiff_t stride) {
    const auto* source = reinterpret_cast<const __m128i*>(from);
    __m256i thirds[3];
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i) thirds[i] = _mm256_loadu2_m128i(source + 3 + i, source + i);
    JINC_UNROLLED
    for (int plane = 0; plane < 3; ++plane) {
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(to + plane * stride),
                          gather(thirds, orders<sizeof(T)>.split[plane]));
    }
  }

  template <class T>
  JINC_INLINE static void merge(const T* from, std::ptrdiff_t stride, T* to) {
    __m256i planes[3];
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i)
      planes[i] = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from + i * stride));
    auto* target = reinterpret_cast<__m128i*>(to);
    JINC_UNROLLED
    for (int third = 0; third < 3; ++third) {
      _mm256_storeu2_m128i(target + 3 + third, target + third,
                           gather(planes, orders<sizeof(T)>.merge[third]));
    }
  }

 private:
  /// For each output and input register, the input byte for each output byte, or -1 for none.
  struct Orders {
    signed char split[3][3][16];
    signed char merge[3][3][16];
  };

  template <int Size>
  static constexpr Orders orders = [] {
    Orders result{};
    for (int at = 0; at < 3 * 3 * 16; ++at) {
      result.split[at / 48][at / 16 % 3][at % 16] = result.merge[at / 48][at / 16 % 3][at % 16] =
          -1;
    }
    for (int interleaved = 0; interleaved < 48; ++interleaved) {
      const int plane = interleaved / Size % 3;
      const int planar = interleaved / Size / 3 * Size + interleaved % Size;
      result.split[plane][interleaved / 16][planar] = static_cast<signed char>(interleaved % 16);
      result.merge[interleaved / 16][plane][interleaved % 16] = static_cast<signed char>(planar);
    }
    return result;
  }();

  JINC_INLINE static __m256i gather(const __m256i (&inputs)[3], const signed char (&order)[3][16]) {
    __m256i result = _mm256_setzero_si256();
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i) {
      const __m128i picks = _mm_loadu_si128(reinterpret_cast<const __m128i*>(order[i]));
      result |= _mm256_shuffle_epi8(inputs[i], _mm256_broadcastsi128_si256(picks));
    }
    return result;
  }
};

}  // namespace jinc::detail
