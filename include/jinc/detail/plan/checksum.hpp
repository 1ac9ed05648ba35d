#pragma once

#include <cstdint>

namespace jinc::detail {

/// FNV-1a over whole words, which version 1 tables carry. A change in a word's top bit reaches no
/// other bit of the hash, so two such changes cancel.
constexpr std::uint32_t fnv_of_words(const std::uint32_t* words, int count) {
  std::uint32_t hash = 2166136261U;
  for (int i = 0; i < count; ++i) hash = (hash ^ words[i]) * 16777619U;
  return hash;
}

/// What each value of four bits leaves in the CRC. A table for bytes would take 1 KiB of flash.
struct CrcNibbles {
  std::uint32_t of[16]{};

  constexpr CrcNibbles() {
    constexpr std::uint32_t reversed_polynomial = 0xEDB88320;
    for (std::uint32_t nibble = 0; nibble < 16; ++nibble) {
      std::uint32_t crc = nibble;
      for (int bit = 0; bit < 4; ++bit) crc = crc >> 1 ^ (crc % 2 * reversed_polynomial);
      of[nibble] = crc;
    }
  }
};
inline constexpr CrcNibbles crc_nibbles;

/// The CRC-32 of zlib and PNG, over the words as little-endian bytes.
constexpr std::uint32_t crc_of_words(const std::uint32_t* words, int count) {
  std::uint32_t crc = ~0U;
  for (int i = 0; i < count; ++i) {
    crc ^= words[i];
    _Pragma("GCC unroll 1") for (int nibble = 0; nibble < 8; ++nibble) crc =
        crc >> 4 ^ crc_nibbles.of[crc % 16];
  }
  return ~crc;
}

}  // namespace jinc::detail
