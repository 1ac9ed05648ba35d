#include "x86/x86_lanes.hpp"

namespace jinc::detail {
namespace {

struct Avx2 {
  using Arch = xsimd::fma3<xsimd::avx2>;
  static constexpr int max_sums = 5;

  // With the lane type of its additions; as __m256i, GCC copies it in every iteration.
  using Accumulator = std::uint32_t __attribute__((vector_size(32)));
  JINC_INLINE static Accumulator accumulator(__m256i bias) { return Accumulator(bias); }
  JINC_INLINE static Accumulator multiply_add(Accumulator sum, __m256i pairs, __m256i taps) {
    sum += Accumulator(_mm256_madd_epi16(pairs, taps));
    return sum;
  }

  JINC_INLINE static __m256i widen(const std::uint8_t* from) {
    return _mm256_cvtepu8_epi16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)));
  }
  JINC_INLINE static __m256i interleave_low(__m256i a, __m256i b) {
    return _mm256_unpacklo_epi16(a, b);
  }
  JINC_INLINE static __m256i interleave_high(__m256i a, __m256i b) {
    return _mm256_unpackhi_epi16(a, b);
  }
  JINC_INLINE static __m256i saturating_add(__m256i a, __m256i b) {
    return _mm256_adds_epi16(a, b);
  }
  JINC_INLINE static __m256i shift_and_pack(Accumulator low, Accumulator high, __m256i shift) {
    return _mm256_packs_epi32(_mm256_srav_epi32(__m256i(low), shift),
                              _mm256_srav_epi32(__m256i(high), shift));
  }
  JINC_INLINE static __m256i pack_bytes(__m256i a, __m256i b, __m256i max_bytes) {
    return _mm256_min_epu8(_mm256_permute4x64_epi64(_mm256_packus_epi16(a, b), 0xD8), max_bytes);
  }
  JINC_INLINE static __m256i shuffle(__m256i bytes, __m128i order) {
    return _mm256_shuffle_epi8(bytes, _mm256_broadcastsi128_si256(order));
  }
  JINC_INLINE static void store_low_half(std::uint8_t* to, __m256i bytes) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm256_castsi256_si128(bytes));
  }

  JINC_INLINE static __m256 fused_multiply_add(__m256 a, __m256 b, __m256 c) {
    return _mm256_fmadd_ps(a, b, c);
  }
  JINC_INLINE static __m256d fused_multiply_add(__m256d a, __m256d b, __m256d c) {
    return _mm256_fmadd_pd(a, b, c);
  }
  JINC_INLINE static __m256 to_real(__m256i lanes, float) { return _mm256_cvtepi32_ps(lanes); }
  JINC_INLINE static __m256d to_real(__m128i lanes, double) { return _mm256_cvtepi32_pd(lanes); }
  JINC_INLINE static __m256i to_integers(__m256 value) { return _mm256_cvtps_epi32(value); }
  JINC_INLINE static __m128i to_integers(__m256d value) { return _mm256_cvtpd_epi32(value); }
  JINC_INLINE static __m256d load_as_doubles(const float* from) {
    return _mm256_cvtps_pd(_mm_loadu_ps(from));
  }
  JINC_INLINE static void store_as_floats(float* to, __m256d value) {
    _mm_storeu_ps(to, _mm256_cvtpd_ps(value));
  }
};

struct Isa : X86Isa<Avx2> {
  static constexpr Backend backend = Backend::avx2;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
