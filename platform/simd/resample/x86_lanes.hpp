#pragma once

#include <immintrin.h>

#include "resample/rows/float_lanes.hpp"

namespace jinc::detail::resample {

/// Lanes of 256 bits. AVX-512 builds on them, and has the multiply-add in one instruction.
template <class Isa>
struct X86Int16 {
  using Element = std::int16_t;
  static constexpr int width = 16;
  static constexpr int most_terms = 6;
  static constexpr int pair_words = 1;

  // With the lane type of its additions; as __m256i, GCC copies it in every iteration.
  using Window = Vector<std::uint32_t, 8>;
  /// Interleaving works within 128 bits, so `low` has columns 0 to 3 and 8 to 11.
  struct Columns {
    Window low, high;
  };
  struct Rows {
    __m256i low, high;
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) {
    return interleaved(load_step(a), load_step(b));
  }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    return interleaved(_mm256_add_epi16(load_as<__m256i>(a), load_as<__m256i>(c)),
                       _mm256_add_epi16(load_as<__m256i>(b), load_as<__m256i>(d)));
  }
  JINC_INLINE static Columns start(std::uint32_t shift) {
    const Window half = Window{} + (1U << shift >> 1);
    return {half, half};
  }
  JINC_INLINE static Columns add_rows(Columns sums, Rows rows, const std::uint32_t* taps) {
    const __m256i pair = _mm256_set1_epi32(static_cast<int>(*taps));
    return {multiply_add(sums.low, rows.low, pair), multiply_add(sums.high, rows.high, pair)};
  }
  JINC_INLINE static void store_one(Element* to, Columns sums, std::uint32_t shift) {
    const __m256i down = _mm256_set1_epi32(static_cast<int>(shift));
    store_as(to, _mm256_packs_epi32(_mm256_srav_epi32(__m256i(sums.low), down),
                                    _mm256_srav_epi32(__m256i(sums.high), down)));
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, Columns first,
                                    Columns second, const std::uint32_t* shifts) {
    const __m256i down = _mm256_set1_epi32(static_cast<int>(shifts[0]));
    const __m256i up = _mm256_set1_epi32(static_cast<int>(16 - shifts[1]));
    const auto both = [&](Window a, Window b) JINC_INLINE_LAMBDA {
      return _mm256_blend_epi16(_mm256_srlv_epi32(__m256i(a), down),
                                _mm256_sllv_epi32(__m256i(b), up), 0xAA);
    };
    const __m256i low = both(first.low, second.low);
    const __m256i high = both(first.high, second.high);
    store_as(sheet, _mm256_permute2x128_si256(low, high, 0x20));
    store_as(sheet + 8, _mm256_permute2x128_si256(low, high, 0x31));
  }

  /// One output in each 128 bits. Their elements are the same, and loading those into both is free.
  using Pair = Window;
  JINC_INLINE static Pair add_pair(Pair sums, const Element* from, const std::uint32_t* taps) {
    return add_step(sums, _mm256_broadcastsi128_si256(load_as<__m128i>(from)), taps);
  }
  JINC_INLINE static void store_group(Element* to, const Pair (&sums)[group_outputs / 2],
                                      int shift) {
    const Window totals = add_quarters(sums[0], sums[1], sums[2], sums[3]) + (1U << shift >> 1);
    const __m256i rounded = _mm256_srav_epi32(__m256i(totals), _mm256_set1_epi32(shift));
    // The even outputs are in the low half, and the odd ones in the high.
    const __m128i words =
        _mm_packs_epi32(_mm256_castsi256_si128(rounded), _mm256_extracti128_si256(rounded, 1));
    store_as(to, _mm_shuffle_epi8(
                     words, _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15)));
  }

  using Step = __m256i;
  JINC_INLINE static Step load_step(const Element* from) {
    return in_register(load_as<__m256i>(from));
  }
  JINC_INLINE static Window add_step(Window sum, Step step, const std::uint32_t* taps) {
    return multiply_add(sum, step, load_as<__m256i>(taps));
  }
  JINC_INLINE static float total(Window sum) {
    __m128i four = _mm_add_epi32(_mm256_castsi256_si128(__m256i(sum)),
                                 _mm256_extracti128_si256(__m256i(sum), 1));
    four = _mm_add_epi32(four, _mm_shuffle_epi32(four, 0x4E));
    return _mm_cvtss_f32(_mm_cvtepi32_ps(_mm_add_epi32(four, _mm_shuffle_epi32(four, 0xB1))));
  }

 private:
  JINC_INLINE static Rows interleaved(__m256i a, __m256i b) {
    return {_mm256_unpacklo_epi16(a, b), _mm256_unpackhi_epi16(a, b)};
  }

  JINC_INLINE static Window multiply_add(Window sum, __m256i pairs, __m256i taps) {
#ifdef __AVX512VNNI__
    return Window(_mm256_dpwssd_epi32(__m256i(sum), pairs, taps));
#else
    sum += Window(_mm256_madd_epi16(pairs, taps));
    return sum;
#endif
  }

  /// In each 128 bits, the sums of those of a, b, c and d. It is faster than PHADDD.
  JINC_INLINE static Window add_quarters(Window a, Window b, Window c, Window d) {
    const auto pairs = [](Window x, Window y) JINC_INLINE_LAMBDA {
      return _mm256_add_epi32(_mm256_unpacklo_epi32(__m256i(x), __m256i(y)),
                              _mm256_unpackhi_epi32(__m256i(x), __m256i(y)));
    };
    const __m256i ab = pairs(a, b);
    const __m256i cd = pairs(c, d);
    return Window(_mm256_unpacklo_epi64(ab, cd)) + Window(_mm256_unpackhi_epi64(ab, cd));
  }
};

template <class Isa>
struct X86Isa {
  static constexpr int double_width = 4;
  using Int16 = X86Int16<Isa>;
  using Float32 = FloatLanes<Isa, 8, 2>;

  JINC_INLINE static Vector<float, 8> load_twice(const float* from) {
    return _mm256_castsi256_ps(_mm256_broadcastsi128_si256(load_as<__m128i>(from)));
  }
};

}  // namespace jinc::detail::resample
