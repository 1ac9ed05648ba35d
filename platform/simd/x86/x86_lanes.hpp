#pragma once

#include "x86/x86_triples.hpp"
#include "xsimd_ops.hpp"

namespace jinc::detail {

/// For a loaded value with two uses, which GCC would load again for each.
template <class Batch>
JINC_INLINE auto in_register(Batch value) {
  typename Batch::register_type bits = value;
  asm("" : "+v"(bits));
  return bits;
}

/// Int16 lanes for every vector width, on the primitives `P` that xsimd lacks. Two Values are
/// interleaved so that one instruction takes two taps; packing the sums undoes the interleave.
template <class P>
struct X86Int16 {
  using Middle = std::int16_t;
  using Value = xsimd::batch<std::int16_t, typename P::Arch>;
  using Taps = xsimd::batch<std::int32_t, typename P::Arch>;
  static constexpr int width = Value::size;
  static constexpr int max_sums = P::max_sums;
  static constexpr int pair_words = 1;

  struct Sum {
    typename P::Accumulator low, high;
  };
  /// Its `low` holds the even outputs and its `high` the odd ones.
  struct Slide : Sum {};

  struct Finish {
    Taps bias, shift;
    Value lift, max_word, max_bytes;
  };

  JINC_INLINE static Taps taps(const std::uint32_t* words) {
    return Taps(static_cast<std::int32_t>(*words));
  }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {taps(words), taps(words + 1), Value(static_cast<Middle>(range.lift)),
            Value(static_cast<Middle>(range.max_value)),
            Value(static_cast<Middle>(range.max_value * 0x101))};
  }

  template <class In>
  JINC_INLINE static Value load(const In* from) {
    if constexpr (sizeof(In) == 1) {
      return P::widen(from);
    } else {
      return Value::load_unaligned(reinterpret_cast<const Middle*>(from));
    }
  }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    return load(a) + load(b);
  }
  JINC_INLINE static Value add(Value a, Value b) { return a + b; }

  JINC_INLINE static Sum start(const Finish& finish) {
    return {P::accumulator(finish.bias), P::accumulator(finish.bias)};
  }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, Taps taps) {
    return {P::multiply_add(sum.low, P::interleave_low(a, b), taps),
            P::multiply_add(sum.high, P::interleave_high(a, b), taps)};
  }
  /// The second tap of a last, odd pair is 0.
  JINC_INLINE static Sum add_product(Sum sum, Value a, Taps taps) {
    return add_products(sum, a, a, taps);
  }

  JINC_INLINE static Slide start_slide(const Finish& finish) { return {start(finish)}; }
  JINC_INLINE static Value load_pairs(const Middle* from) { return in_register(load(from)); }
  /// Only AVX-512 shifts across its whole width in one instruction.
  static constexpr bool shifts_pairs = width == 32;
  JINC_INLINE static Value load_one_pair(const Middle* from) { return P::load_one_pair(from); }
  JINC_INLINE static Value shift_in_pair(Value pairs, Value next) {
    return P::shift_in_pair(pairs, next);
  }
  JINC_INLINE static Slide slide(Slide sum, Value pairs, Taps even, Taps odd) {
    return {{P::multiply_add(sum.low, pairs, even), P::multiply_add(sum.high, pairs, odd)}};
  }

  JINC_INLINE static void store(Middle* to, Value value) { value.store_unaligned(to); }
  template <class Out, class AnySum>
  JINC_INLINE static void store(Out* to, AnySum sum, const Finish& finish) {
    Value value = narrow(sum, finish);
    if constexpr (std::is_same_v<AnySum, Slide>) {
      value =
          P::shuffle(value, _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15));
    }
    if constexpr (std::is_same_v<Out, std::uint16_t>) {
      value = P::saturating_add(value, finish.lift);
      value = xsimd::min(xsimd::max(value, Value(Middle{0})), finish.max_word);
    }
    if constexpr (sizeof(Out) == 1) {
      P::store_low_half(to, P::pack_bytes(value, value, finish.max_bytes));
    } else {
      store(reinterpret_cast<Middle*>(to), value);
    }
  }
  template <class AnySum>
  JINC_INLINE static void store_two(std::uint8_t* to, AnySum a, AnySum b, const Finish& finish) {
    Value bytes = P::pack_bytes(narrow(a, finish), narrow(b, finish), finish.max_bytes);
    if constexpr (std::is_same_v<AnySum, Slide>) {
      bytes =
          P::shuffle(bytes, _mm_setr_epi8(0, 4, 1, 5, 2, 6, 3, 7, 8, 12, 9, 13, 10, 14, 11, 15));
    }
    store(reinterpret_cast<Middle*>(to), bytes);
  }

 private:
  JINC_INLINE static Value narrow(Sum sum, const Finish& finish) {
    return P::shift_and_pack(sum.low, sum.high, finish.shift);
  }
};

