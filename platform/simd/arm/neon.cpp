#include "arm/neon_int16.hpp"
#include "scalar/scalar_lanes.hpp"

namespace jinc::detail {
namespace {

#ifdef __aarch64__
using Arch = xsimd::neon64;
constexpr int register_sets = 2;
#else
using Arch = xsimd::neon;
constexpr int register_sets = 1;
#endif

/// Up to 8 bytes, from any alignment.
template <std::size_t Size>
JINC_INLINE uint8x8_t load_bytes(const void* from) {
  std::uint64_t bytes = 0;
  __builtin_memcpy(&bytes, from, Size);
  return vcreate_u8(bytes);
}

template <int Count, class In>
JINC_INLINE uint16x4_t load_words(const In* from) {
  if constexpr (sizeof(In) == 1) {
    return vget_low_u16(vmovl_u8(load_bytes<Count>(from)));
  } else if constexpr (Count == 4) {
    return vld1_u16(from);
  } else {
    return vreinterpret_u16_u8(load_bytes<2 * Count>(from));
  }
}

template <int Count, class Out>
JINC_INLINE void store_words(Out* to, uint16x4_t words) {
  const uint8x8_t bytes =
      sizeof(Out) == 1 ? vmovn_u16(vcombine_u16(words, words)) : vreinterpret_u8_u16(words);
  __builtin_memcpy(to, &bytes, Count * sizeof(Out));
}

struct FloatOps : XsimdOps<float, Arch, 8 * register_sets> {
  using XsimdOps::load;
  using XsimdOps::store;

  template <std::integral In>
  JINC_INLINE static Batch load(const In* from) {
    return vcvtq_f32_u32(vmovl_u16(load_words<4>(from)));
  }
  template <std::integral In>
  JINC_INLINE static Batch fold(const In* a, const In* b) {
    return vcvtq_f32_u32(vaddl_u16(load_words<4>(a), load_words<4>(b)));
  }
  JINC_INLINE static Batch fused_multiply_add(Batch a, Batch b, Batch c) {
#ifdef __ARM_FEATURE_FMA
    return vfmaq_f32(c, a, b);
#else
    return vmlaq_f32(c, a, b);
#endif
  }
  /// ARMv7 converts towards zero only. Adding 2^23 rounds, and leaves the integer in the low bits.
  template <std::integral Out>
  JINC_INLINE static void store(Out* to, Batch value) {
    store_words<4>(to, vmovn_u32(vreinterpretq_u32_f32(value + Batch(0x1p23F))));
  }
};

#ifdef __aarch64__
struct DoubleOps : XsimdOps<double, Arch, 16> {
  using XsimdOps::load;
  using XsimdOps::store;

  JINC_INLINE static Batch load(const float* from) { return vcvt_f64_f32(vld1_f32(from)); }
  JINC_INLINE static void store(float* to, Batch value) { vst1_f32(to, vcvt_f32_f64(value)); }
  template <std::integral In>
  JINC_INLINE static Batch load(const In* from) {
    return vcvtq_f64_u64(vmovl_u32(vget_low_u32(vmovl_u16(load_words<2>(from)))));
  }
  template <std::integral Out>
  JINC_INLINE static void store(Out* to, Batch value) {
    const uint32x2_t whole = vmovn_u64(vcvtnq_u64_f64(value));
    store_words<2>(to, vmovn_u32(vcombine_u32(whole, whole)));
  }
};
#else
// ARMv7 NEON has no doubles.
using DoubleOps = ScalarOps<FloatOps, double>;
#endif

struct Isa {
  static constexpr Backend backend = Backend::neon;
  using Int16 = NeonInt16<Isa, Arch, register_sets>;
  using Float32 = RealLanes<FloatOps>;
  using Fused32 = RealLanes<FloatOps, true>;
  using Float64 = RealLanes<DoubleOps>;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
