#include "scalar/scalar_lanes.hpp"

// The DSP instructions of Cortex-M4, M7 and M33, and of ARMv6, work on the two halves of an
// ordinary register. They are written as assembly because the intrinsics cannot rotate an operand.
// Where it is volatile, GCC keeps it in order, and then needs no more registers than there are.
namespace jinc::detail {
namespace {

struct DspInt16 {
  using Middle = std::int16_t;
  using Two = std::uint32_t;  ///< Two Middles, the first in the low half.
  using Taps = const std::uint32_t*;
  static constexpr int width = 4;
  static constexpr int max_sums = 1;
  static constexpr int pair_words = 1;

  struct Value {
    Two front, back;
  };
  struct Sum {
    std::int32_t of[width];
  };
  struct Finish {
    std::int32_t bias, shift, lift;
    Two max_values;
  };

  /// There are too few registers to hold taps, so they are read where they are used.
  JINC_INLINE static Taps taps(const std::uint32_t* words) { return words; }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {static_cast<std::int32_t>(words[0]), static_cast<std::int32_t>(words[1] & 31),
            range.lift, static_cast<Two>(range.max_value) * 0x10001};
  }

  template <class In>
  JINC_INLINE static Value load(const In* from) {
    if constexpr (sizeof(In) == 1) {
      return in_order(widened(word_at(from)));
    } else {
      return {word_at(from), word_at(from + 2)};
    }
  }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    if constexpr (sizeof(In) == 1) {
      Apart sums = widened(word_at(a));
      const std::uint32_t bytes = word_at(b);
      asm("uxtab16 %0, %0, %1" : "+r"(sums.even) : "r"(bytes));
      asm("uxtab16 %0, %0, %1, ror #8" : "+r"(sums.odd) : "r"(bytes));
      return in_order(sums);
    } else {
      return add(load(a), load(b));
    }
  }
  JINC_INLINE static Value add(Value a, Value b) {
    asm volatile("sadd16 %0, %0, %1" : "+r"(a.front) : "r"(b.front));
    asm volatile("sadd16 %0, %0, %1" : "+r"(a.back) : "r"(b.back));
    return a;
  }

