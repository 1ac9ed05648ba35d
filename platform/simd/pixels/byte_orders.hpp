#pragma once

#include <cstdint>

namespace jinc::detail {

/// The byte shuffle that puts a block's even elements in its first half, and the odd ones after.
/// For elements of one byte, and of two.
inline constexpr std::uint8_t evens_first[2][16] = {
    {0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15},
    {0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15}};

/// The reverse for bytes: one from the first half, one from the second, and so on.
inline constexpr std::uint8_t halves_in_turns[16] = {0, 8,  1, 9,  2, 10, 3, 11,
                                                     4, 12, 5, 13, 6, 14, 7, 15};

}  // namespace jinc::detail
