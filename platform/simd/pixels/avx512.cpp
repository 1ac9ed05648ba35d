#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "jinc/backend.hpp"
#include "pixels/byte_orders.hpp"

namespace jinc::detail {
namespace {

struct PixelIsa {
  using Words = std::uint16_t __attribute__((vector_size(64)));
  using Signed = std::int16_t __attribute__((vector_size(64)));
  using Pairs = std::uint32_t __attribute__((vector_size(64)));
  using Quads = std::uint64_t __attribute__((vector_size(64)));
  static constexpr Backend backend = Backend::avx512;
  static constexpr std::size_t blocks = 4;
  static constexpr bool masks_blocks = true;
  static constexpr bool interleaves_in_memory = false;

  static constexpr Words index = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                  16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31};

  static Words load(const void* from) { return Words(_mm512_loadu_si512(from)); }
  static void store(void* to, Words words) { _mm512_storeu_si512(to, __m512i(words)); }

  template <std::uint16_t Step>
  static Words load_blocks(const void* from) {
    if constexpr (Step > 16) {
      const auto* first = static_cast<const __m128i_u*>(from);
      __m512i all = _mm512_zextsi128_si512(_mm_loadu_si128(first));
      all = _mm512_inserti32x4(all, _mm_loadu_si128(first + Step / 16), 1);
      all = _mm512_inserti32x4(all, _mm_loadu_si128(first + 2 * Step / 16), 2);
      return Words(_mm512_inserti32x4(all, _mm_loadu_si128(first + 3 * Step / 16), 3));
    } else {
      constexpr __mmask32 used = (1U << (Step == 0 ? 8 : 2 * Step)) - 1;
      constexpr std::uint16_t block_words = Step / 2;
      const Words order = index / 8 * block_words + index % 8;
      return Words(_mm512_permutexvar_epi16(__m512i(order), _mm512_maskz_loadu_epi16(used, from)));
    }
  }

  template <std::uint16_t Step>
  static void store_blocks(void* to, Words words) {
    if constexpr (Step > 16) {
      auto* first = static_cast<__m128i_u*>(to);
      _mm_storeu_si128(first, block_of<0>(words));
      _mm_storeu_si128(first + Step / 16, block_of<1>(words));
      _mm_storeu_si128(first + 2 * Step / 16, block_of<2>(words));
      _mm_storeu_si128(first + 3 * Step / 16, block_of<3>(words));
    } else {
      constexpr std::uint16_t block_words = Step / 2;
      const Words order = index / block_words * 8 + index % block_words;
      _mm512_mask_storeu_epi16(to, (1U << 2 * Step) - 1,
                               _mm512_permutexvar_epi16(__m512i(order), __m512i(words)));
    }
  }

  /// With a mask, because GCC 12 warns of the undefined register in the plain form.
  template <int Block>
  static __m128i block_of(Words words) {
    return _mm512_maskz_extracti32x4_epi32(0xF, __m512i(words), Block);
  }

  static Words shuffle(Words words, Words order) {
    return Words(_mm512_shuffle_epi8(__m512i(words), __m512i(order)));
  }

  static Signed rounded_high(Signed a, Signed b) {
    return Signed(_mm512_mulhrs_epi16(__m512i(a), __m512i(b)));
  }

  static Words zip_to_bytes(Signed even, Signed odd) {
    return shuffle(Words(_mm512_packs_epi16(__m512i(even), __m512i(odd))),
                   load_blocks<0>(halves_in_turns));
  }

  template <class T>
  static void unzip(Words& a, Words& b) {
    const Words order = load_blocks<0>(evens_first[sizeof(T) - 1]);
    const Words first = shuffle(a, order);
    const Words second = shuffle(b, order);
    a = pick_quads(first, second, Quads{0, 2, 4, 6, 8, 10, 12, 14});
    b = pick_quads(first, second, Quads{1, 3, 5, 7, 9, 11, 13, 15});
  }

  template <class T>
  static void zip(Words& a, Words& b) {
    const auto even = __m512i(a);
    const auto odd = __m512i(b);
    const auto low =
        Words(sizeof(T) == 1 ? _mm512_unpacklo_epi8(even, odd) : _mm512_unpacklo_epi16(even, odd));
    const auto high =
        Words(sizeof(T) == 1 ? _mm512_unpackhi_epi8(even, odd) : _mm512_unpackhi_epi16(even, odd));
    a = pick_quads(low, high, Quads{0, 1, 8, 9, 2, 3, 10, 11});
    b = pick_quads(low, high, Quads{4, 5, 12, 13, 6, 7, 14, 15});
  }

  static Words pick_quads(Words first, Words second, Quads order) {
    return Words(_mm512_permutex2var_epi64(__m512i(first), __m512i(order), __m512i(second)));
  }
};

}  // namespace
}  // namespace jinc::detail

#include "pixels/rows/instantiate.hpp"
