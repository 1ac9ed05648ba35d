#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "io/video.hpp"

// yuv4mpeg(5) has alpha run from 16 to 235, like luma. FFmpeg, like everything else, has 0 to 255.
namespace jinc::io {

inline constexpr int studio_clear = 16;
inline constexpr int studio_opaque = 235;

/// The last plane of a 444alpha frame.
template <class Byte>
std::span<Byte> alpha_plane(std::span<Byte> frame) {
  return frame.last(frame.size() / 4);
}

inline bool fits_studio_range(std::span<const std::byte> alpha) {
  return std::all_of(alpha.begin(), alpha.end(), [](std::byte sample) {
    return sample >= std::byte{studio_clear} && sample <= std::byte{studio_opaque};
  });
}

/// Every level has its own in the wider range, so to_studio_range() undoes this exactly.
inline void to_full_range(std::span<std::byte> alpha) {
  constexpr int steps = studio_opaque - studio_clear;
  for (std::byte& sample : alpha) {
    const int level = std::to_integer<int>(sample) - studio_clear;
    sample = static_cast<std::byte>((level * 255 + steps / 2) / steps);
  }
}

inline void to_studio_range(std::span<std::byte> alpha) {
  constexpr int steps = studio_opaque - studio_clear;
  for (std::byte& sample : alpha) {
    const int level = (std::to_integer<int>(sample) * steps + 127) / 255;
    sample = static_cast<std::byte>(studio_clear + level);
  }
}

}  // namespace jinc::io
