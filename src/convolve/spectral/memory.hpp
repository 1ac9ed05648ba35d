#pragma once

#include "convolve/spectral/transform.hpp"

namespace jinc::detail {

/// How far a channel's batch of inner sums has been used.
struct BatchProgress {
  int row;        ///< Of the batch, for the next output.
  int bin_lines;  ///< That the batch was summed for.
};

/// A spectral plan's part of the workspace, which SpectralLayout describes.
template <class L>
struct SpectralMemory : SpectralLayout {
  using Real = typename L::Middle;
  /// Elements in a cache line.
  static constexpr int line = cache_line / sizeof(Real);
  static constexpr int longest = 1024;
  static_assert((2 * longest + shared_twiddles +
                 splits_per_leaf * reals_per_split * longest / 2 / leaf_size) *
                        sizeof(Real) +
                    (max_kernel_size + 1) * sizeof(std::int32_t) +
                    max_channels * sizeof(BatchProgress) <=
                fixed_elements * sizeof(Real));

  int length;  ///< Of a transform.
  int slots;
  int taps;  ///< Vertical ones.
  Real* samples;
  Real* bins;
  Real* twiddles;
  std::int32_t* rows;  ///< The rows under the taps, top first, as offsets within a column.
  BatchProgress* progress;
  Real* spectra;
  Real* sums;
  Real* kernel;
  SegmentRange* ranges;  ///< [channel][segment][slot]

  JINC_INLINE explicit SpectralMemory(const StreamState& state)
      : SpectralLayout(state.header, state.layout.shape),
        length(state.header.transform_length()),
        slots(state.layout.ring_rows),
        taps(state.stages.horizontal.lines),
        samples(reinterpret_cast<Real*>(state.memory + state.layout.tile)),
        bins(samples + longest),
        twiddles(bins + longest),
        rows(reinterpret_cast<std::int32_t*>(twiddles + longest)),
        progress(reinterpret_cast<BatchProgress*>(rows + max_kernel_size + 1)),
        spectra(samples + fixed_elements),
        sums(column_of(bin_lines, 0)),
        kernel(sums_of(bin_lines, 0, 0)),
        ranges(reinterpret_cast<SegmentRange*>(kernel_of(bin_lines, 0))) {}

  JINC_INLINE Real* column_of(std::ptrdiff_t bin_line, int column) const {
    return spectra + (bin_line * columns + column) * slots * line;
  }
  JINC_INLINE Real* sums_of(std::ptrdiff_t bin_line, int column, int part) const {
    return sums + ((bin_line * columns + column) * parts + part) * spectral_batch * line;
  }
  JINC_INLINE Real* kernel_of(std::ptrdiff_t bin_line, int part) const {
    return kernel + (bin_line * parts + part) * taps * line;
  }

  JINC_INLINE int lines_in_bands(int bands) const { return length / 2 / all_bands / line * bands; }

  /// Calls visit(line of bins, its real parts in `bins`) from the lowest frequencies up.
  template <class Visit>
  JINC_INLINE void for_each_bin_line(int begin, int end, const Visit& visit) const {
    // The transform leaves sixteenths of the circle in rows, in base-4 digit-reversed order. A band
    // is a sixteenth and its mirror image.
    static constexpr int row_of[leaf_size] = {0, 15, 4, 11, 8, 7, 12, 3, 1, 14, 5, 10, 9, 6, 13, 2};
    const int shift = __builtin_ctz(static_cast<unsigned>(length / 2 / leaf_size / line));
    for (int index = begin; index < end; ++index) {
      visit(index,
            bins + ((row_of[index >> shift] << shift) + (index & ((1 << shift) - 1))) * line);
    }
  }

  template <Direction Way>
  JINC_INLINE void transform() const {
    if (length == longest) {
      Transform<L, longest / 2, Way>::run(samples, bins, twiddles);
    } else {
      Transform<L, longest / 4, Way>::run(samples, bins, twiddles);
    }
  }

  JINC_INLINE static void copy_line(Real* to, const Real* from) {
    JINC_UNROLLED
    for (int i = 0; i < line; i += L::width) L::store(to + i, L::load(from + i));
  }
  JINC_INLINE static void clear(Real* begin, Real* end) {
    __builtin_memset(begin, 0, static_cast<std::size_t>(end - begin) * sizeof(Real));
  }
};

/// A tap of a spectral table, whose lines run from the kernel's bottom row up.
template <class L>
JINC_INLINE const std::uint32_t* stored_tap(const StreamState& state, int line, int tap) {
  const Stage& stage = state.stages.horizontal;
  return state.table + stage.offset + 2 +
         (line * (stage.taps + stage.taps % 2) + tap) * (L::pair_words / 2);
}

/// The column of a kernel's row that the transform takes as its origin, counted from the first.
template <class L>
JINC_INLINE int origin_column(const StreamState& state) {
  return (state.stages.horizontal.length - 1) / 2;
}

}  // namespace jinc::detail
