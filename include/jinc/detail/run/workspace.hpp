#pragma once

#include "jinc/detail/run/spectral_layout.hpp"

namespace jinc::detail {

/// Where everything is in the workspace, as byte offsets. Stored C headers hold workspace sizes, so
/// for a table version that has been released none of this may grow.
struct Layout : RowLayout, TileLayout {
  std::size_t ring = 0;
  std::size_t ring_row_bytes = 0;
  std::ptrdiff_t tile = 0;  ///< Or all that SpectralLayout describes. A shared one lies before.
  std::size_t output_row = 0;
  std::size_t strands = 0;  ///< The shuffles alternate between these and the ring or a second set.
  std::size_t coarse_row = 0;   ///< Multirate: what is interpolated.
  std::size_t extremes = 0;     ///< Anti-ringing: two ring rows and two long rows.
  std::size_t row_offsets = 0;  ///< Of the ring's rows under the kernel.
  std::size_t column_offsets = 0;
  std::size_t line_offsets = 0;
  std::size_t resampler_offsets = 0;
  std::size_t slides = 0;
  std::size_t size = 0;  ///< 0 if it does not fit a size_t.

  constexpr Layout() = default;
  constexpr Layout(const TableHeader& header, RowShape row_shape, bool in_strands,
                   bool own_tile = true)
      : RowLayout(header, row_shape, in_strands), TileLayout(header, *this) {
    std::uint64_t end = 0;
    const auto take = [&end](std::int64_t bytes, std::uint64_t alignment) {
      // A mask, because a 64-bit division is a library call on a 32-bit CPU.
      const std::uint64_t start = (end + alignment - 1) & ~(alignment - 1);
      end = start + static_cast<std::uint64_t>(bytes);
      return static_cast<std::size_t>(start);
    };
    const bool multirate = header.algorithm == Algorithm::multirate;
    const auto sample = static_cast<int>(sample_size(header.sample_type));
    const int middle = middle_size(header);
    const int row_bytes = ring_stride * (multirate ? middle : sample);
    ring_row_bytes = static_cast<std::size_t>(row_bytes);
    ring = take(std::int64_t{ring_rows} * row_bytes, cache_line);
    const std::int64_t between_stages = header.algorithm == Algorithm::spectral
                                            ? SpectralLayout(header, shape).bytes(header)
                                            : tile_bytes(header, *this);
    tile = static_cast<std::ptrdiff_t>(take(own_tile ? between_stages : 0, cache_line));
    output_row =
        take(std::max(static_cast<int>(output_length), widest_vector) * sample, cache_line);
    const bool shuffles = split > 1 || step < shape.channels || shape.decimation > 1;
    const int strand_sets = !ring_holds_samples(header) ? 2 : shuffles ? 1 : 0;
    strands = take(strand_sets * split * ring_phase_stride * sample, cache_line);
    coarse_row = take(multirate ? ring_phase_stride * middle : 0, cache_line);
    extremes = take(header.anti_ringing != 0 ? 2 * (ring_stride + ring_phase_stride) * sample : 0,
                    cache_line);
    row_offsets = take(4 * ring_rows, 4);
    column_offsets = take(4 * header.x.length(), 4);
    line_offsets = take(4 * lines, 4);
    resampler_offsets = take(multirate ? 4 * header.rate * header.resampler_taps : 0, 4);
    slides = take(slide_capacity * static_cast<int>(sizeof(SlideTaps)), 4);
    // The caller's memory may start anywhere.
    end += cache_line - 1;
    size = end <= SIZE_MAX ? static_cast<std::size_t>(end) : 0;
  }
};

/// What a stream needs on any back end.
struct StreamMemory {
  std::size_t own = 0;  ///< 0 for a shape that is out of range.
  std::uint32_t shared_tile = 0;

  /// A tile holds nothing between rows, so streams that take turns can share one. Only int16 plans
  /// do, because the unused lanes of a float one would find bits that are slow to compute with.
  constexpr StreamMemory(const TableHeader& header, RowShape shape, bool may_share) {
    if (check_shape(shape) != Status::ok) return;
    const bool shares = may_share && header.arithmetic == Arithmetic::int16;
    for (int strands = 0; strands <= (wants_strands(Backend::avx512, header) ? 1 : 0); ++strands) {
      const Layout layout(header, shape, strands != 0, !shares);
      own = std::max(own, layout.size);
      if (shares)
        shared_tile = std::max<std::uint32_t>(shared_tile, layout.tile_bytes(header, layout));
    }
  }
};

constexpr std::size_t workspace_size(const TableHeader& header, RowShape shape) {
  return StreamMemory(header, shape, false).own;
}

}  // namespace jinc::detail