  JINC_INLINE static Sum start(const Finish& finish) {
    return {{finish.bias, finish.bias, finish.bias, finish.bias}};
  }
  JINC_INLINE static Sum add_product(Sum sum, Value a, Taps taps) { return add_low(sum, a, *taps); }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, Taps taps) {
    const Two both = *taps;
    return add_high(add_low(sum, a, both), b, both);
  }

  using Slide = Sum;
  static constexpr int longest_slide = 6;
  JINC_INLINE static Slide start_slide(const Finish& finish) { return start(finish); }
  JINC_INLINE static Value load_pairs(const Middle* from) { return load(from); }
  JINC_INLINE static Two load_one_pair(const Middle* from) { return word_at(from); }
  JINC_INLINE static Value shift_in_pair(Value pairs, Two next) { return {pairs.back, next}; }
  JINC_INLINE static Slide slide(Slide sum, Value pairs, const SlideTaps& taps) {
    asm volatile(
        "smlad %0, %4, %6, %0\n\tsmlad %1, %4, %7, %1\n\t"
        "smlad %2, %5, %6, %2\n\tsmlad %3, %5, %7, %3"
        : "+&r"(sum.of[0]), "+&r"(sum.of[1]), "+&r"(sum.of[2]), "+&r"(sum.of[3])
        : "r"(pairs.front), "r"(pairs.back), "r"(taps.even), "r"(taps.odd));
    return sum;
  }

  JINC_INLINE static void store(Middle* to, Value value) {
    // Only whole vectors of a tile's lines are stored so, and those are aligned.
    __builtin_memcpy(__builtin_assume_aligned(to, 8), &value, sizeof value);
  }
  template <class Out>
  JINC_INLINE static void store(Out* to, Sum sum, const Finish& finish) {
    const auto two = [&](int first, int second) JINC_INLINE_LAMBDA {
      const Two both =
          packed(level<Out>(sum.of[first], finish), level<Out>(sum.of[second], finish));
      return std::is_unsigned_v<Out> ? at_most(both, finish.max_values) : both;
    };
    if constexpr (sizeof(Out) == 1) {
      store_word(to, two(0, 2) | two(1, 3) << 8);
    } else {
      store_word(to, two(0, 1));
      store_word(to + 2, two(2, 3));
    }
  }

 private:
  /// Four bytes widen to their even and their odd ones.
  struct Apart {
    Two even, odd;
  };

  /// Volatile, or GCC would keep a word that is used again later on the stack, which costs more
  /// than loading it twice.
  JINC_INLINE static std::uint32_t word_at(const void* from) {
    using Unaligned [[gnu::aligned(1), gnu::may_alias]] = std::uint32_t;
    return *static_cast<const volatile Unaligned*>(from);
  }
  JINC_INLINE static void store_word(void* to, std::uint32_t word) {
    __builtin_memcpy(to, &word, sizeof word);
  }

  JINC_INLINE static Sum add_low(Sum sum, Value a, Two taps) {
    asm volatile("smlabb %0, %1, %2, %0" : "+r"(sum.of[0]) : "r"(a.front), "r"(taps));
    asm volatile("smlatb %0, %1, %2, %0" : "+r"(sum.of[1]) : "r"(a.front), "r"(taps));
    asm volatile("smlabb %0, %1, %2, %0" : "+r"(sum.of[2]) : "r"(a.back), "r"(taps));
    asm volatile("smlatb %0, %1, %2, %0" : "+r"(sum.of[3]) : "r"(a.back), "r"(taps));
    return sum;
  }
  JINC_INLINE static Sum add_high(Sum sum, Value a, Two taps) {
    asm volatile("smlabt %0, %1, %2, %0" : "+r"(sum.of[0]) : "r"(a.front), "r"(taps));
    asm volatile("smlatt %0, %1, %2, %0" : "+r"(sum.of[1]) : "r"(a.front), "r"(taps));
    asm volatile("smlabt %0, %1, %2, %0" : "+r"(sum.of[2]) : "r"(a.back), "r"(taps));
    asm volatile("smlatt %0, %1, %2, %0" : "+r"(sum.of[3]) : "r"(a.back), "r"(taps));
    return sum;
  }

  JINC_INLINE static Apart widened(std::uint32_t bytes) {
    Apart apart{};
    asm("uxtb16 %0, %1" : "=r"(apart.even) : "r"(bytes));
    asm("uxtb16 %0, %1, ror #8" : "=r"(apart.odd) : "r"(bytes));
    return apart;
  }
  JINC_INLINE static Two packed(std::uint32_t first, std::uint32_t second) {
    Two both = 0;
    asm("pkhbt %0, %1, %2, lsl #16" : "=r"(both) : "r"(first), "r"(second));
    return both;
  }
  JINC_INLINE static Value in_order(Apart apart) {
    Two back = 0;
    asm("pkhtb %0, %1, %2, asr #16" : "=r"(back) : "r"(apart.odd), "r"(apart.even));
    return {packed(apart.even, apart.odd), back};
  }

  template <class Out>
  JINC_INLINE static std::uint32_t level(std::int32_t sum, const Finish& finish) {
    // Unsigned, because a stored table can make the sum anything.
    auto value = static_cast<std::uint32_t>(sum >> finish.shift);
    if constexpr (std::is_same_v<Out, std::uint16_t>) value += static_cast<Two>(finish.lift);
    if constexpr (std::is_unsigned_v<Out>) asm("usat %0, #15, %0" : "+r"(value));
    return value;
  }
  JINC_INLINE static Two at_most(Two values, Two limits) {
    Two excess = 0;
    asm("uqsub16 %0, %1, %2" : "=r"(excess) : "r"(values), "r"(limits));
    return values - excess;
  }
};

/// Only the Int16 lanes are instantiated; see routine_owner().
struct Isa {
  static constexpr Backend backend = Backend::dsp;
  using Int16 = DspInt16;
  using Float32 = RealLanes<ScalarOps<Isa, float>>;
  using Fused32 = Float32;
  using Float64 = RealLanes<ScalarOps<Isa, double>>;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
