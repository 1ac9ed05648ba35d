#pragma once

#include <cstddef>
#include <cstdint>

namespace jinc::detail {

/// MIPI CSI-2 RAW10 and RAW12. A group is each sample's top 8 bits, then one byte with all their
/// low bits, the first sample's lowest. instantiate.hpp says what an Isa is.
template <class Isa, int Bits>
class MipiRows {
  static constexpr int low_bits = Bits - 8;
  static constexpr int low_mask = (1 << low_bits) - 1;
  static constexpr std::size_t group = 8 / low_bits;
  // A block holds 8 samples. Packed, they take `Bits` of the 16 bytes that it loads or stores.
  static constexpr std::size_t step = 8 * Isa::blocks;
  /// The samples that must remain for the last block's 16 bytes to lie within the row.
  static constexpr std::size_t reach = step + (Isa::masks_blocks ? 0 : 8 * (16 - Bits) / Bits + 1);

  /// Constants for one block.
  struct Tables {
    std::uint8_t spread[16];  ///< Gives each sample a word: top bits above, shared byte below.
    std::uint8_t gather[16];  ///< From words with top bits below, and shared byte above the first.
    std::uint16_t lift[8];    ///< Takes a sample's low bits to the top of the shared byte.
    std::uint16_t place[8];   ///< Takes a sample's low bits to their place in the upper byte.
  };
  static constexpr Tables tables = [] {
    Tables result{};
    for (std::size_t i = 0; i < 8; ++i) {
      const std::size_t member = i % group;
      const std::size_t top_byte = i + i / group;
      const std::size_t shared_byte = top_byte - member + group;
      result.spread[2 * i] = shared_byte;
      result.spread[2 * i + 1] = top_byte;
      result.gather[top_byte] = 2 * i;
      result.gather[shared_byte] = 2 * (i - member) + 1;
      result.lift[i] = 1 << (8 - low_bits * (member + 1));
      result.place[i] = 1 << (8 + low_bits * member);
    }
    return result;
  }();

 public:
  static void unpack(const std::uint8_t* packed, std::uint16_t* samples, std::size_t count) {
    if constexpr (Isa::blocks > 0) {
      const auto spread = Isa::template load_blocks<0>(tables.spread);
      const auto lift = Isa::template load_blocks<0>(tables.lift);
      for (; count >= reach; count -= step, samples += step, packed += Bits * Isa::blocks) {
        const auto words = Isa::shuffle(Isa::template load_blocks<Bits>(packed), spread);
        const auto low = (words * lift) & 0x00FF;
        Isa::store(samples, ((words & 0xFF00) | low) >> (16 - Bits));
      }
    }
    for (; count >= group; count -= group, samples += group, packed += group + 1) {
      unpack_group(packed, samples, group);
    }
    unpack_group(packed, samples, count);
  }

  static void pack(const std::uint16_t* samples, std::uint8_t* packed, std::size_t count) {
    if constexpr (Isa::blocks > 0) {
      using Words = typename Isa::Words;
      const Words gather = Isa::template load_blocks<0>(tables.gather);
      const Words place = Isa::template load_blocks<0>(tables.place);
      for (; count >= reach; count -= step, samples += step, packed += Bits * Isa::blocks) {
        const Words words = Isa::load(samples);
        Words low = (words & low_mask) * place;
        // Collects each group's low bits in its first word.
        low |= Words(typename Isa::Pairs(low) >> 16);
        if constexpr (group == 4) low |= Words(typename Isa::Quads(low) >> 32);
        Isa::template store_blocks<Bits>(packed, Isa::shuffle(low | words >> low_bits, gather));
      }
    }
    for (; count >= group; count -= group, samples += group, packed += group + 1) {
      pack_group(samples, packed, group);
    }
    if (count > 0) pack_group(samples, packed, count);
  }

 private:
  static void unpack_group(const std::uint8_t* packed, std::uint16_t* samples, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      samples[i] = packed[i] << low_bits | (packed[group] >> (i * low_bits) & low_mask);
    }
  }

  static void pack_group(const std::uint16_t* samples, std::uint8_t* packed, std::size_t count) {
    unsigned shared = 0;
    for (std::size_t i = 0; i < group; ++i) {
      const unsigned sample = i < count ? samples[i] : 0;
      packed[i] = sample >> low_bits;
      shared |= (sample & low_mask) << (i * low_bits);
    }
    packed[group] = shared;
  }
};

}  // namespace jinc::detail
