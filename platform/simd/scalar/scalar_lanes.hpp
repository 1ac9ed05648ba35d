#pragma once

#include "convolve/rows/real_lanes.hpp"

namespace jinc::detail {

template <class Isa>
struct ScalarInt16 {
  using Middle = std::int16_t;
  using Value = std::int32_t;
  using Sum = std::uint32_t;  // Unsigned, because sums wrap on the way.
  static constexpr int width = 1;
  static constexpr int max_sums = 4;
  static constexpr int pair_words = 1;

  struct Taps {
    std::int16_t first, second;
  };
  struct Finish {
    std::uint32_t bias, shift;
    OutputRange range;
  };

  JINC_INLINE static Taps taps(const std::uint32_t* words) {
    return {static_cast<std::int16_t>(*words), static_cast<std::int16_t>(*words >> 16)};
  }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {words[0], words[1] & 31, range};
  }

  template <class In>
  JINC_INLINE static Value load(const In* from) {
    return *from;
  }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    return *a + *b;
  }
  JINC_INLINE static Value add(Value a, Value b) { return a + b; }

  JINC_INLINE static Sum start(const Finish& finish) { return finish.bias; }
  JINC_INLINE static Sum add_product(Sum sum, Value a, Taps taps) {
    return sum + static_cast<Sum>(a) * static_cast<Sum>(taps.first);
  }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, Taps taps) {
    return add_product(sum, a, taps) + static_cast<Sum>(b) * static_cast<Sum>(taps.second);
  }

  JINC_INLINE static void store(Middle* to, Value value) { *to = static_cast<Middle>(value); }
  template <class Out>
  JINC_INLINE static void store(Out* to, Sum sum, const Finish& finish) {
    Value value = static_cast<Value>(sum) >> finish.shift;
    if constexpr (std::is_unsigned_v<Out>) {
      // Unsigned, because a stored table can make the sum anything.
      if constexpr (sizeof(Out) == 2)
        value = static_cast<Value>(static_cast<Sum>(value) + static_cast<Sum>(finish.range.lift));
      value = value < 0 ? 0 : value > finish.range.max_value ? finish.range.max_value : value;
    }
    *to = static_cast<Out>(value);
  }
};

template <class Isa, class TheReal>
struct ScalarOps {
  using Real = TheReal;
  using Batch = Real;
  static constexpr int width = 1;
  static constexpr int max_sums = 4;

  JINC_INLINE static Real broadcast(Real value) { return value; }
  // In this order a NaN, which the unused part of a row may hold, becomes b.
  JINC_INLINE static Real min(Real a, Real b) { return a < b ? a : b; }
  JINC_INLINE static Real max(Real a, Real b) { return a > b ? a : b; }

  template <class In>
  JINC_INLINE static Real load(const In* from) {
    return static_cast<Real>(*from);
  }
  template <class Out>
  JINC_INLINE static void store(Out* to, Real value) {
    if constexpr (std::is_integral_v<Out>) {
      // At this magnitude the last bit is worth 1, so the addition rounds.
      constexpr Real whole_numbers_only = sizeof(Real) == 4 ? 0x1p23 : 0x1p52;
      using Bits = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;
      *to =
          static_cast<Out>(__builtin_bit_cast(Bits, static_cast<Real>(value + whole_numbers_only)));
    } else {
      *to = static_cast<Out>(value);
    }
  }
};

}  // namespace jinc::detail
