#pragma once

#include "pixels/rows/color.hpp"

namespace jinc::detail {

/// The weighted sums that move chroma to another grid; see TapLists.
template <class Isa>
class WeighedRows {
  static constexpr int half = 1 << (widened_fraction_bits - 1);

 public:
  static void widen(const std::uint8_t* __restrict from, std::int16_t* __restrict to,
                    std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) to[i] = (from[i] - 128) * (1 << widened_fraction_bits);
  }

  static void bytes(const TapLists& lists, std::uint8_t* to, std::size_t count) {
    std::size_t done = 0;
    if constexpr (Isa::blocks > 0) {
      if (lists.phases == 1) done = byte_vectors<1>(lists, to, count);
      if (lists.phases == 2) done = byte_vectors<2>(lists, to, count);
    }
    in_runs<std::int16_t>(
        lists, to, done, count, half,
        [](std::int16_t sample, std::uint32_t weight) {
          return rounded_high<Isa>(sample, static_cast<std::int16_t>(weight));
        },
        [](int sum) { return byte_about_128<Isa>(sum >> widened_fraction_bits); });
  }

  static void floats(const TapLists& lists, float* to, std::size_t count) {
    in_runs<float>(
        lists, to, 0, count, 0,
        [](float sample, std::uint32_t weight) {
          return sample * __builtin_bit_cast(float, weight);
        },
        [](float sum) { return sum; });
  }

 private:
  /// Sums a short run of outputs at a time, a tap after another, which compilers can vectorise.
  template <class Middle, class T, class Product, class Finish>
  static void in_runs(const TapLists& lists, T* to, std::size_t done, std::size_t count,
                      Middle start, Product product, Finish finish) {
    constexpr std::size_t run = 32;
    const auto phases = static_cast<std::size_t>(lists.phases);
    for (std::size_t phase = 0; phase < phases; ++phase) {
      const Tap* first = lists.taps + (phase == 0 ? 0 : lists.ends[phase - 1]);
      const std::size_t end = (count + phases - 1 - phase) / phases;
      const auto sum_run = [&](std::size_t i, auto length) {
        Middle sums[run];
        for (std::size_t k = 0; k < length; ++k) sums[k] = start;
        for (const Tap* tap = first; tap != lists.taps + lists.ends[phase]; ++tap) {
          const Middle* samples = static_cast<const Middle*>(tap->samples) + i;
          for (std::size_t k = 0; k < length; ++k) sums[k] += product(samples[k], tap->weight);
        }
        for (std::size_t k = 0; k < length; ++k) to[(i + k) * phases + phase] = finish(sums[k]);
      };
      std::size_t i = done / phases;
      for (; i + run <= end; i += run) sum_run(i, std::integral_constant<std::size_t, run>{});
      if (i < end) sum_run(i, end - i);
    }
  }

  /// Returns the number of outputs that it wrote.
  template <int Phases>
  static std::size_t byte_vectors(const TapLists& lists, std::uint8_t* to, std::size_t count) {
    using Signed = typename Isa::Signed;
    constexpr std::size_t width = 8 * Isa::blocks;
    constexpr int vectors = 4;  // For each phase. More share the loads of a tap, until they spill.
    const Tap* const taps = lists.taps;
    const int ends[2] = {lists.ends[0], lists.ends[1]};
    std::size_t i = 0;
    for (; Phases * (i + vectors * width) <= count; i += vectors * width) {
      Signed sums[Phases][vectors];
      const Tap* tap = taps;
#pragma GCC unroll 2
      for (int phase = 0; phase < Phases; ++phase) {
#pragma GCC unroll 4
        for (int v = 0; v < vectors; ++v) sums[phase][v] = Signed{} + half;
        for (; tap != taps + ends[phase]; ++tap) {
          const std::int16_t* samples = static_cast<const std::int16_t*>(tap->samples) + i;
          const Signed weight = Signed{} + static_cast<std::int16_t>(tap->weight);
#pragma GCC unroll 4
          for (int v = 0; v < vectors; ++v)
            sums[phase][v] += Isa::rounded_high(Signed(Isa::load(samples + v * width)), weight);
        }
      }
#pragma GCC unroll 4
      for (int v = 0; v < vectors; v += 2 / Phases) {
        auto even = typename Isa::Words(sums[0][v]);
        auto odd = typename Isa::Words(sums[Phases - 1][v + 2 - Phases]);
        if constexpr (Phases == 1) Isa::template unzip<std::uint16_t>(even, odd);
        Isa::store(to + Phases * (i + v * width),
                   Isa::zip_to_bytes(Signed(even) >> widened_fraction_bits,
                                     Signed(odd) >> widened_fraction_bits) ^
                       0x8080);
      }
    }
    return Phases * i;
  }
};

}  // namespace jinc::detail
