#include <arm_mve.h>

#include "scalar/scalar_lanes.hpp"

// xsimd has no Helium, so these lanes are on the compiler's own vector types.
namespace jinc::detail {
namespace {

/// Helium widens the even or the odd lanes of a vector, and narrows back into them.
struct HeliumInt16 {
  using Middle = std::int16_t;
  using Value = int16x8_t;
  using Taps = const std::int16_t*;
  static constexpr int width = 8;
  static constexpr int max_sums = 2;
  static constexpr int pair_words = 1;

  struct Sum {
    int32x4_t even, odd;
  };
  struct Finish {
    std::int32_t bias, left_shift;
    Middle lift, max_value;
  };

  /// Multiplication takes a scalar operand, which is loaded where it is used.
  JINC_INLINE static Taps taps(const std::uint32_t* words) { return reinterpret_cast<Taps>(words); }
  JINC_INLINE static Finish finish(const std::uint32_t* words, OutputRange range) {
    return {static_cast<std::int32_t>(words[0]), -static_cast<std::int32_t>(words[1]),
            static_cast<Middle>(range.lift), static_cast<Middle>(range.max_value)};
  }

  JINC_INLINE static Value load(const std::uint8_t* from) {
    return vreinterpretq_s16_u16(vldrbq_u16(from));
  }
  JINC_INLINE static Value load(const std::uint16_t* from) {
    return vreinterpretq_s16_u16(vldrhq_u16(from));
  }
  JINC_INLINE static Value load(const Middle* from) { return vldrhq_s16(from); }
  template <class In>
  JINC_INLINE static Value fold(const In* a, const In* b) {
    return add(load(a), load(b));
  }
  JINC_INLINE static Value add(Value a, Value b) { return vaddq_s16(a, b); }

  JINC_INLINE static Sum start(const Finish& finish) {
    return {vdupq_n_s32(finish.bias), vdupq_n_s32(finish.bias)};
  }
  JINC_INLINE static Sum add_product(Sum sum, Value a, Taps taps) {
    Middle tap = 0;
    __builtin_memcpy(&tap, taps, sizeof tap);
    return {vmlaq_n_s32(sum.even, vmovlbq_s16(a), tap), vmlaq_n_s32(sum.odd, vmovltq_s16(a), tap)};
  }
  JINC_INLINE static Sum add_products(Sum sum, Value a, Value b, Taps taps) {
    return add_product(add_product(sum, a, taps), b, taps + 1);
  }

  JINC_INLINE static void store(Middle* to, Value value) { vstrhq_s16(to, value); }
  template <class Out>
  JINC_INLINE static void store(Out* to, Sum sum, const Finish& finish) {
    const int32x4_t even = vshlq_r_s32(sum.even, finish.left_shift);
    Value value = vqmovnbq_s32(vreinterpretq_s16_s32(even), even);
    value = vqmovntq_s32(value, vshlq_r_s32(sum.odd, finish.left_shift));
    if constexpr (std::is_same_v<Out, std::uint16_t>) value = vqaddq_n_s16(value, finish.lift);
    if constexpr (std::is_unsigned_v<Out>) {
      value = vminq_s16(vmaxq_s16(value, vdupq_n_s16(0)), vdupq_n_s16(finish.max_value));
    }
    if constexpr (sizeof(Out) == 1) {
      vstrbq_s16(reinterpret_cast<std::int8_t*>(to), value);
    } else {
      store(reinterpret_cast<Middle*>(to), value);
    }
  }
};

#if __ARM_FEATURE_MVE & 2
struct FloatOps {
  using Real = float;
  using Batch = float32x4_t;
  static constexpr int width = 4;
  static constexpr int max_sums = 2;

  JINC_INLINE static Batch broadcast(float value) { return vdupq_n_f32(value); }
  JINC_INLINE static Batch min(Batch a, Batch b) { return vminnmq_f32(a, b); }
  JINC_INLINE static Batch max(Batch a, Batch b) { return vmaxnmq_f32(a, b); }
  JINC_INLINE static Batch load(const float* from) { return vldrwq_f32(from); }
  JINC_INLINE static Batch load(const std::uint8_t* from) {
    return vcvtq_f32_u32(vldrbq_u32(from));
  }
  JINC_INLINE static Batch load(const std::uint16_t* from) {
    return vcvtq_f32_u32(vldrhq_u32(from));
  }
  JINC_INLINE static void store(float* to, Batch value) { vstrwq_f32(to, value); }
  JINC_INLINE static void store(std::uint8_t* to, Batch value) {
    vstrbq_u32(to, vcvtnq_u32_f32(value));
  }
  JINC_INLINE static void store(std::uint16_t* to, Batch value) {
    vstrhq_u32(to, vcvtnq_u32_f32(value));
  }
};
#else
using FloatOps = ScalarOps<HeliumInt16, float>;
#endif

struct Isa {
  static constexpr Backend backend = Backend::helium;
  using Int16 = HeliumInt16;
  using Float32 = RealLanes<FloatOps>;
  using Fused32 = Float32;
  using Float64 = RealLanes<ScalarOps<Isa, double>>;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
