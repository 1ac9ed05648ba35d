#pragma once

#include <xsimd/xsimd.hpp>

#include "convolve/rows/real_lanes.hpp"

namespace jinc::detail {

/// The part of RealLanes' operations that xsimd has. Its converting loads and stores go through
/// the stack, and in version 8 its fma() mostly is not fused, so each CPU family adds its own.
template <class TheReal, class Arch, int Sums>
struct XsimdOps {
  using Real = TheReal;
  using Batch = xsimd::batch<Real, Arch>;
  static constexpr int width = Batch::size;
  static constexpr int max_sums = Sums;

  JINC_INLINE static Batch broadcast(Real value) { return Batch(value); }
  JINC_INLINE static Batch load(const Real* from) { return Batch::load_unaligned(from); }
  JINC_INLINE static void store(Real* to, Batch value) { value.store_unaligned(to); }
  JINC_INLINE static Batch min(Batch a, Batch b) { return xsimd::min(a, b); }
  JINC_INLINE static Batch max(Batch a, Batch b) { return xsimd::max(a, b); }
};

}  // namespace jinc::detail
