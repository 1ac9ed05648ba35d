// GCC 12 warns of the undefined pass-through operand inside its own AVX-512 intrinsics.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include "resample/x86_lanes.hpp"

namespace jinc::detail::resample {
namespace {

/// Columns first at the full width. A step of rows first fills only 256 bits, and stays as it is.
struct Avx512Int16 : X86Int16<Avx512Int16> {
  static constexpr int width = 32;

  // With the lane type of its additions; as __m512i, GCC copies it in every iteration.
  using Sums = Vector<std::int32_t, 16>;
  /// Interleaving works within 128 bits, so `low` has the first four of every eight columns.
  struct Columns {
    Sums low, high;
  };
  struct Rows {
    __m512i low, high;
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) {
    return interleaved(in_register(load_as<__m512i>(a)), in_register(load_as<__m512i>(b)));
  }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    return interleaved(_mm512_add_epi16(load_as<__m512i>(a), load_as<__m512i>(c)),
                       _mm512_add_epi16(load_as<__m512i>(b), load_as<__m512i>(d)));
  }
  JINC_INLINE static Columns start(std::uint32_t shift) {
    const Sums half = Sums{} + static_cast<std::int32_t>(1U << shift >> 1);
    return {half, half};
  }
  JINC_INLINE static Columns add_rows(Columns sums, Rows rows, const std::uint32_t* taps) {
    const __m512i pair = _mm512_set1_epi32(static_cast<int>(*taps));
    return {multiply_add(sums.low, rows.low, pair), multiply_add(sums.high, rows.high, pair)};
  }
  JINC_INLINE static void store_one(Element* to, Columns sums, std::uint32_t shift) {
    const __m512i down = _mm512_set1_epi32(static_cast<int>(shift));
    store_as(to, _mm512_packs_epi32(_mm512_srav_epi32(__m512i(sums.low), down),
                                    _mm512_srav_epi32(__m512i(sums.high), down)));
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, Columns first,
                                    Columns second, const std::uint32_t* shifts) {
    const __m512i down = _mm512_set1_epi32(static_cast<int>(shifts[0]));
    const __m512i up = _mm512_set1_epi32(static_cast<int>(16 - shifts[1]));
    const auto both = [&](Sums a, Sums b) JINC_INLINE_LAMBDA {
      return _mm512_mask_blend_epi16(0xAAAAAAAA, _mm512_srlv_epi32(__m512i(a), down),
                                     _mm512_sllv_epi32(__m512i(b), up));
    };
    const __m512i low = both(first.low, second.low);
    const __m512i high = both(first.high, second.high);
    const __m512i front = _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11);
    const __m512i back = _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15);
    store_as(sheet, _mm512_permutex2var_epi64(low, front, high));
    store_as(sheet + 16, _mm512_permutex2var_epi64(low, back, high));
  }

  /// One output in each 128 bits, so a group needs only its first two.
  using Pair = Sums;
  static constexpr bool loads_ahead = true;
  JINC_INLINE static void add_pairs(Pair (&sums)[4], const Element* const (&windows)[4],
                                    const std::uint32_t* taps) {
    JINC_UNROLLED
    for (int half = 0; half < 2; ++half) {
      const __m512i elements =
          _mm512_mask_broadcast_i32x4(_mm512_broadcast_i32x4(load_as<__m128i>(windows[2 * half])),
                                      0xFF00, load_as<__m128i>(windows[2 * half + 1]));
      sums[half] = multiply_add(sums[half], elements, load_as<__m512i>(taps + 16 * half));
    }
  }
  JINC_INLINE static void store_group(Element* to, const Pair (&sums)[4], int shift) {
    // Each output's four parts, at the same place in four quarters.
    const auto parts = [&](int part) JINC_INLINE_LAMBDA {
      const Sums order = Sums{0, 4, 8, 12, 16, 20, 24, 28, 1, 5, 9, 13, 17, 21, 25, 29} + part;
      return _mm512_permutex2var_epi32(__m512i(sums[0]), __m512i(order), __m512i(sums[1]));
    };
    const __m512i halves = _mm512_add_epi32(parts(0), parts(2));
    const Window totals = Window(_mm512_castsi512_si256(halves)) +
                          Window(_mm512_extracti64x4_epi64(halves, 1)) + (1U << shift >> 1);
    store_as(to,
             _mm256_cvtsepi32_epi16(_mm256_srav_epi32(__m256i(totals), _mm256_set1_epi32(shift))));
  }

 private:
  JINC_INLINE static Rows interleaved(__m512i a, __m512i b) {
    return {_mm512_unpacklo_epi16(a, b), _mm512_unpackhi_epi16(a, b)};
  }

  JINC_INLINE static Sums multiply_add(Sums sum, __m512i pairs, __m512i taps) {
    return Sums(_mm512_dpwssd_epi32(__m512i(sum), pairs, taps));
  }
};

struct Isa : X86Isa<Isa> {
  static constexpr Backend backend = Backend::avx512;
  using Int16 = Avx512Int16;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
