#pragma once

#include "resample/rows/lanes.hpp"

namespace jinc::detail::resample {

template <class Isa>
struct ScalarInt16 {
  using Element = std::int16_t;
  static constexpr int width = 1;
  static constexpr int most_terms = 4;
  static constexpr int pair_words = 1;

  // Unsigned, because sums wrap on the way.
  using Columns = std::uint32_t;
  using Window = std::uint32_t;
  struct Rows {
    std::int16_t a, b;
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) { return {*a, *b}; }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    return {static_cast<Element>(*a + *c), static_cast<Element>(*b + *d)};
  }
  JINC_INLINE static Columns start(std::uint32_t shift) { return 1U << shift >> 1; }
  JINC_INLINE static Columns add_rows(Columns sum, Rows rows, const std::uint32_t* taps) {
    return sum + product(rows.a, *taps) + product(rows.b, *taps >> 16);
  }
  JINC_INLINE static void store_one(Element* to, Columns sum, std::uint32_t shift) {
    *to = static_cast<Element>(sum >> shift);
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, Columns first,
                                    Columns second, const std::uint32_t* shifts) {
    store_one(reinterpret_cast<Element*>(sheet), first, shifts[0]);
    store_one(reinterpret_cast<Element*>(sheet) + 1, second, shifts[1]);
  }

  struct Pair {
    Window first, second;
  };
  JINC_INLINE static Pair add_pair(Pair sums, const Element* from, const std::uint32_t* taps) {
    JINC_UNROLLED
    for (int i = 0; i < pair_step; ++i) {
      sums = {add_word(sums.first, from + 2 * i, taps[i]),
              add_word(sums.second, from + 2 * i, taps[pair_step + i])};
    }
    return sums;
  }
  JINC_INLINE static void store_group(Element* to, const Pair (&sums)[group_outputs / 2],
                                      int shift) {
    const auto rounded = [&](Window sum) JINC_INLINE_LAMBDA {
      const std::int32_t level = static_cast<std::int32_t>(sum + (1U << shift >> 1)) >> shift;
      return static_cast<Element>(clamped<Isa, std::int32_t>(level, -32768, 32767));
    };
    JINC_UNROLLED
    for (const Pair& pair : sums) {
      *to++ = rounded(pair.first);
      *to++ = rounded(pair.second);
    }
  }

  /// There are too few registers to hold a step, so it is read where it is used.
  using Step = const Element*;
  JINC_INLINE static Step load_step(const Element* from) { return from; }
  JINC_INLINE static Window add_step(Window sum, Step step, const std::uint32_t* taps) {
    JINC_UNROLLED
    for (int i = 0; i < window_step; ++i) sum = add_word(sum, step + 2 * i, taps[i]);
    return sum;
  }
  JINC_INLINE static float total(Window sum) {
    return static_cast<float>(static_cast<std::int32_t>(sum));
  }

 private:
  JINC_INLINE static std::uint32_t product(Element value, std::uint32_t tap) {
    return static_cast<std::uint32_t>(value * static_cast<Element>(tap));
  }

  JINC_INLINE static Window add_word(Window sum, const Element* two, std::uint32_t taps) {
#if defined(__ARM_FEATURE_SIMD32) && !defined(__ARM_BIG_ENDIAN)
    // Both products in one instruction.
    asm("smlad %0, %1, %2, %0" : "+r"(sum) : "r"(load_as<std::uint32_t>(two)), "r"(taps));
    return sum;
#else
    return sum + product(two[0], taps) + product(two[1], taps >> 16);
#endif
  }
};

}  // namespace jinc::detail::resample
