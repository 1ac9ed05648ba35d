#pragma once

#include <immintrin.h>

#include "convolve/rows/lanes.hpp"

namespace jinc::detail {

/// Three interleaved channels to planes and back, 16 or 32 bytes of each at a time. Compilers do
/// well with 2 and 4 channels, but take several times as long for 3.
template <class P>
struct X86Triples {
#ifdef __AVX2__
  using Bytes = __m256i;
#else
  using Bytes = __m128i;
#endif
  static constexpr int bytes = sizeof(Bytes);

  template <class T>
  JINC_INLINE static void split(const T* from, T* to, std::ptrdiff_t stride) {
    Bytes thirds[3];
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i) thirds[i] = load_third(reinterpret_cast<const __m128i*>(from) + i);
    JINC_UNROLLED
    for (int plane = 0; plane < 3; ++plane) {
      const Bytes samples = gather(thirds, orders<sizeof(T)>.split[plane]);
      __builtin_memcpy(to + plane * stride, &samples, bytes);
    }
  }

  template <class T>
  JINC_INLINE static void merge(const T* from, std::ptrdiff_t stride, T* to) {
    Bytes planes[3];
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i) __builtin_memcpy(&planes[i], from + i * stride, bytes);
    JINC_UNROLLED
    for (int third = 0; third < 3; ++third) {
      store_third(reinterpret_cast<__m128i*>(to) + third,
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

#ifdef __AVX2__
  // Shuffles work within 16 bytes, so the upper half takes the same third of the next 48.
  JINC_INLINE static Bytes load_third(const __m128i* at) { return _mm256_loadu2_m128i(at + 3, at); }
  JINC_INLINE static void store_third(__m128i* at, Bytes all) {
    _mm256_storeu2_m128i(at + 3, at, all);
  }
  JINC_INLINE static Bytes shuffle(Bytes input, __m128i picks) {
    return _mm256_shuffle_epi8(input, _mm256_broadcastsi128_si256(picks));
  }
#else
  JINC_INLINE static Bytes load_third(const __m128i* at) { return _mm_loadu_si128(at); }
  JINC_INLINE static void store_third(__m128i* at, Bytes all) { _mm_storeu_si128(at, all); }
  JINC_INLINE static Bytes shuffle(Bytes input, __m128i picks) {
    return _mm_shuffle_epi8(input, picks);
  }
#endif

  JINC_INLINE static Bytes gather(const Bytes (&inputs)[3], const signed char (&order)[3][16]) {
    Bytes result{};
    JINC_UNROLLED
    for (int i = 0; i < 3; ++i)
      result |= shuffle(inputs[i], _mm_loadu_si128(reinterpret_cast<const __m128i*>(order[i])));
    return result;
  }
};

}  // namespace jinc::detail
