#pragma once

#include "convolve/rows/pad.hpp"

// Interleaved rows to strands and back. The loops are in the form that compilers turn into each
// instruction set's own shuffles, and a large number of strands is reached in passes of 2, 3 or 4.
namespace jinc::detail {

template <class Isa>
JINC_INLINE int next_radix(int strands) {
  return strands % 4 == 0 ? 4 : strands % 2 == 0 ? 2 : strands % 3 == 0 ? 3 : strands;
}

template <class Isa, int Radix, class T>
void split_by(const T* __restrict from, T* __restrict a, T* __restrict b, T* __restrict c,
              T* __restrict d, std::ptrdiff_t groups) {
  for (std::ptrdiff_t i = 0; i < groups; ++i) {
    a[i] = from[Radix * i];
    b[i] = from[Radix * i + 1];
    if constexpr (Radix > 2) c[i] = from[Radix * i + 2];
    if constexpr (Radix > 3) d[i] = from[Radix * i + 3];
  }
}

template <class Isa, int Radix, class T>
void merge_by(const T* __restrict from, std::ptrdiff_t stride, T* __restrict to,
              std::ptrdiff_t groups) {
  for (std::ptrdiff_t i = 0; i < groups; ++i) {
    JINC_UNROLLED
    for (int p = 0; p < Radix; ++p) to[Radix * i + p] = from[p * stride + i];
  }
}

template <class Isa, class T>
void split_pass(const T* from, T* to, std::ptrdiff_t stride, int radix, int groups) {
  T* const b = to + stride;
  if (radix == 2) return split_by<Isa, 2, T>(from, to, b, nullptr, nullptr, groups);
  if (radix == 3) {
    if constexpr (requires { typename Isa::Triples; }) {
      // Strands are whole vectors long.
      constexpr int width = Isa::Triples::bytes / sizeof(T);
      for (int i = 0; i < groups; i += width) Isa::Triples::split(from + 3 * i, to + i, stride);
    } else {
      split_by<Isa, 3, T>(from, to, b, b + stride, nullptr, groups);
    }
    return;
  }
  if (radix == 4) return split_by<Isa, 4, T>(from, to, b, b + stride, b + 2 * stride, groups);
  for (int p = 0; p < radix; ++p) {
    for (int i = 0; i < groups; ++i) to[p * stride + i] = from[radix * i + p];
  }
}

/// `length` counts output samples, and may end within a group. The radix is 2, 3 or 4.
template <class Isa, class T>
void merge_pass(const T* from, std::ptrdiff_t stride, T* to, int radix, int length) {
  const int groups = length / radix;
  if (radix == 2) merge_by<Isa, 2>(from, stride, to, groups);
  if (radix == 3) {
    int done = 0;
    if constexpr (requires { typename Isa::Triples; }) {
      constexpr int width = Isa::Triples::bytes / sizeof(T);
      for (; done + width <= groups; done += width)
        Isa::Triples::merge(from + done, stride, to + 3 * done);
    }
    merge_by<Isa, 3>(from + done, stride, to + 3 * done, groups - done);
  }
  if (radix == 4) merge_by<Isa, 4>(from, stride, to, groups);
  for (int p = 0; p < length % radix; ++p) to[radix * groups + p] = from[p * stride + groups];
}

/// Pads a row and splits it into a strand for each phase and channel. `spare` is as large as `to`.
template <class Isa, class T>
void load_strands(const StreamState& state, const T* row, T* to, T* spare) {
  const Layout& layout = state.layout;
  const int strands = layout.split * layout.shape.channels;
  // Starts in the buffer from which the passes end in `to`.
  T* buffers[2] = {to, spare};
  int current = 0;
  for (int left = strands; left > 1; left /= next_radix<Isa>(left)) current ^= 1;
  pad_row<Isa>(state, row, buffers[current]);
  for (int made = 1; made < strands; current ^= 1) {
    const int radix = next_radix<Isa>(strands / made);
    const int length = strands / made / radix * layout.strand_stride;
    for (int p = 0; p < made; ++p) {
      split_pass<Isa>(buffers[current] + p * radix * length, buffers[current ^ 1] + p * length,
                      made * length, radix, length);
    }
    made *= radix;
  }
}

/// Interleaves strands, whose number has no prime factor above 3, into exactly `length` samples.
/// It overwrites `from` and `spare`.
template <class Isa, class T>
void merge_strands(T* from, T* spare, int strands, int stride, T* to, int length) {
  if (strands == 1) std::memcpy(to, from, static_cast<std::size_t>(length) * sizeof(T));
  while (strands > 1) {
    const int radix = next_radix<Isa>(strands);
    strands /= radix;
    if (strands == 1) return merge_pass<Isa>(from, stride, to, radix, length);
    for (int p = 0; p < strands; ++p) {
      merge_pass<Isa>(from + p * stride, strands * stride, spare + p * radix * stride, radix,
                      radix * stride);
    }
    stride *= radix;
    T* const merged = spare;
    spare = from;
    from = merged;
  }
}

/// For plans that compute every column: keeps those that decimation lands on, and interleaves the
/// channels.
template <class Isa, class T>
void pick_and_merge(const StreamState& state, T* to) {
  const Layout& layout = state.layout;
  const auto [width, channels, decimation] = layout.shape;
  const T* from = state.at<T>(layout.strands);
  const auto length = static_cast<int>(layout.output_length);
  if (decimation == 1) return merge_pass<Isa>(from, layout.strand_stride, to, channels, length);
  for (int channel = 0; channel < channels; ++channel, from += layout.strand_stride) {
    for (int i = channel, x = 0; i < length; i += channels, x += decimation) to[i] = from[x];
  }
}

}  // namespace jinc::detail
