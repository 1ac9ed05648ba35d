#pragma once

#include "resample/rows/lanes.hpp"

namespace jinc::detail::resample {

/// Float lanes for registers of `Width` floats, 4 or 8. A sum has as many parts with either, and
/// nothing is fused, so every back end gets the same bits.
template <class Isa, int Width, int VectorsAcross>
struct FloatLanes {
  using Element = float;
  using Floats = Vector<float, Width>;
  using Four = Vector<float, 4>;
  static constexpr int width = Width * VectorsAcross;
  static constexpr int most_terms = 4;
  static constexpr int pair_words = 2;

  struct Columns {
    Floats part[VectorsAcross];
  };
  struct Rows {
    Columns a, b;
  };

  JINC_INLINE static Rows load_rows(const float* a, const float* b) {
    Rows rows;
    JINC_UNROLLED
    for (int i = 0; i < VectorsAcross; ++i) {
      rows.a.part[i] = load_as<Floats>(a + i * Width);
      rows.b.part[i] = load_as<Floats>(b + i * Width);
    }
    return rows;
  }
  JINC_INLINE static Columns start(std::uint32_t /*shift*/) { return {}; }
  JINC_INLINE static Columns add_rows(Columns sums, const Rows& rows, const std::uint32_t* taps) {
    JINC_UNROLLED
    for (int i = 0; i < VectorsAcross; ++i) {
      sums.part[i] = sums.part[i] + rows.a.part[i] * load_as<float>(taps) +
                     rows.b.part[i] * load_as<float>(taps + 1);
    }
    return sums;
  }
  JINC_INLINE static void store_one(float* to, const Columns& sums, std::uint32_t /*shift*/) {
    JINC_UNROLLED
    for (int i = 0; i < VectorsAcross; ++i) store_as(to + i * Width, sums.part[i]);
  }
  JINC_INLINE static void store_two(std::uint32_t* sheet, int stride, const Columns& first,
                                    const Columns& second, const std::uint32_t* /*shifts*/) {
    store_one(reinterpret_cast<float*>(sheet), first, 0);
    store_one(reinterpret_cast<float*>(sheet + stride), second, 0);
  }

  /// Eight lanes: a Pair's two outputs have four each.
  struct Window {
    Floats part[8 / Width];
  };
  using Pair = Window;
  using Step = Window;

  JINC_INLINE static Pair add_pair(Pair sums, const float* from, const std::uint32_t* taps) {
    Step twice;
    if constexpr (Width == 4) {
      twice.part[0] = twice.part[1] = load_as<Four>(from);
    } else {
      twice.part[0] = Isa::load_twice(from);
    }
    return add_step(sums, twice, taps);
  }
  JINC_INLINE static void store_group(float* to, const Pair (&sums)[group_outputs / 2],
                                      int /*shift*/) {
    JINC_UNROLLED
    for (int i = 0; i < group_outputs / 2; i += 2) {
      store_as(to + 2 * i,
               add_neighbours(add_neighbours(half<0>(sums[i]), half<1>(sums[i])),
                              add_neighbours(half<0>(sums[i + 1]), half<1>(sums[i + 1]))));
    }
  }

  JINC_INLINE static Step load_step(const float* from) {
    Step step;
    JINC_UNROLLED
    for (int i = 0; i < 8 / Width; ++i)
      step.part[i] = in_register(load_as<Floats>(from + i * Width));
    return step;
  }
  JINC_INLINE static Window add_step(Window sum, const Step& step, const std::uint32_t* taps) {
    JINC_UNROLLED
    for (int i = 0; i < 8 / Width; ++i)
      sum.part[i] += step.part[i] * load_as<Floats>(taps + i * Width);
    return sum;
  }
  JINC_INLINE static float total(const Window& sum) {
    const Four four = half<0>(sum) + half<1>(sum);
    return (four[0] + four[1]) + (four[2] + four[3]);
  }

 private:
  template <int Which>
  JINC_INLINE static Four half(const Window& sum) {
    if constexpr (Width == 4) {
      return sum.part[Which];
    } else {
      constexpr int at = 4 * Which;
      return __builtin_shufflevector(sum.part[0], sum.part[0], at, at + 1, at + 2, at + 3);
    }
  }
  JINC_INLINE static Four add_neighbours(Four a, Four b) {
    return __builtin_shufflevector(a, b, 0, 2, 4, 6) + __builtin_shufflevector(a, b, 1, 3, 5, 7);
  }
};

}  // namespace jinc::detail::resample
