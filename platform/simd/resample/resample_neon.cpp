#include <arm_neon.h>

#include "resample/rows/float_lanes.hpp"

namespace jinc::detail::resample {
namespace {

#ifdef __aarch64__
constexpr int register_sets = 2;
#else
constexpr int register_sets = 1;
#endif

struct NeonInt16 {
  using Element = std::int16_t;
  static constexpr int width = 8 * register_sets;
  static constexpr int most_terms = 2 + 2 * register_sets;
  static constexpr int pair_words = 1;

  using Window = int32x4_t;
  struct Columns {
    int32x4_t quarter[2 * register_sets];
  };
  struct Rows {
    int16x8_t a[register_sets], b[register_sets];
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) {
    Rows rows;
    a = pinned(a);
    b = pinned(b);
    JINC_UNROLLED
    for (int i = 0; i < register_sets; ++i) {
      rows.a[i] = vld1q_s16(a + 8 * i);
      rows.b[i] = vld1q_s16(b + 8 * i);
    }
    return rows;
  }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    Rows rows = load_rows(a, b);
    const Rows mirrored = load_rows(c, d);
    JINC_UNROLLED
    for (int i = 0; i < register_sets; ++i) {
      rows.a[i] = vaddq_s16(rows.a[i], mirrored.a[i]);
      rows.b[i] = vaddq_s16(rows.b[i], mirrored.b[i]);
    }
    return rows;
  }
  JINC_INLINE static Columns start(std::uint32_t shift) {
    Columns sums;
    JINC_UNROLLED
    for (int32x4_t& sum : sums.quarter) sum = vdupq_n_s32(1 << shift >> 1);
    return sums;
  }
  JINC_INLINE static Columns add_rows(Columns sums, const Rows& rows, const std::uint32_t* taps) {
#ifdef __aarch64__
    const int16x4_t pair = vcreate_s16(*taps);
#else
    const int16x4_t pair = vreinterpret_s16_u32(vld1_dup_u32(taps));
#endif
    JINC_UNROLLED
    for (int i = 0; i < register_sets; ++i) {
      add_by_lane<0>(sums.quarter[2 * i], sums.quarter[2 * i + 1], rows.a[i], pair);
      add_by_lane<1>(sums.quarter[2 * i], sums.quarter[2 * i + 1], rows.b[i], pair);
    }
    return sums;
  }
  JINC_INLINE static void store_one(Element* to, const Columns& sums, std::uint32_t shift) {
    const int32x4_t down = vdupq_n_s32(-static_cast<std::int32_t>(shift));
    JINC_UNROLLED
    for (int i = 0; i < register_sets; ++i) {
      vst1q_s16(to + 8 * i, vcombine_s16(vmovn_s32(vshlq_s32(sums.quarter[2 * i], down)),
                                         vmovn_s32(vshlq_s32(sums.quarter[2 * i + 1], down))));
    }
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, const Columns& first,
                                    const Columns& second, const std::uint32_t* shifts) {
    const int32x4_t down = vdupq_n_s32(-static_cast<std::int32_t>(shifts[0]));
    const int32x4_t second_down = vdupq_n_s32(-static_cast<std::int32_t>(shifts[1]));
    JINC_UNROLLED
    for (int i = 0; i < 2 * register_sets; ++i) {
      store_as(sheet + 4 * i, vsliq_n_s32(vshlq_s32(first.quarter[i], down),
                                          vshlq_s32(second.quarter[i], second_down), 16));
    }
  }

