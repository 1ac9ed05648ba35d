#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>

#include "jinc/sample.hpp"

namespace jinc::io {

/// Converts samples in place between the machine's byte order and `order`, in either direction.
inline void convert_byte_order(std::span<std::byte> row, SampleType type, std::endian order) {
  const auto swap_each = [row](auto word, auto swapped) {
    for (std::size_t start = 0; start + sizeof word <= row.size(); start += sizeof word) {
      std::memcpy(&word, &row[start], sizeof word);
      word = swapped(word);
      std::memcpy(&row[start], &word, sizeof word);
    }
  };
  if (order == std::endian::native) return;
  if (type == SampleType::u16) {
    swap_each(std::uint16_t{}, [](std::uint16_t word) { return __builtin_bswap16(word); });
  } else if (type == SampleType::f32) {
    swap_each(std::uint32_t{}, [](std::uint32_t word) { return __builtin_bswap32(word); });
  }
}

}  // namespace jinc::io
