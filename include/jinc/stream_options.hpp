#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>

#include "jinc/backend.hpp"

namespace jinc {

inline constexpr int max_width = 1 << 20;
inline constexpr int max_channels = 4;
inline constexpr int max_decimation = 16;

/// What lies outside the picture `abcd`.
enum class Border {
  reflect101,  ///< cb|abcd|cb
  reflect,     ///< ba|abcd|dc
  replicate,   ///< aa|abcd|dd
  constant,    ///< vv|abcd|vv
};

struct StreamOptions {
  int channels = 1;  ///< Interleaved, and filtered separately.
  Border border = Border::reflect101;
  /// Per channel, for Border::constant. With integer samples, whole and within their range.
  std::array<float, max_channels> border_value{};
  /// Output (i, j) is the undecimated output at (decimation * i, decimation * j), bit for bit.
  int decimation = 1;
  Backend backend = Backend::automatic;
};

/// The output's width or height: it rounds up.
constexpr int decimated_size(int size, int decimation) {
  return size / decimation + (size % decimation != 0 ? 1 : 0);
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
