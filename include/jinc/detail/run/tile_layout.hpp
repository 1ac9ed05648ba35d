#pragma once

#include "jinc/detail/run/row_layout.hpp"

namespace jinc::detail {

/// Bytes of an element of the rows between stages.
[[gnu::always_inline]] constexpr int middle_size(const TableHeader& header) {
  return 2 * pair_words(header.arithmetic);
}

/// Two lines of 672 int16, which is a VGA row and a vector for its borders: the smallest kernel
/// then takes such a row in one tile. Stored tables hold workspace sizes that follow from these
/// limits.
inline constexpr int least_tile_bytes = 2 * 672 * 2;
/// With the ring rows that pass through, that about fills a 32 KiB first-level cache.
inline constexpr int most_tile_bytes = 20 * 1024;

/// A constant, so that unrolled code reaches every line from one pointer per column. Size 11 has
/// the least tile, to fit VGA in 12 KiB; the others trade a few KiB for fewer seams between tiles.
[[gnu::always_inline]] constexpr int folded_line_stride(int radius) {
  return radius <= 2 ? 672 : radius == 3 ? 448 : radius == 5 ? least_tile_bytes / (6 * 2) : 320;
}

/// One load of a horizontal sum, and the pairs of taps for the even and the odd outputs.
struct SlideTaps {
  std::int32_t offset;
  std::uint32_t even;
  std::uint32_t odd;
};

/// Whether a back end's horizontal sums are faster by pairs of neighbours than folded.
[[gnu::always_inline]] constexpr bool slides_on(Backend backend, const TableHeader& header) {
  if (header.arithmetic != Arithmetic::int16 || header.algorithm == Algorithm::direct) return false;
  if (backend == Backend::dsp) return header.algorithm != Algorithm::folded || header.x.last > 2;
  const bool is_narrower_x86 = backend == Backend::avx2 || backend == Backend::sse4;
  return backend == Backend::avx512 || (is_narrower_x86 && header.algorithm != Algorithm::folded);
}

/// Sliding needs each channel on its own, which costs more than the smallest kernels gain.
constexpr bool wants_strands(Backend backend, const TableHeader& header) {
  return header.x.length() >= 7 && slides_on(backend, header);
}

/// The rows between the vertical and the horizontal stage, for a part of the row at a time. It has
/// a line for each folded row or separable term, in each phase.
struct TileLayout {
  int lines = 0;  ///< For each phase.
  int line_stride = 0;
  int ring_trim = 0;  ///< Blocks of the ring's margin under zero taps, which tiles skip.
  int overlap = 0;    ///< Samples that a tile reads beyond its own length.
  int slide_capacity = 0;

  constexpr TileLayout() = default;
  constexpr TileLayout(const TableHeader& header, const RowLayout& rows) {
    if (header.algorithm >= Algorithm::direct) return;
    const bool folded = header.algorithm == Algorithm::folded;
    const bool small = folded || header.has(Variant::small_tile);
    lines = folded ? header.x.last + 1 : header.rank;
    if (folded) ring_trim = rows.ring_margin - ceil_div(header.x.last, rows.split);
    const int reach = rows.ring_margin - ring_trim;
    overlap = 2 * reach * rows.step;
    // In proportion to the ring. The limit on the stride keeps the product from overflowing.
    const int bytes = std::clamp(
        std::min(rows.ring_stride, 1 << 16) * rows.ring_rows / (small ? 3 : 2), least_tile_bytes,
        header.has(Variant::least_tile) ? least_tile_bytes : most_tile_bytes);
    const int fitting = bytes / ((small ? header.x.last + 1 : lines + header.spare_terms()) *
                                 rows.ring_phases * middle_size(header));
    const int whole_row = round_up(rows.length + 2 * rows.margin * rows.step, widest_vector);
    // No more than a quarter of the vertical stage's work is overlap.
    const int least = small ? 0 : round_up(4 * overlap + 2 * widest_vector, widest_vector);
    line_stride = std::min(whole_row, std::max(least, fitting / widest_vector * widest_vector));
    if (small) line_stride = std::max(line_stride, folded_line_stride(header.x.last));
    if (header.arithmetic == Arithmetic::int16)
      slide_capacity = lines * (rows.ring_phases * (reach + 1) + 1);
  }

  constexpr int tile_bytes(const TableHeader& header, const RowLayout& rows) const {
    // Paired float sums move each line one down.
    const int spare_lines = header.arithmetic == Arithmetic::float32 && header.rank > 0 ? 1 : 0;
    return (rows.ring_phases * lines + spare_lines) * line_stride * middle_size(header);
  }
};

}  // namespace jinc::detail
