#pragma once

#include "jinc/detail/run/spectral_layout.hpp"

namespace jinc::detail {

/// Where everything is in the workspace, as byte offsets. Stored C headers hold workspace sizes, so
/// for a table version that has been released none of this may grow.
struct Layout : RowLayout, TileLayout {
  std::size_t ring = 0;
  std::size_t ring_row_bytes = 0;
  std::size_t tile = 0;  ///< Or all that SpectralLayout describes.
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
  constexpr Layout(const TableHeader& header, RowShape row_shape, bool in_strands)
      : RowLayout(header, row_shape, in_strands), TileLayout(header, *this) {
    std::uint64_t end = 0;
    const auto take = [&end](std::int64_t bytes, std::uint64_t alignment) {
      const std::uint64_t start = round_up(end, alignment);
      end = start + static_cast<std::uint64_t>(bytes);
      return static_cast<std::size_t>(start);
    };
    const bool multirate = header.algorithm == Algorithm::multirate;
    const auto sample = static_cast<int>(sample_size(header.sample_type));
    const int middle = middle_size(header);
    const int row_bytes = ring_stride * (multirate ? middle : sample);
    ring_row_bytes = static_cast<std::size_t>(row_bytes);
    ring = take(std::int64_t{ring_rows} * row_bytes, cache_line);
    // Paired float sums move each line one down.
    const int spare_lines = header.arithmetic == Arithmetic::float32 && header.rank > 0 ? 1 : 0;
    tile = take(header.algorithm == Algorithm::spectral
                    ? SpectralLayout(header, shape).bytes(header)
                    : (ring_phases * lines + spare_lines) * line_stride * middle,
                cache_line);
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

constexpr std::size_t workspace_size(const TableHeader& header, RowShape shape) {
  if (check_shape(shape) != Status::ok) return 0;
  std::size_t size = 0;
  for (int strands = 0; strands <= (wants_strands(Backend::avx512, header) ? 1 : 0); ++strands) {
    size = std::max(size, Layout(header, shape, strands != 0).size);
  }
  return size;
}

}  // namespace jinc::detail
