#pragma once

#include "jinc/detail/pixels/row_ops.hpp"

namespace jinc::detail {

/// 16-bit words to plain samples and back: one sample in each, or the three of RGB565.
template <class Isa>
struct WordRows {
  static void decode(const std::uint16_t* words, std::uint16_t* samples, std::size_t count,
                     WordCoding coding) {
    if (!coding.swap) return map(words, samples, count, [=](auto x) { return x >> coding.shift; });
    map(words, samples, count, [=](auto x) { return swapped(x) >> coding.shift; });
  }

  static void encode(const std::uint16_t* samples, std::uint16_t* words, std::size_t count,
                     WordCoding coding) {
    if (!coding.swap) return map(samples, words, count, [=](auto x) { return x << coding.shift; });
    map(samples, words, count, [=](auto x) { return swapped(x << coding.shift); });
  }

  template <bool Swap>
  static void unpack_rgb565(const std::uint16_t* __restrict words, std::uint8_t* __restrict top,
                            std::uint8_t* __restrict middle, std::uint8_t* __restrict bottom,
                            std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint16_t word = Swap ? swapped(words[i]) : words[i];
      top[i] = rescaled<31, 255>(word >> 11);
      middle[i] = rescaled<63, 255>(word >> 5 & 63);
      bottom[i] = rescaled<31, 255>(word & 31);
    }
  }

  template <bool Swap>
  static void pack_rgb565(const std::uint8_t* top, const std::uint8_t* middle,
                          const std::uint8_t* bottom, std::uint16_t* __restrict words,
                          std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint16_t word = rescaled<255, 31>(top[i]) << 11 |
                                 rescaled<255, 63>(middle[i]) << 5 | rescaled<255, 31>(bottom[i]);
      words[i] = Swap ? swapped(word) : word;
    }
  }

 private:
  struct Ratio {
    unsigned factor, bias, shift;
  };

  /// The multiplication, addition and shift within 16 bits that give the nearest integer to
  /// value * To / From for every value up to From.
  template <unsigned From, unsigned To>
  static constexpr Ratio ratio = [] {
    const unsigned shift = To == 31 ? 11 : To == 63 ? 10 : 6;
    for (unsigned factor = (To << shift) / From;; ++factor) {
      // The least bias that lifts every value to its result, and the least that lifts one past it.
      int least = 0;
      int too_much = 1 << shift;
      for (unsigned value = 0; value <= From; ++value) {
        const int gap =
            static_cast<int>(((value * To + From / 2) / From << shift) - value * factor);
        least = gap > least ? gap : least;
        too_much = gap + (1 << shift) < too_much ? gap + (1 << shift) : too_much;
      }
      if (least < too_much) return Ratio{factor, static_cast<unsigned>(least), shift};
    }
  }();

  template <unsigned From, unsigned To>
  static std::uint16_t rescaled(std::uint16_t value) {
    constexpr Ratio by = ratio<From, To>;
    return static_cast<std::uint16_t>(value * by.factor + by.bias) >> by.shift;
  }

  template <class Words>
  static Words swapped(Words x) {
    return x << 8 | x >> 8;
  }

  template <class Operation>
  static void map(const std::uint16_t* from, std::uint16_t* to, std::size_t count,
                  Operation operation) {
    std::size_t i = 0;
    if constexpr (Isa::blocks > 0) {
      constexpr std::size_t step = 8 * Isa::blocks;
      for (; i + step <= count; i += step) Isa::store(to + i, operation(Isa::load(from + i)));
    }
    for (; i < count; ++i) to[i] = static_cast<std::uint16_t>(operation(from[i]));
  }
};

}  // namespace jinc::detail
