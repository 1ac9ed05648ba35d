#include <arm_mve.h>

#include "resample/rows/float_lanes.hpp"
#include "resample/scalar_lanes.hpp"

namespace jinc::detail::resample {
namespace {

/// Helium sums a vector's products into a scalar, so a window's total is as on the scalar lanes.
struct HeliumInt16 : ScalarInt16<HeliumInt16> {
  // Four columns, because four terms' sums and two rows then fit the eight registers.
  static constexpr int width = 4;

  using Columns = int32x4_t;
  struct Rows {
    int32x4_t a, b;
  };

  JINC_INLINE static Rows load_rows(const Element* a, const Element* b) {
    return {vldrhq_s32(a), vldrhq_s32(b)};
  }
  JINC_INLINE static Rows load_folded(const Element* a, const Element* b, const Element* c,
                                      const Element* d) {
    return {vaddq_s32(vldrhq_s32(a), vldrhq_s32(c)), vaddq_s32(vldrhq_s32(b), vldrhq_s32(d))};
  }
  JINC_INLINE static Columns start(std::uint32_t shift) { return vdupq_n_s32(1 << shift >> 1); }
  JINC_INLINE static Columns add_rows(Columns sums, Rows rows, const std::uint32_t* taps) {
    sums = vmlaq_n_s32(sums, rows.a, static_cast<Element>(*taps));
    return vmlaq_n_s32(sums, rows.b, static_cast<std::int32_t>(*taps) >> 16);
  }
  JINC_INLINE static void store_one(Element* to, Columns sums, std::uint32_t shift) {
    vstrhq_s32(to, vshlq_r_s32(sums, -static_cast<std::int32_t>(shift)));
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int /*stride*/, Columns first,
                                    Columns second, const std::uint32_t* shifts) {
    const int32x4_t both =
        vsliq_n_s32(vshlq_r_s32(first, -static_cast<std::int32_t>(shifts[0])),
                    vshlq_r_s32(second, -static_cast<std::int32_t>(shifts[1])), 16);
    vstrwq_u32(sheet, vreinterpretq_u32_s32(both));
  }

  JINC_INLINE static Pair add_pair(Pair sums, const Element* from, const std::uint32_t* taps) {
    const int16x8_t elements = vldrhq_s16(from);
    return {add(sums.first, elements, taps), add(sums.second, elements, taps + pair_step)};
  }

  struct Step {
    int16x8_t low, high;
  };
  JINC_INLINE static Step load_step(const Element* from) {
    return {vldrhq_s16(from), vldrhq_s16(from + 8)};
  }
  JINC_INLINE static Window add_step(Window sum, const Step& step, const std::uint32_t* taps) {
    return add(add(sum, step.low, taps), step.high, taps + 4);
  }

 private:
  JINC_INLINE static Window add(Window sum, int16x8_t elements, const std::uint32_t* taps) {
    return static_cast<Window>(vmladavaq_s16(static_cast<std::int32_t>(sum), elements,
                                             vreinterpretq_s16_u32(vldrwq_u32(taps))));
  }
};

struct Isa {
  static constexpr Backend backend = Backend::helium;
  static constexpr int double_width = 2;
  using Int16 = HeliumInt16;
  using Float32 = FloatLanes<Isa, 4, 1>;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
