#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "jinc/backend.hpp"
#include "pixels/byte_orders.hpp"

namespace jinc::detail {
namespace {

struct PixelIsa {
  static constexpr Backend backend = Backend::sse4;
  static constexpr std::size_t blocks = 1;
  static constexpr bool masks_blocks = false;
  static constexpr bool interleaves_in_memory = false;
  using Words = std::uint16_t __attribute__((vector_size(16)));
  using Signed = std::int16_t __attribute__((vector_size(16)));
  using Pairs = std::uint32_t __attribute__((vector_size(16)));
  using Quads = std::uint64_t __attribute__((vector_size(16)));

  static Words load(const void* from) {
    return Words(_mm_loadu_si128(static_cast<const __m128i_u*>(from)));
  }

  static void store(void* to, Words words) {
    _mm_storeu_si128(static_cast<__m128i_u*>(to), __m128i(words));
  }

  template <std::uint16_t Step>
  static Words load_blocks(const void* from) {
    return load(from);
  }

  template <std::uint16_t Step>
  static void store_blocks(void* to, Words words) {
    store(to, words);
  }

  static Words shuffle(Words words, Words order) {
    return Words(_mm_shuffle_epi8(__m128i(words), __m128i(order)));
  }

  static Signed rounded_high(Signed a, Signed b) {
    return Signed(_mm_mulhrs_epi16(__m128i(a), __m128i(b)));
  }

  static Words zip_to_bytes(Signed even, Signed odd) {
    return shuffle(Words(_mm_packs_epi16(__m128i(even), __m128i(odd))), load(halves_in_turns));
  }

  template <class T>
  static void unzip(Words& a, Words& b) {
    const Words order = load(evens_first[sizeof(T) - 1]);
    const auto first = __m128i(shuffle(a, order));
    const auto second = __m128i(shuffle(b, order));
    a = Words(_mm_unpacklo_epi64(first, second));
    b = Words(_mm_unpackhi_epi64(first, second));
  }

  template <class T>
  static void zip(Words& a, Words& b) {
    const auto even = __m128i(a);
    const auto odd = __m128i(b);
    a = Words(sizeof(T) == 1 ? _mm_unpacklo_epi8(even, odd) : _mm_unpacklo_epi16(even, odd));
    b = Words(sizeof(T) == 1 ? _mm_unpackhi_epi8(even, odd) : _mm_unpackhi_epi16(even, odd));
  }
};

}  // namespace
}  // namespace jinc::detail

#include "pixels/rows/instantiate.hpp"
