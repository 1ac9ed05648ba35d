// GCC 12 warns of the undefined pass-through operand inside its own AVX-512 intrinsics.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include "x86/x86_lanes.hpp"

namespace jinc::detail {
namespace {

struct Avx512 {
  using Arch = xsimd::avx512bw;
  static constexpr int max_sums = 10;

  // With the lane type of its additions; as __m512i, GCC copies it in every iteration.
  using Accumulator = std::int32_t __attribute__((vector_size(64)));
  JINC_INLINE static Accumulator accumulator(__m512i bias) { return Accumulator(bias); }
  JINC_INLINE static Accumulator multiply_add(Accumulator sum, __m512i pairs, __m512i taps) {
    return Accumulator(_mm512_dpwssd_epi32(__m512i(sum), pairs, taps));
  }

  JINC_INLINE static __m512i widen(const std::uint8_t* from) {
    return _mm512_cvtepu8_epi16(load_half(from));
  }
  JINC_INLINE static __m512i interleave_low(__m512i a, __m512i b) {
    return _mm512_unpacklo_epi16(a, b);
  }
  JINC_INLINE static __m512i interleave_high(__m512i a, __m512i b) {
    return _mm512_unpackhi_epi16(a, b);
  }
  JINC_INLINE static __m512i saturating_add(__m512i a, __m512i b) {
    return _mm512_adds_epi16(a, b);
  }
  JINC_INLINE static __m512i shift_and_pack(Accumulator low, Accumulator high, __m512i shift) {
    return _mm512_packs_epi32(_mm512_srav_epi32(__m512i(low), shift),
                              _mm512_srav_epi32(__m512i(high), shift));
  }
  JINC_INLINE static __m512i pack_bytes(__m512i a, __m512i b, __m512i max_bytes) {
    const __m512i order = _mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7);
    return _mm512_min_epu8(_mm512_permutexvar_epi64(order, _mm512_packus_epi16(a, b)), max_bytes);
  }
  JINC_INLINE static __m512i load_one_pair(const std::int16_t* from) {
    std::int32_t pair = 0;
    __builtin_memcpy(&pair, from, sizeof pair);
    return _mm512_set1_epi32(pair);
  }
  JINC_INLINE static __m512i shift_in_pair(__m512i pairs, __m512i next) {
    return _mm512_alignr_epi32(next, pairs, 1);
  }
  JINC_INLINE static __m512i shuffle(__m512i bytes, __m128i order) {
    return _mm512_shuffle_epi8(bytes, _mm512_broadcast_i32x4(order));
  }
  JINC_INLINE static void store_low_half(void* to, __m512i bytes) {
    _mm256_storeu_si256(static_cast<__m256i*>(to), _mm512_castsi512_si256(bytes));
  }

  JINC_INLINE static __m512i load_sixteen(const std::uint8_t* from) {
    return _mm512_cvtepu8_epi32(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)));
  }
  JINC_INLINE static __m512i load_sixteen(const std::uint16_t* from) {
    return _mm512_cvtepu16_epi32(load_half(from));
  }
  JINC_INLINE static void store_sixteen(std::uint8_t* to, __m512 value) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to),
                     _mm512_cvtepi32_epi8(_mm512_cvtps_epi32(value)));
  }
  JINC_INLINE static void store_sixteen(std::uint16_t* to, __m512 value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to),
                        _mm512_cvtepi32_epi16(_mm512_cvtps_epi32(value)));
  }
  JINC_INLINE static __m512 fused_multiply_add(__m512 a, __m512 b, __m512 c) {
    return _mm512_fmadd_ps(a, b, c);
  }
  /// Interleaves 8 lanes of each, from lane `first` on.
  JINC_INLINE static __m512 zip(__m512 a, __m512 b, int first) {
    const __m512i order = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    return _mm512_permutex2var_ps(a, _mm512_add_epi32(order, _mm512_set1_epi32(first)), b);
  }
  JINC_INLINE static __m512 to_real(__m512i lanes, float) { return _mm512_cvtepi32_ps(lanes); }
  JINC_INLINE static __m512d to_real(__m256i lanes, double) { return _mm512_cvtepi32_pd(lanes); }
  JINC_INLINE static __m256i to_integers(__m512d value) { return _mm512_cvtpd_epi32(value); }
  JINC_INLINE static __m512d load_as_doubles(const float* from) {
    return _mm512_cvtps_pd(_mm256_loadu_ps(from));
  }
  JINC_INLINE static void store_as_floats(float* to, __m512d value) {
    _mm256_storeu_ps(to, _mm512_cvtpd_ps(value));
  }

 private:
  JINC_INLINE static __m256i load_half(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
  }
};

struct Isa : X86Isa<Avx512> {
  static constexpr Backend backend = Backend::avx512;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
