#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>

#include "jinc/detail/run/stream_state.hpp"

// The row code is written against "lanes": a struct of static functions for one instruction set and
// one arithmetic. An instruction set is a struct that names its lanes Int16, Float32, Float64 and
// Fused32, the last of which may fuse multiply and add and so serves float samples only.
//
//   width          samples in a Value
//   max_sums       how many Sums fit the registers
//   Middle         the element of rows between stages
//   Value, Sum     a vector of Middle, and of accumulators
//   Taps           two coefficients, from taps(words)
//   Finish         an output's constants, from finish(words, range)
//   load, fold     a vector of any element as a Value; the sum of two
//   add            of Values
//   start(finish)  a Sum that holds the bias
//   add_products   sum + a * first tap + b * second tap, in that order
//   add_product    sum + a * first tap
//   store          a Value as Middle; a Sum as Middle, or rounded and clamped as samples
//
// Int16 lanes are exact, so they may order their sums freely. The others may not.
namespace jinc::detail {

#define JINC_INLINE [[gnu::always_inline]] inline
#define JINC_INLINE_LAMBDA __attribute__((always_inline))
// For loops over arrays of vectors, which then live in registers. It compiles far faster than
// unroll(), which is for indices that must be constants.
#define JINC_UNROLLED _Pragma("GCC unroll 36")

/// What integer output is clamped to, after `lift` is added.
struct OutputRange {
  int lift = 0;
  int max_value = 0;
};

template <class L>
JINC_INLINE OutputRange output_range(const StreamState& state) {
  return {state.output_lift, state.header.max_value};
}

/// Lanes may name `Wide` ones with a longer Value, for code that keeps few sums.
template <class L>
struct Widened {
  using Type = L;
};
template <class L>
requires requires { typename L::Wide; }
struct Widened<L> {
  using Type = typename L::Wide;
};
template <class L>
using WideLanes = typename Widened<L>::Type;

/// Keeps a pointer in one register, from which neighbouring vectors are constant offsets. Left to
/// itself, GCC computes each vector's address anew and cannot pair the loads.
template <class T>
JINC_INLINE T* pinned(T* pointer) {
  asm("" : "+r"(pointer));
  return pointer;
}

/// Calls body(0) to body(Count - 1), each index a compile-time constant.
template <int Count, class Body>
JINC_INLINE void unroll(const Body& body) {
  [&]<int... Index>(std::integer_sequence<int, Index...>) JINC_INLINE_LAMBDA {
    (body(std::integral_constant<int, Index>{}), ...);
  }
  (std::make_integer_sequence<int, Count>{});
}

/// Stores consecutive sums, two at a time where the lanes can pack two into one register.
template <class L, int Count, class Out, class Sum>
JINC_INLINE void store_run(Out* to, const Sum (&sums)[Count], const typename L::Finish& finish) {
  if constexpr (Count % 2 == 0 && requires { L::store_two(to, sums[0], sums[1], finish); }) {
    JINC_UNROLLED
    for (int i = 0; i < Count / 2; ++i) {
      L::store_two(to + 2 * i * L::width, sums[2 * i], sums[2 * i + 1], finish);
    }
  } else {
    JINC_UNROLLED
    for (int i = 0; i < Count; ++i) L::store(to + i * L::width, sums[i], finish);
  }
}

/// Fetches the same part of the next rows while this part is computed. Otherwise a small kernel
/// alternates between waiting for memory and leaving it idle. Measured on x86 only, so left to it.
template <class L, int Vectors, class T>
JINC_INLINE void prefetch_ahead([[maybe_unused]] const T* to, [[maybe_unused]] Lookahead ahead) {
#ifdef __SSE4_1__
  JINC_UNROLLED
  for (int offset = 0; offset < Vectors * L::width * static_cast<int>(sizeof(T));
       offset += cache_line) {
    const std::uintptr_t at = reinterpret_cast<std::uintptr_t>(to) + offset;
    // NOLINTBEGIN(performance-no-int-to-ptr): these may lie outside any object.
    __builtin_prefetch(reinterpret_cast<const void*>(at + ahead.source), 0, 2);
    __builtin_prefetch(reinterpret_cast<const void*>(at + ahead.destination), 0, 2);
    // NOLINTEND(performance-no-int-to-ptr)
  }
#endif
}

/// Covers [0, length) with runs of `Run` vectors, then single ones, or with `Halve` by way of ever
/// shorter runs. The last vector overlaps its neighbour rather than pass the end, so length is at
/// least one vector.
template <class L, int Run, bool Halve = false, class Body>
JINC_INLINE void for_each_vector(std::ptrdiff_t length, const Body& body, std::ptrdiff_t x = 0) {
  if constexpr (Run > 1) {
    for (; x + Run * L::width <= length; x += Run * L::width) {
      body.template operator()<Run>(x);
    }
    for_each_vector<L, Halve ? Run / 2 : 1, Halve>(length, body, x);
  } else {
    const std::ptrdiff_t last = length - L::width;
    for (; x < length; x += L::width) body.template operator()<1>(x < last ? x : last);
  }
}

/// The same for a length of at least widest_vector. Where a run is short, the last one overlaps
/// instead, which halves the code and redoes a few samples.
template <class L, int Run, class Body>
JINC_INLINE void for_each_run(std::ptrdiff_t length, const Body& body) {
  constexpr int samples = Run * L::width;
  if constexpr (samples <= widest_vector / 2) {
    const std::ptrdiff_t last = length - samples;
    for (std::ptrdiff_t x = 0; x < length; x += samples)
      body.template operator()<Run>(x < last ? x : last);
  } else {
    for_each_vector<L, Run>(length, body);
  }
}

}  // namespace jinc::detail
