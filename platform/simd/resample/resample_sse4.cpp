#include <immintrin.h>

#include "resample/rows/float_lanes.hpp"

namespace jinc::detail::resample {
namespace {

struct Sse4Int16 {
  using Element = std::int16_t;
  static constexpr int width = 8;
  static constexpr int most_terms = 6;
  static constexpr int pair_words = 1;

  // With the lane type of its additions; as __m128i, GCC copies it in every iteration.
  using Window = Vector<std::uint32_t, 4>;
  struct Columns {
    Window low, high;
  };
  struct Rows {
    __m128i low, high;
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) {
    return interleaved(load_as<__m128i>(a), load_as<__m128i>(b));
  }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    return interleaved(_mm_add_epi16(load_as<__m128i>(a), load_as<__m128i>(c)),
                       _mm_add_epi16(load_as<__m128i>(b), load_as<__m128i>(d)));
  }
  JINC_INLINE static Columns start(std::uint32_t shift) {
    const Window half = Window{} + (1U << shift >> 1);
    return {half, half};
  }
  JINC_INLINE static Columns add_rows(Columns sums, Rows rows, const std::uint32_t* taps) {
    const __m128i pair = _mm_set1_epi32(static_cast<int>(*taps));
    return {multiply_add(sums.low, rows.low, pair), multiply_add(sums.high, rows.high, pair)};
  }
  JINC_INLINE static void store_one(Element* to, Columns sums, std::uint32_t shift) {
    store_as(to, narrowed(sums.low, sums.high, shift));
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, Columns first,
                                    Columns second, const std::uint32_t* shifts) {
    const auto both = [&](Window a, Window b) JINC_INLINE_LAMBDA {
      return _mm_blend_epi16(__m128i(a >> shifts[0]), __m128i(b << (16 - shifts[1])), 0xAA);
    };
    store_as(sheet, both(first.low, second.low));
    store_as(sheet + 4, both(first.high, second.high));
  }

  struct Pair {
    Window first, second;
  };
  JINC_INLINE static Pair add_pair(Pair sums, const Element* from, const std::uint32_t* taps) {
    const auto elements = load_as<__m128i>(from);
    return {multiply_add(sums.first, elements, load_as<__m128i>(taps)),
            multiply_add(sums.second, elements, load_as<__m128i>(taps + pair_step))};
  }
  JINC_INLINE static void store_group(Element* to, const Pair (&sums)[group_outputs / 2],
                                      int shift) {
    const std::uint32_t half = 1U << shift >> 1;
    store_as(to, narrowed(totals(sums[0], sums[1]) + half, totals(sums[2], sums[3]) + half, shift));
  }

  using Step = Rows;
  JINC_INLINE static Step load_step(const Element* from) {
    return {load_as<__m128i>(from), load_as<__m128i>(from + width)};
  }
  JINC_INLINE static Window add_step(Window sum, Step step, const std::uint32_t* taps) {
    return multiply_add(multiply_add(sum, step.low, load_as<__m128i>(taps)), step.high,
                        load_as<__m128i>(taps + 4));
  }
  JINC_INLINE static float total(Window sum) {
    sum += Window(_mm_shuffle_epi32(__m128i(sum), 0x4E));
    sum += Window(_mm_shuffle_epi32(__m128i(sum), 0xB1));
    return _mm_cvtss_f32(_mm_cvtepi32_ps(__m128i(sum)));
  }

 private:
  JINC_INLINE static Rows interleaved(__m128i a, __m128i b) {
    return {_mm_unpacklo_epi16(a, b), _mm_unpackhi_epi16(a, b)};
  }

  JINC_INLINE static Window multiply_add(Window sum, __m128i pairs, __m128i taps) {
    sum += Window(_mm_madd_epi16(pairs, taps));
    return sum;
  }

  JINC_INLINE static __m128i narrowed(Window low, Window high, std::uint32_t shift) {
    const __m128i count = _mm_cvtsi32_si128(static_cast<int>(shift));
    return _mm_packs_epi32(_mm_sra_epi32(__m128i(low), count), _mm_sra_epi32(__m128i(high), count));
  }

  /// Of four outputs, in their order. It is faster than PHADDD.
  JINC_INLINE static Window totals(Pair a, Pair b) {
    const auto halves = [](Pair pair) JINC_INLINE_LAMBDA {
      return _mm_add_epi32(_mm_unpacklo_epi32(__m128i(pair.first), __m128i(pair.second)),
                           _mm_unpackhi_epi32(__m128i(pair.first), __m128i(pair.second)));
    };
    return Window(_mm_unpacklo_epi64(halves(a), halves(b))) +
           Window(_mm_unpackhi_epi64(halves(a), halves(b)));
  }
};

struct Isa {
  static constexpr Backend backend = Backend::sse4;
  static constexpr int double_width = 2;
  using Int16 = Sse4Int16;
  using Float32 = FloatLanes<Isa, 4, 2>;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
