#include "x86/x86_lanes.hpp"

namespace jinc::detail {
namespace {

struct Sse4 {
  using Arch = xsimd::sse4_1;
  static constexpr int max_sums = 5;

  // With the lane type of its additions; as __m128i, GCC copies it in every iteration.
  using Accumulator = std::uint32_t __attribute__((vector_size(16)));
  JINC_INLINE static Accumulator accumulator(__m128i bias) { return Accumulator(bias); }
  JINC_INLINE static Accumulator multiply_add(Accumulator sum, __m128i pairs, __m128i taps) {
    sum += Accumulator(_mm_madd_epi16(pairs, taps));
    return sum;
  }

  JINC_INLINE static __m128i widen(const std::uint8_t* from) {
    return _mm_cvtepu8_epi16(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(from)));
  }
  JINC_INLINE static __m128i interleave_low(__m128i a, __m128i b) {
    return _mm_unpacklo_epi16(a, b);
  }
  JINC_INLINE static __m128i interleave_high(__m128i a, __m128i b) {
    return _mm_unpackhi_epi16(a, b);
  }
  JINC_INLINE static __m128i saturating_add(__m128i a, __m128i b) { return _mm_adds_epi16(a, b); }
  JINC_INLINE static __m128i shift_and_pack(Accumulator low, Accumulator high, __m128i shift) {
    // The instruction takes one count, of 64 bits.
    const __m128i count = _mm_srli_epi64(shift, 32);
    return _mm_packs_epi32(_mm_sra_epi32(__m128i(low), count), _mm_sra_epi32(__m128i(high), count));
  }
  JINC_INLINE static __m128i pack_bytes(__m128i a, __m128i b, __m128i max_bytes) {
    return _mm_min_epu8(_mm_packus_epi16(a, b), max_bytes);
  }
  JINC_INLINE static __m128i shuffle(__m128i bytes, __m128i order) {
    return _mm_shuffle_epi8(bytes, order);
  }
  JINC_INLINE static void store_low_half(std::uint8_t* to, __m128i bytes) {
    _mm_storel_epi64(reinterpret_cast<__m128i*>(to), bytes);
  }

  JINC_INLINE static __m128 to_real(__m128i lanes, float) { return _mm_cvtepi32_ps(lanes); }
  JINC_INLINE static __m128d to_real(__m128i lanes, double) { return _mm_cvtepi32_pd(lanes); }
  JINC_INLINE static __m128i to_integers(__m128 value) { return _mm_cvtps_epi32(value); }
  JINC_INLINE static __m128i to_integers(__m128d value) { return _mm_cvtpd_epi32(value); }
  JINC_INLINE static __m128d load_as_doubles(const float* from) {
    return _mm_cvtps_pd(_mm_castsi128_ps(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(from))));
  }
  JINC_INLINE static void store_as_floats(float* to, __m128d value) {
    _mm_storel_epi64(reinterpret_cast<__m128i*>(to), _mm_castps_si128(_mm_cvtpd_ps(value)));
  }
};

struct Isa : X86Isa<Sse4> {
  static constexpr Backend backend = Backend::sse4;
  using Fused32 = Float32;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