  struct Pair {
    Window first, second;
  };
  /// A Cortex-A53 or A55 runs in order, so all loads come first, and no product waits for the last.
  static constexpr bool loads_ahead = true;
  JINC_INLINE static void add_pairs(Pair (&sums)[group_outputs / 2],
                                    const Element* const (&from)[group_outputs / 2],
                                    const std::uint32_t* taps) {
    // ARMv7 has the registers for two pairs at a time.
    constexpr int count = 2 * register_sets;
    JINC_UNROLLED
    for (int first = 0; first < group_outputs / 2; first += count) {
      int16x8_t elements[count];
      int16x8_t weights[2 * count];
      JINC_UNROLLED
      for (int i = 0; i < count; ++i) elements[i] = vld1q_s16(from[first + i]);
      JINC_UNROLLED
      for (int i = 0; i < 2 * count; ++i)
        weights[i] = load_taps(taps + (2 * first + i) * pair_step);
      JINC_UNROLLED
      for (int i = 0; i < 4 * count; ++i) {
        const int output = i % (2 * count);
        Pair& pair = sums[first + output / 2];
        Window& sum = output % 2 == 0 ? pair.first : pair.second;
        sum = i < 2 * count ? add_low(sum, elements[output / 2], weights[output])
                            : add_high(sum, elements[output / 2], weights[output]);
        // Or GCC would put each load and product back beside the one that uses it.
        asm volatile("" : "+w"(sum) : : "memory");
      }
    }
  }
  JINC_INLINE static void store_group(Element* to, const Pair (&sums)[group_outputs / 2],
                                      int shift) {
    const auto four = [&](const Pair& a, const Pair& b) JINC_INLINE_LAMBDA {
      const int32x4_t totals =
          add_neighbours(add_neighbours(a.first, a.second), add_neighbours(b.first, b.second));
      return vqmovn_s32(vrshlq_s32(totals, vdupq_n_s32(-shift)));
    };
    vst1q_s16(to, vcombine_s16(four(sums[0], sums[1]), four(sums[2], sums[3])));
  }

  struct Step {
    int16x8_t low, high;
  };
  JINC_INLINE static Step load_step(const Element* from) {
    return {vld1q_s16(from), vld1q_s16(from + 8)};
  }
  JINC_INLINE static Window add_step(Window sum, const Step& step, const std::uint32_t* taps) {
    return add(add(sum, step.low, taps), step.high, taps + 4);
  }
  JINC_INLINE static float total(Window sum) {
    sum = add_neighbours(sum, sum);
    return vgetq_lane_f32(vcvtq_f32_s32(add_neighbours(sum, sum)), 0);
  }

 private:
  JINC_INLINE static int16x8_t load_taps(const std::uint32_t* taps) {
    return vreinterpretq_s16_u32(vld1q_u32(taps));
  }
  JINC_INLINE static Window add_low(Window sum, int16x8_t elements, int16x8_t weights) {
    return vmlal_s16(sum, vget_low_s16(elements), vget_low_s16(weights));
  }
  JINC_INLINE static Window add_high(Window sum, int16x8_t elements, int16x8_t weights) {
#ifdef __aarch64__
    return vmlal_high_s16(sum, elements, weights);
#else
    return vmlal_s16(sum, vget_high_s16(elements), vget_high_s16(weights));
#endif
  }
  JINC_INLINE static Window add(Window sum, int16x8_t elements, const std::uint32_t* taps) {
    return add_high(add_low(sum, elements, load_taps(taps)), elements, load_taps(taps));
  }

  template <int Lane>
  JINC_INLINE static void add_by_lane(int32x4_t& low, int32x4_t& high, int16x8_t values,
                                      int16x4_t taps) {
    low = vmlal_lane_s16(low, vget_low_s16(values), taps, Lane);
#ifdef __aarch64__
    high = vmlal_high_lane_s16(high, values, taps, Lane);
#else
    high = vmlal_lane_s16(high, vget_high_s16(values), taps, Lane);
#endif
  }

  JINC_INLINE static int32x4_t add_neighbours(int32x4_t a, int32x4_t b) {
#ifdef __aarch64__
    return vpaddq_s32(a, b);
#else
    return vcombine_s32(vpadd_s32(vget_low_s32(a), vget_high_s32(a)),
                        vpadd_s32(vget_low_s32(b), vget_high_s32(b)));
#endif
  }
};

struct Isa {
  static constexpr Backend backend = Backend::neon;
  static constexpr int double_width = 2;
  using Int16 = NeonInt16;
  using Float32 = FloatLanes<Isa, 4, 2 * register_sets>;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
