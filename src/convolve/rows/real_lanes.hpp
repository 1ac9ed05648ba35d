#pragma once

#include "convolve/rows/lanes.hpp"

namespace jinc::detail {

/// Floating-point lanes on an instruction set's `Ops`: its Real and Batch types, `width`,
/// `max_sums`, broadcast, load and store for each element type, min, max and fused_multiply_add.
/// Its integer stores get values in range, and round halves to even.
template <class Ops, bool Fused = false>
struct RealLanes {
  using Middle = typename Ops::Real;
  using Value = typename Ops::Batch;
  using Sum = Value;
  static constexpr int width = Ops::width;
  static constexpr int max_sums = Ops::max_sums;
  static constexpr int pair_words = sizeof(Middle) / 2;

  struct Taps {
    Value first, second;
  };
  struct Finish {
    Value bias, max_value;
  };

  JINC_INLINE static Middle element(const std::uint32_t* words) {
    if constexpr (sizeof(Middle) == 4) {
      return __builtin_bit_cast(Middle, words[0]);
    } else {
      return __builtin_bit_cast(Middle, words[0] | std::uint64_t{words[1]} << 32);
    }
  }
  JINC_INLINE static Value broadcast(const std::uint32_t* words) { return repeat(element(words)); }
  JINC_INLINE static Taps taps(const std::uint32_t* words) {
    return {broadcast(words), broadcast(words + pair_words / 2)};
  }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {broadcast(words), Ops::broadcast(static_cast<Middle>(range.max_value))};
  }

  template <class In>
  JINC_INLINE static Value load(const In* from) {
    return Ops::load(from);
  }
  /// For a value with several uses, which the compiler should not load again for each.
  JINC_INLINE static Value load_once(const Middle* from) {
    if constexpr (requires { Ops::load_once(from); }) {
      return Ops::load_once(from);
    } else {
      return Ops::load(from);
    }
  }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    if constexpr (requires { Ops::fold(a, b); }) {
      return Ops::fold(a, b);
    } else {
      return load(a) + load(b);
    }
  }
  JINC_INLINE static Value add(Value a, Value b) { return a + b; }
  /// The same sum, as a * one + b where that is one instruction: it then runs on the multipliers,
  /// which loops with more additions than products leave idle.
  JINC_INLINE static Value add_aside(Value a, Value b, [[maybe_unused]] Value one) {
    if constexpr (requires { requires Ops::adds_on_multipliers; }) {
      return Ops::fused_multiply_add(a, one, b);
    } else {
      return a + b;
    }
  }
  JINC_INLINE static Value subtract(Value a, Value b) { return a - b; }
  JINC_INLINE static Value multiply(Value a, Value b) { return a * b; }
  JINC_INLINE static Value repeat(Middle value) { return Ops::broadcast(value); }

  JINC_INLINE static void zip(Value& even, Value& odd) requires requires { Ops::zip(even, odd); }
  { Ops::zip(even, odd); }

  JINC_INLINE static Sum zero() { return Ops::broadcast(0); }
  JINC_INLINE static Sum start(const Finish& finish) { return finish.bias; }
  JINC_INLINE static Sum add_product(Sum sum, Value a, const Taps& taps) {
    return multiply_add(a, taps.first, sum);
  }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, const Taps& taps) {
    return multiply_add(b, taps.second, multiply_add(a, taps.first, sum));
  }

  JINC_INLINE static void store(Middle* to, Value value) { Ops::store(to, value); }
  template <class Out>
  JINC_INLINE static void store(Out* to, Sum sum, const Finish& finish) {
    if constexpr (std::is_integral_v<Out>) sum = Ops::min(Ops::max(sum, zero()), finish.max_value);
    Ops::store(to, sum);
  }

 private:
  JINC_INLINE static Value multiply_add(Value a, Value b, Value sum) {
    if constexpr (Fused) {
      return Ops::fused_multiply_add(a, b, sum);
    } else {
      return sum + a * b;
    }
  }
};

}  // namespace jinc::detail
