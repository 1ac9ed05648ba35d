#include "io/exif.hpp"

namespace jinc::io {
namespace {

constexpr unsigned orientation_tag = 0x0112;
constexpr unsigned short_type = 3;
constexpr unsigned entry_size = 12;

}  // namespace

int exif_orientation(std::span<const std::uint8_t> exif) {
  const bool big_endian = !exif.empty() && exif[0] == 'M';
  // Whatever lies outside the data reads as 0.
  const auto number = [&](std::uint64_t offset, unsigned bytes) {
    std::uint64_t value = 0;
    for (unsigned i = 0; i < bytes && offset + bytes <= exif.size(); ++i) {
      value = value << 8 | exif[offset + (big_endian ? i : bytes - 1 - i)];
    }
    return value;
  };
  if (number(2, 2) != 42) return 1;
  const std::uint64_t directory = number(4, 4);
  for (std::uint64_t index = 0; index < number(directory, 2); ++index) {
    const std::uint64_t entry = directory + 2 + index * entry_size;
    if (number(entry, 2) != orientation_tag) continue;
    const std::uint64_t value = number(entry + 8, number(entry + 2, 2) == short_type ? 2 : 4);
    if (value >= 1 && value <= 8) return static_cast<int>(value);
  }
  return 1;
}

std::vector<std::uint8_t> exif_with_orientation(int orientation) {
  std::vector<std::uint8_t> exif{'M', 'M'};
  const auto append = [&](unsigned value, int bytes) {
    while (bytes-- > 0) exif.push_back(static_cast<std::uint8_t>(value >> (8 * bytes)));
  };
  append(42, 2);
  append(8, 4);  // Where the directory starts.
  append(1, 2);  // Its entries.
  append(orientation_tag, 2);
  append(short_type, 2);
  append(1, 4);  // One value, at the start of a field of four bytes.
  append(static_cast<unsigned>(orientation) << 16, 4);
  append(0, 4);  // No further directory.
  return exif;
}

}  // namespace jinc::io
