#pragma once

#include "xsimd_ops.hpp"

namespace jinc::detail {

/// A Value is `Parts` registers. With more than one, loads are whole registers or several at
/// once; only AArch64 has the registers for that.
template <class Isa, class Arch, int Parts>
struct NeonInt16 {
  using Middle = std::int16_t;
  using Words = xsimd::batch<std::int16_t, Arch>;

  using Wide = NeonInt16<Isa, Arch, Parts == 1 ? 1 : 4>;
  static constexpr int width = 8 * Parts;
  static constexpr int max_sums = Parts == 1 ? 4 : 10 / Parts;
  static constexpr int pair_words = 1;

  /// One load brings the taps of two outputs.
  struct Taps {
    int16x4_t lanes;
    bool upper;
  };
  struct Value {
    Words part[Parts];
  };
  struct Sum {
    int32x4_t half[2 * Parts];
  };
  struct Finish {
    int32x4_t bias;
    int32x4_t left_shift;  ///< Puts the result in the high half of each sum.
    Words lift, max_word;
    uint8x16_t max_bytes;
  };

  JINC_INLINE static Taps taps(const std::uint32_t* words, int output = 0, int outputs = 1) {
    if ((output | 1) < outputs)
      return {vreinterpret_s16_u32(vld1_u32(words + (output & ~1))), output % 2 == 1};
#ifdef __aarch64__
    return {vcreate_s16(words[output]), false};
#else
    return {vreinterpret_s16_u32(vld1_dup_u32(words + output)), false};
#endif
  }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {vreinterpretq_s32_u32(vld1q_dup_u32(words)),
            vdupq_n_s32(16 - static_cast<std::int32_t>(words[1])),
            Words(static_cast<Middle>(range.lift)), Words(static_cast<Middle>(range.max_value)),
            vdupq_n_u8(static_cast<std::uint8_t>(range.max_value))};
  }

  template <class In>
  JINC_INLINE static Value load(const In* from) {
#ifdef __aarch64__
    if constexpr (sizeof(In) == 2 && Parts == 4) {
      const int16x8x4_t all = vld1q_s16_x4(reinterpret_cast<const Middle*>(from));
      return {{all.val[0], all.val[1], all.val[2], all.val[3]}};
    }
#endif
    return each([&](auto p) JINC_INLINE_LAMBDA -> Words {
      if constexpr (sizeof(In) == 1) {
        return vreinterpretq_s16_u16(vmovl_u8(bytes<p>(from)));
      } else {
        return Words::load_unaligned(reinterpret_cast<const Middle*>(from) + 8 * p);
      }
    });
  }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    if constexpr (sizeof(In) == 1) {
      return each([&](auto p) JINC_INLINE_LAMBDA -> Words {
        return vreinterpretq_s16_u16(vaddl_u8(bytes<p>(a), bytes<p>(b)));
      });
    } else {
      return add(load(a), load(b));
    }
  }
  JINC_INLINE static Value add(Value a, Value b) {
    return each([&](auto p) JINC_INLINE_LAMBDA { return a.part[p] + b.part[p]; });
  }

  JINC_INLINE static Sum start(const Finish& finish) {
    Sum sum;
    unroll<2 * Parts>([&](auto h) JINC_INLINE_LAMBDA { sum.half[h] = finish.bias; });
    return sum;
  }
  JINC_INLINE static Sum add_product(Sum sum, Value a, Taps taps) {
    return taps.upper ? multiply_add<2>(sum, a, taps.lanes) : multiply_add<0>(sum, a, taps.lanes);
  }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, Taps taps) {
    sum = add_product(sum, a, taps);
    return taps.upper ? multiply_add<3>(sum, b, taps.lanes) : multiply_add<1>(sum, b, taps.lanes);
  }

  JINC_INLINE static void store(Middle* to, Value value) {
#ifdef __aarch64__
    const auto& part = value.part;
    if constexpr (Parts == 2) return vst1q_s16_x2(to, (int16x8x2_t{{part[0], part[1]}}));
    if constexpr (Parts == 4)
      return vst1q_s16_x4(to, (int16x8x4_t{{part[0], part[1], part[2], part[3]}}));
#endif
    unroll<Parts>([&](auto p) JINC_INLINE_LAMBDA { value.part[p].store_unaligned(to + 8 * p); });
  }
  JINC_INLINE static void store(Middle* to, Sum sum, const Finish& finish) {
    store(to, each([&](auto p) JINC_INLINE_LAMBDA { return narrow<p>(sum, finish); }));
  }
  JINC_INLINE static void store(std::uint16_t* to, Sum sum, const Finish& finish) {
    store(reinterpret_cast<Middle*>(to), each([&](auto p) JINC_INLINE_LAMBDA {
            const Words lifted = vqaddq_s16(narrow<p>(sum, finish), finish.lift);
            return xsimd::min(xsimd::max(lifted, Words(Middle{0})), finish.max_word);
          }));
  }
  JINC_INLINE static void store(std::uint8_t* to, Sum sum, const Finish& finish) {
    if constexpr (Parts == 1) {
      vst1_u8(to, vmin_u8(vqmovun_s16(narrow<0>(sum, finish)), vget_low_u8(finish.max_bytes)));
    } else {
      unroll<Parts / 2>([&](auto i) JINC_INLINE_LAMBDA {
        const uint8x16_t both = vcombine_u8(vqmovun_s16(narrow<2 * i>(sum, finish)),
                                            vqmovun_s16(narrow<2 * i + 1>(sum, finish)));
        vst1q_u8(to + 16 * i, vminq_u8(both, finish.max_bytes));
      });
    }
  }

 private:
  template <int Lane>
  JINC_INLINE static Sum multiply_add(Sum sum, Value a, int16x4_t taps) {
    unroll<Parts>([&](auto p) JINC_INLINE_LAMBDA {
      sum.half[2 * p] = vmlal_lane_s16(sum.half[2 * p], vget_low_s16(a.part[p]), taps, Lane);
#ifdef __aarch64__
      sum.half[2 * p + 1] = vmlal_high_lane_s16(sum.half[2 * p + 1], a.part[p], taps, Lane);
#else
      sum.half[2 * p + 1] =
          vmlal_lane_s16(sum.half[2 * p + 1], vget_high_s16(a.part[p]), taps, Lane);
#endif
    });
    return sum;
  }

  template <class Make>
  JINC_INLINE static Value each(const Make& make) {
    Value value;
    unroll<Parts>([&](auto p) JINC_INLINE_LAMBDA { value.part[p] = make(p); });
    return value;
  }

  template <int Part>
  JINC_INLINE static uint8x8_t bytes(const std::uint8_t* from) {
    if constexpr (Parts == 1) return vld1_u8(from);
    const uint8x16_t both = vld1q_u8(from + Part / 2 * 16);
    return Part % 2 == 0 ? vget_low_u8(both) : vget_high_u8(both);
  }

  template <int Part>
  JINC_INLINE static Words narrow(const Sum& sum, const Finish& finish) {
    return vuzpq_s16(vreinterpretq_s16_s32(vqshlq_s32(sum.half[2 * Part], finish.left_shift)),
                     vreinterpretq_s16_s32(vqshlq_s32(sum.half[2 * Part + 1], finish.left_shift)))
        .val[1];
  }
};

}  // namespace jinc::detail