/// Conversions between samples and 2, 4, 8 or 16 lanes of 32 bits.
template <class P>
struct X86Integers {
  template <int Count, class In>
  JINC_INLINE static auto load(const In* from) {
    constexpr bool bytes = sizeof(In) == 1;
    if constexpr (Count == 16) {
      return P::load_sixteen(from);
    } else {
      const __m128i packed = load_bytes<Count * sizeof(In)>(from);
      if constexpr (Count == 8) {
        return bytes ? _mm256_cvtepu8_epi32(packed) : _mm256_cvtepu16_epi32(packed);
      } else {
        return bytes ? _mm_cvtepu8_epi32(packed) : _mm_cvtepu16_epi32(packed);
      }
    }
  }

  template <int Count, class Out>
  JINC_INLINE static void store(Out* to, __m128i lanes) {
    store_words<Count>(to, _mm_packus_epi32(lanes, lanes));
  }
  template <int Count, class Out>
  JINC_INLINE static void store(Out* to, __m256i lanes) {
    store_words<Count>(
        to, _mm_packus_epi32(_mm256_castsi256_si128(lanes), _mm256_extracti128_si256(lanes, 1)));
  }

 private:
  template <std::size_t Size>
  JINC_INLINE static __m128i load_bytes(const void* from) {
    if constexpr (Size == 16) {
      return _mm_loadu_si128(static_cast<const __m128i*>(from));
    } else if constexpr (Size == 8) {
      return _mm_loadl_epi64(static_cast<const __m128i*>(from));
    } else {
      int bytes = 0;
      __builtin_memcpy(&bytes, from, Size);
      return _mm_cvtsi32_si128(bytes);
    }
  }

  template <int Count, class Out>
  JINC_INLINE static void store_words(Out* to, __m128i words) {
    const __m128i packed = sizeof(Out) == 1 ? _mm_packus_epi16(words, words) : words;
    __builtin_memcpy(to, &packed, Count * sizeof(Out));
  }
};

/// Adds converting loads and stores to xsimd's operations.
template <class P, class Real>
struct X86Ops : XsimdOps<Real, typename P::Arch, 2 * P::max_sums> {
  using Base = XsimdOps<Real, typename P::Arch, 2 * P::max_sums>;
  using Batch = typename Base::Batch;

  template <class In>
  JINC_INLINE static Batch load(const In* from) {
    if constexpr (std::is_same_v<In, Real>) {
      return Base::load(from);
    } else if constexpr (std::is_same_v<In, float>) {
      return P::load_as_doubles(from);
    } else {
      return P::to_real(X86Integers<P>::template load<Base::width>(from), Real{});
    }
  }

  JINC_INLINE static Batch load_once(const Real* from) { return in_register(Base::load(from)); }

  /// Measured with AVX2 only.
  static constexpr bool adds_on_multipliers = sizeof(Batch) == 32;
  JINC_INLINE static Batch fused_multiply_add(Batch a, Batch b, Batch c) {
    return P::fused_multiply_add(a, b, c);
  }

  JINC_INLINE static void zip(Batch& even, Batch& odd) requires(Base::width == 16) {
    const Batch low = P::zip(even, odd, 0);
    odd = P::zip(even, odd, 8);
    even = low;
  }

  template <class Out>
  JINC_INLINE static void store(Out* to, Batch value) {
    if constexpr (std::is_same_v<Out, Real>) {
      Base::store(to, value);
    } else if constexpr (std::is_same_v<Out, float>) {
      P::store_as_floats(to, value);
    } else if constexpr (Base::width == 16) {
      P::store_sixteen(to, value);
    } else {
      X86Integers<P>::template store<Base::width>(
          to, P::to_integers(typename Batch::register_type(value)));
    }
  }
};

template <class P>
struct X86Isa {
  using Triples = X86Triples<P>;
  using Int16 = X86Int16<P>;
  using Float32 = RealLanes<X86Ops<P, float>>;
  using Fused32 = RealLanes<X86Ops<P, float>, true>;
  using Float64 = RealLanes<X86Ops<P, double>>;
};

}  // namespace jinc::detail
