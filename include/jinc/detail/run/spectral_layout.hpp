#pragma once

#include <cstdint>

#include "jinc/detail/run/tile_layout.hpp"

namespace jinc::detail {

/// What the float guard notes of one segment of one row. Magnitudes are the bits of floats, which
/// are ordered as the floats are.
struct SegmentRange {
  std::uint32_t least;
  std::uint32_t most;  ///< Of the finite samples.
  std::uint32_t has_non_finite;
};

/// The counts that size a spectral plan's part of the workspace.
///
/// Each channel of a row is cut into overlapping segments of one transform's length. A segment's
/// spectrum is a column of real parts and one of imaginary parts. They are stored a cache line of
/// bins at a time, with the ring's slots innermost, so that a vertical filter reads straight on:
///
///     spectra   [line of bins][column][slot]
///     sums      [line of bins][column][part][row of the batch]
///     kernel    [line of bins][part][vertical tap]
struct SpectralLayout {
  int hop;       ///< Outputs that a segment gives.
  int segments;  ///< In one channel.
  int columns;
  int parts;      ///< 1 if the kernel's spectrum is real, else 2.
  int bin_lines;  ///< Cache lines in the bins of one column that are kept.

  /// Two rows of one transform's length, their twiddle factors, and some small state.
  static constexpr int fixed_elements = 3 * 1024 + 320;

  [[gnu::always_inline]] constexpr SpectralLayout(const TableHeader& header, RowShape shape)
      : hop(header.transform_length() - (header.x.last - header.x.first)),
        segments((shape.width + hop - 1) / hop),
        columns(2 * segments * shape.channels),
        parts(has_real_spectrum(header.x) ? 1 : 2),
        bin_lines(header.transform_length() / (2 * all_bands) *
                  (header.has_local_bound() ? all_bands : header.bands()) * middle_size(header) /
                  cache_line) {}

  constexpr std::int64_t bytes(const TableHeader& header) const {
    const int slots = 2 * header.radius_y + 1;
    const int lines = columns * (slots + parts * spectral_batch) + parts * header.y.taps();
    const int ranges =
        header.has_local_bound() ? columns / 2 * slots * static_cast<int>(sizeof(SegmentRange)) : 0;
    return std::int64_t{lines} * (bin_lines * cache_line) +
           (ranges + fixed_elements * middle_size(header));
  }
};

}  // namespace jinc::detail
