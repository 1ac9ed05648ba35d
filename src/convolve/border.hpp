#pragma once

#include "jinc/stream_options.hpp"

namespace jinc::detail {

/// The position within [0, size) that stands in for one outside it. Not for Border::constant.
template <class Index>
[[gnu::always_inline]] inline Index source_position(Index position, Index size, Border border) {
  if (border == Border::replicate || size == 1) return position < 0 ? 0 : size - 1;
  // A picture smaller than the kernel is mirrored again and again.
  const Index repeated = border == Border::reflect ? 1 : 0;
  while (position < 0 || position >= size) {
    position = position < 0 ? -position - repeated : 2 * (size - 1) - position + repeated;
  }
  return position;
}

}  // namespace jinc::detail
