#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "jinc/backend.hpp"
#include "pixels/byte_orders.hpp"

namespace jinc::detail {
namespace {

struct PixelIsa {
  static constexpr Backend backend = Backend::avx2;
  static constexpr std::size_t blocks = 2;
  static constexpr bool masks_blocks = false;
  static constexpr bool interleaves_in_memory = false;
  using Words = std::uint16_t __attribute__((vector_size(32)));
  using Signed = std::int16_t __attribute__((vector_size(32)));
  using Pairs = std::uint32_t __attribute__((vector_size(32)));
  using Quads = std::uint64_t __attribute__((vector_size(32)));

  static Words load(const void* from) {
    return Words(_mm256_loadu_si256(static_cast<const __m256i_u*>(from)));
  }

  static void store(void* to, Words words) {
    _mm256_storeu_si256(static_cast<__m256i_u*>(to), __m256i(words));
  }

  template <std::uint16_t Step>
  static Words load_blocks(const void* from) {
    const void* second = static_cast<const std::uint8_t*>(from) + Step;
    return Words(_mm256_set_m128i(_mm_loadu_si128(static_cast<const __m128i_u*>(second)),
                                  _mm_loadu_si128(static_cast<const __m128i_u*>(from))));
  }

  template <std::uint16_t Step>
  static void store_blocks(void* to, Words words) {
    void* second = static_cast<std::uint8_t*>(to) + Step;
    _mm_storeu_si128(static_cast<__m128i_u*>(to), _mm256_castsi256_si128(__m256i(words)));
    _mm_storeu_si128(static_cast<__m128i_u*>(second), _mm256_extracti128_si256(__m256i(words), 1));
  }

  static Words shuffle(Words words, Words order) {
    return Words(_mm256_shuffle_epi8(__m256i(words), __m256i(order)));
  }

  static Signed rounded_high(Signed a, Signed b) {
    return Signed(_mm256_mulhrs_epi16(__m256i(a), __m256i(b)));
  }

  static Words zip_to_bytes(Signed even, Signed odd) {
    return shuffle(Words(_mm256_packs_epi16(__m256i(even), __m256i(odd))),
                   load_blocks<0>(halves_in_turns));
  }

  template <class T>
  static void unzip(Words& a, Words& b) {
    const Words order = load_blocks<0>(evens_first[sizeof(T) - 1]);
    const auto first = __m256i(shuffle(a, order));
    const auto second = __m256i(shuffle(b, order));
    a = Words(swap_middle_quads(_mm256_unpacklo_epi64(first, second)));
    b = Words(swap_middle_quads(_mm256_unpackhi_epi64(first, second)));
  }

  template <class T>
  static void zip(Words& a, Words& b) {
    const __m256i even = swap_middle_quads(__m256i(a));
    const __m256i odd = swap_middle_quads(__m256i(b));
    a = Words(sizeof(T) == 1 ? _mm256_unpacklo_epi8(even, odd) : _mm256_unpacklo_epi16(even, odd));
    b = Words(sizeof(T) == 1 ? _mm256_unpackhi_epi8(even, odd) : _mm256_unpackhi_epi16(even, odd));
  }

  /// Makes up for the unpack instructions working within each block.
  static __m256i swap_middle_quads(__m256i x) { return _mm256_permute4x64_epi64(x, 0b11'01'10'00); }
};

}  // namespace
}  // namespace jinc::detail

#include "pixels/rows/instantiate.hpp"
