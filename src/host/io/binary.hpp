#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

// Whole numbers in file headers, which are held as strings of bytes.
namespace jinc::io {

/// The number in `size` bytes at `offset`; 0 if they do not lie within `bytes`.
constexpr std::uint64_t number_at(std::string_view bytes, std::uint64_t offset, std::size_t size,
                                  std::endian order = std::endian::big) {
  if (offset > bytes.size() || size > bytes.size() - offset) return 0;
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t index = order == std::endian::big ? i : size - 1 - i;
    value = value << 8 | static_cast<unsigned char>(bytes[offset + index]);
  }
  return value;
}

inline std::string big_endian_bytes(std::uint64_t value, std::size_t size) {
  std::string bytes;
  while (size-- > 0) bytes += static_cast<char>(value >> (8 * size));
  return bytes;
}

inline std::string_view as_text(std::span<const std::uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace jinc::io
