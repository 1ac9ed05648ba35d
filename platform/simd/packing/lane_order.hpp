#pragma once

#include <cstdint>

namespace jinc::detail {

/// The byte shuffle that puts a lane's even elements in its first half, and the odd ones after.
/// For elements of one byte, and of two.
inline constexpr std::uint8_t evens_first[2][16] = {
    {0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15},
    {0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15}};

}  // namespace jinc::detail
