#pragma once

#include <cstring>

#include "convolve/border.hpp"
#include "convolve/rows/lanes.hpp"

namespace jinc::detail {

/// The error bound and the 16-bit lanes both rely on no sample being above the maximum.
template <class Isa, class T>
void copy_clamped(const T* __restrict from, T* __restrict to, std::size_t length, int max_value) {
  if constexpr (std::is_integral_v<T>) {
    if (const auto limit = static_cast<T>(max_value); limit != static_cast<T>(~0)) {
      for (std::size_t i = 0; i < length; ++i) to[i] = from[i] < limit ? from[i] : limit;
      return;
    }
  }
  std::memcpy(to, from, length * sizeof(T));
}

/// The usual border, which every row has, with the pixel's size known.
template <class Isa, int Channels, class T>
JINC_INLINE void mirror_ends(T* first, T* last, int left, int right, int repeated) {
  for (int i = 1; i <= left; ++i)
    std::memcpy(first - i * Channels, first + (i - repeated) * Channels, Channels * sizeof(T));
  for (int i = 1; i <= right; ++i)
    std::memcpy(last + i * Channels, last - (i - repeated) * Channels, Channels * sizeof(T));
}

/// Any border, at the pixels from `begin` up to `end`.
template <class Isa, class T>
[[gnu::noinline]] void fill_border(const StreamState& state, T* row, int begin, int end) {
  const RowShape shape = state.layout.shape;
  const Border border = state.border;
  T constant[max_channels];
  std::memcpy(constant, state.border_pixel, sizeof constant);
  for (int x = begin; x < end; ++x) {
    const T* pixel = border == Border::constant
                         ? constant
                         : row + source_position(x, shape.width, border) * shape.channels;
    JINC_UNROLLED
    for (int c = 0; c < max_channels; ++c) {
      if (c < shape.channels) row[x * shape.channels + c] = pixel[c];
    }
  }
}

/// Copies a row between its left and right borders. A null row is one of the constant border.
template <class Isa, class T>
void pad_row(const StreamState& state, const T* from, T* to) {
  const Layout& layout = state.layout;
  const int width = layout.shape.width;
  const int channels = layout.shape.channels;
  const int left = layout.margin * layout.split;
  const int right = left + layout.blocks * layout.split - width;
  T* row = to + left * channels;
  if (from == nullptr) return fill_border<Isa>(state, row, -left, width + right);
  copy_clamped<Isa>(from, row, layout.input_length, state.header.max_value);
  const bool mirrors = state.border == Border::reflect101 || state.border == Border::reflect;
  if (!mirrors || right >= width) {
    fill_border<Isa>(state, row, -left, 0);
    fill_border<Isa>(state, row, width, width + right);
    return;
  }
  unroll<max_channels>([&](auto i) JINC_INLINE_LAMBDA {
    if (channels != i + 1) return;
    mirror_ends<Isa, i + 1>(row, row + (width - 1) * channels, left, right,
                            state.border == Border::reflect ? 1 : 0);
  });
}

}  // namespace jinc::detail
