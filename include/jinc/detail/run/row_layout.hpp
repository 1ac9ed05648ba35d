#pragma once

#include <algorithm>
#include <cstddef>

#include "jinc/backend.hpp"
#include "jinc/detail/plan/table_check.hpp"
#include "jinc/stream_options.hpp"

namespace jinc::detail {

/// Row code runs whole vectors only, of at most this many samples, and redoes part of the last one
/// rather than pass the end of a row. Narrower rows are lengthened in the workspace.
inline constexpr int widest_vector = 32;
inline constexpr int cache_line = 64;

struct RowShape {
  int width = 0;
  int channels = 1;
  int decimation = 1;
};

constexpr Status check_shape(RowShape shape) {
  if (!in_range(shape.width, 1, max_width)) return Status::width_out_of_range;
  if (!in_range(shape.channels, 1, max_channels)) return Status::channels_out_of_range;
  return in_range(shape.decimation, 1, max_decimation) ? Status::ok
                                                       : Status::decimation_out_of_range;
}

/// Whether the ring holds the input's samples. Multirate holds decimated rows instead, and a
/// spectral plan holds the samples beside their spectra only if something reads them.
[[gnu::always_inline]] constexpr bool ring_holds_samples(const TableHeader& header) {
  if (header.algorithm != Algorithm::spectral) return header.algorithm != Algorithm::multirate;
  return header.anti_ringing != 0 || header.has_local_bound();
}

/// How a row lies in the ring. Strides and lengths are in samples.
///
/// A ring row is the input row with its borders. When decimating, for multirate, or to slide, it is
/// taken apart into strands, so that the samples that a vector needs are neighbours. A strand holds
/// one channel of every `split`-th pixel, starting from its phase. For RGB and a split of 2:
///
///     phase 0:  .. r0 r2 r4 .. | .. g0 g2 g4 .. | .. b0 b2 b4 ..      ".." is the border
///     phase 1:  .. r1 r3 r5 .. | .. g1 g3 g5 .. | .. b1 b3 b5 ..
///
/// The strands of a phase are filtered as one long row, and the outputs at the seams are dropped.
/// Either way a tap is a fixed offset from the output, and the row code is the same.
struct RowLayout {
  RowShape shape{0, 0, 0};
  int split = 0;  ///< The phases that an input row is split into; a block is that many pixels.
  std::size_t input_length = 0;
  std::size_t output_length = 0;

  int blocks = 0;  ///< In the picture.
  int margin = 0;  ///< Blocks of border on either side.
  int strand_stride = 0;
  int length = 0;  ///< Of the long row of outputs.
  int step = 0;    ///< From a block to the next: 1 in strands, else the number of channels.

  int ring_rows = 0;
  int ring_phases = 0;
  int ring_phase_stride = 0;
  int ring_stride = 0;
  int ring_margin =
      0;  ///< Blocks of border that the ring keeps; multirate's resampler uses the rest.

  constexpr RowLayout() = default;
  /// `in_strands` asks for strands even where nothing is decimated.
  constexpr RowLayout(const TableHeader& header, RowShape row_shape, bool in_strands)
      : shape(row_shape) {
    const auto channels = static_cast<std::size_t>(shape.channels);
    input_length = static_cast<std::size_t>(shape.width) * channels;
    output_length =
        static_cast<std::size_t>(decimated_size(shape.width, shape.decimation)) * channels;
    const bool multirate = header.algorithm == Algorithm::multirate;
    const bool spectral = header.algorithm == Algorithm::spectral;
    split = multirate || spectral ? header.rate : shape.decimation;
    blocks = ceil_div(shape.width, split);
    ring_margin = multirate ? header.x.last : ceil_div(header.radius_x, split);
    margin = ring_margin + (multirate ? header.resampler_taps - 1 : 0);
    step = split > 1 || in_strands || spectral ? 1 : shape.channels;
    const int strands_per_phase = shape.channels / step;
    const int strand_length = std::max(blocks * step, widest_vector);
    strand_stride = round_up(strand_length + 2 * margin * step, widest_vector);
    length = (strands_per_phase - 1) * strand_stride + strand_length;
    ring_rows = 2 * header.radius_y + 1;
    ring_phases = multirate ? 1 : split;
    ring_phase_stride = strands_per_phase * strand_stride;
    ring_stride = ring_phases * ring_phase_stride;
    // Rows a large power of two apart would share cache sets.
    if (ring_stride % 256 == 0) ring_stride += widest_vector;
    // Such a ring only numbers the slots of the spectra.
    if (spectral && !ring_holds_samples(header)) ring_stride = 1;
  }

  /// Of the column `dx` from the output's, in rows that start `left` blocks before the output.
  [[gnu::always_inline]] constexpr int offset_of(int dx, int left, int phase_stride) const {
    const int column = dx + left * ring_phases;
    return column % ring_phases * phase_stride + column / ring_phases * step;
  }
};

}  // namespace jinc::detail
