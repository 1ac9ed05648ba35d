#pragma once

#include "convolve/rows/lanes.hpp"
#include "jinc/detail/resample/stream.hpp"

// The resampler's row code is written against lanes of its own: a struct of static functions for
// one instruction set and one element. An instruction set names them Int16 and Float32.
//
// For the vertical pass, which goes along `width` columns at a time:
//   most_terms                 how many terms' sums fit the registers
//   Rows, load_rows(a, b)      those columns of two rows
//   Columns, start(shift)      their sums for one term, which begin as half of what `shift` drops
//   add_rows(sums, rows, taps) sums + a * first tap + b * second tap, in that order
//   store_two(sheet, ...)      two terms' sums, each shifted right, into their one or two sheets
//   store_one(sheet, ...)      an odd last term's
//   load_folded(a, b, c, d)    the rows a + c and b + d; int16 only
//
// For the horizontal pass of columns first, where two outputs share a window:
//   Pair                       their partial sums, which begin as {}
//   add_pair(sums, from, taps) adds pair_step words of elements, by each output's words of taps
//   add_pairs(sums, froms, taps)  instead, for a whole group, if the lanes have `loads_ahead`
//   store_group(to, sums, shift)  the totals of a group's pairs, rounded and shifted if int16
//
// For that of rows first:
//   Window                     the partial sums of one output and term, which begin as {}
//   Step, load_step(from)      window_step words of elements
//   add_step(sum, step, taps)  adds their products with as many words of taps
//   total(sum)                 as a float
//
// Int16 lanes are exact, so they may order their sums freely. Float lanes all keep one order, which
// is why there is only FloatLanes.
namespace jinc::detail::resample {

// For a loop in which no iteration reads what an earlier one wrote, where GCC cannot see that.
#ifdef __clang__
#define JINC_INDEPENDENT
#else
#define JINC_INDEPENDENT _Pragma("GCC ivdep")
#endif

/// A vector of the compiler's own, which it maps to the registers that the target has.
template <class T, int Count>
struct VectorOf {
  using Type [[gnu::vector_size(sizeof(T) * Count)]] = T;
};
template <class T, int Count>
using Vector = typename VectorOf<T, Count>::Type;

/// Reads from any alignment, and from memory of any type.
template <class V>
JINC_INLINE V load_as(const void* from) {
  V value;
  __builtin_memcpy(&value, from, sizeof value);
  return value;
}

template <class V>
JINC_INLINE void store_as(void* to, V value) {
  __builtin_memcpy(to, &value, sizeof value);
}

/// For a loaded vector with two uses, which GCC would load again for each where an operand can be
/// in memory.
template <class V>
JINC_INLINE V in_register(V value) {
#ifdef __SSE2__
  asm("" : "+v"(value));
#endif
  return value;
}

/// Takes the terms several at a time, which then share their loads: four, or all that are left if
/// those are at most `Most`. Calls body(first term, count) with the count as a compile-time
/// constant.
template <class L, int Most = 4, class Body>
JINC_INLINE void for_each_pass(int rank, const Body& body) {
  for (int k = 0, count = 0; k < rank; k += count) {
    count = rank - k <= Most ? rank - k : 4;
    unroll<Most>([&](auto index) JINC_INLINE_LAMBDA {
      if (count == index + 1) body(k, std::integral_constant<int, index + 1>{});
    });
  }
}

/// Rounds to nearest, halves to even. Requires |value| < 2^22.
template <class Isa>
JINC_INLINE int nearest_integer(float value) {
  // At this magnitude the last bit is worth 1, so the addition rounds.
  constexpr float whole_numbers_only = 0x1.8p23F;
  return __builtin_bit_cast(std::int32_t, value + whole_numbers_only) -
         __builtin_bit_cast(std::int32_t, whole_numbers_only);
}

/// The square root of doubles from 0 up, to about their last bit. The C library's would be needed
/// on a CPU with no instruction for it, and the core links none. `Bits` is as wide as `Real`.
template <class Isa, class Bits = std::uint64_t, class Real>
JINC_INLINE Real root(Real square) {
  // Halving and negating the exponent gives 1 / root within 4%. Newton's steps square that error.
  Real inverse =
      __builtin_bit_cast(Real, 0x5FE6EB50C7B537A9U - (__builtin_bit_cast(Bits, square) >> 1));
  for (int step = 0; step < 4; ++step) inverse *= 1.5 - 0.5 * (square * inverse) * inverse;
  return square * inverse;
}

/// In this order a NaN becomes `low`.
template <class Isa, class T>
JINC_INLINE T clamped(T value, T low, T high) {
  value = value > low ? value : low;
  return value < high ? value : high;
}

}  // namespace jinc::detail::resample
