#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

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

/// A constant, so that unrolled code reaches every line from one pointer per column.
[[gnu::always_inline]] constexpr int folded_line_stride(int radius) {
  return radius <= 2 ? 672 : radius == 3 ? 448 : radius == 5 ? 224 : 320;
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
  return backend == Backend::avx512 ||
         (backend == Backend::avx2 && header.algorithm != Algorithm::folded);
}

/// Sliding needs each channel on its own, which costs more than the smallest kernels gain.
constexpr bool wants_planes(Backend backend, const TableHeader& header) {
  return header.x.length() >= 7 && slides_on(backend, header);
}

/// Where everything is in the workspace.
///
/// A ring row is the input row with its borders. When decimating, for multirate, or to slide, it is
/// split into planes, one per phase and channel, so that the pixels used are neighbours. The
/// channels of one phase then follow each other as one long row, whose seams are computed and
/// dropped. Either way a tap is a fixed offset from the output, and the row code is the same.
struct Layout {
  RowShape shape{0, 0, 0};
  std::size_t input_length = 0;
  std::size_t output_length = 0;

  int split = 0;         ///< Pixels per block: the phases that an input row is split into.
  int blocks = 0;        ///< In the picture.
  int margin = 0;        ///< Blocks of border on either side.
  int plane_stride = 0;  ///< In samples, as are all strides and lengths here.
  int length = 0;        ///< Of the long row of outputs.

  int ring_rows = 0;
  int ring_phases = 0;
  int ring_phase_stride = 0;
  int ring_stride = 0;
  int ring_margin = 0;  ///< Blocks.
  int ring_trim = 0;    ///< Blocks of that margin which tiles skip.
  int step = 0;         ///< From a block to the next.
  int overlap = 0;      ///< What a tile reads beyond its own length.

  int lines = 0;  ///< Of the tile, for each phase.
  int line_stride = 0;
  int slide_capacity = 0;

  // Byte offsets.
  std::size_t ring = 0;
  std::size_t ring_row_bytes = 0;
  std::size_t tile = 0;
  std::size_t output_row = 0;
  std::size_t planes = 0;  ///< The shuffles alternate between these and the ring or a second set.
  std::size_t coarse_row = 0;   ///< Multirate: what is interpolated.
  std::size_t extremes = 0;     ///< Anti-ringing: two ring rows and two long rows.
  std::size_t row_offsets = 0;  ///< Of the ring's rows under the kernel.
  std::size_t column_offsets = 0;
  std::size_t line_offsets = 0;
  std::size_t resampler_offsets = 0;
  std::size_t slides = 0;
  std::size_t size = 0;  ///< 0 if it does not fit a size_t.

  constexpr Layout() = default;
  /// `planar` asks for planes even where nothing is decimated.
  constexpr Layout(const TableHeader& header, RowShape row_shape, bool planar) : shape(row_shape) {
    const int output_width = decimated_size(shape.width, shape.decimation);
    input_length = static_cast<std::size_t>(shape.width) * static_cast<std::size_t>(shape.channels);
    output_length =
        static_cast<std::size_t>(output_width) * static_cast<std::size_t>(shape.channels);
    lay_out_rows(header, planar);
    lay_out_tile(header);
    place(header);
  }

  /// Of the column `dx` from the output's, in rows that start `left` blocks before the output.
  [[gnu::always_inline]] constexpr int offset_of(int dx, int left, int phase_stride) const {
    const int column = dx + left * ring_phases;
    return column % ring_phases * phase_stride + column / ring_phases * step;
  }

 private:
  static constexpr int middle_size(const TableHeader& header) {
    return 2 * pair_words(header.arithmetic);
  }

  constexpr void lay_out_rows(const TableHeader& header, bool planar) {
    const bool multirate = header.algorithm == Algorithm::multirate;
    split = multirate ? header.rate : shape.decimation;
    blocks = ceil_div(shape.width, split);
    ring_margin = multirate ? header.x.last : ceil_div(header.radius_x, split);
    margin = ring_margin + (multirate ? header.resampler_taps - 1 : 0);
    step = split > 1 || planar ? 1 : shape.channels;
    overlap = 2 * ring_margin * step;
    const int planes_per_phase = shape.channels / step;
    const int plane_length = std::max(blocks * step, widest_vector);
    plane_stride = round_up(plane_length + 2 * margin * step, widest_vector);
    length = (planes_per_phase - 1) * plane_stride + plane_length;
    ring_rows = 2 * header.radius_y + 1;
    ring_phases = multirate ? 1 : split;
    ring_phase_stride = planes_per_phase * plane_stride;
    ring_stride = ring_phases * ring_phase_stride;
    // Rows a large power of two apart would share cache sets.
    if (ring_stride % 256 == 0) ring_stride += widest_vector;
  }

  constexpr void lay_out_tile(const TableHeader& header) {
    if (header.algorithm == Algorithm::direct) return;
    const bool folded = header.algorithm == Algorithm::folded;
    lines = folded ? header.x.last + 1 : header.rank;
    // Zero taps can make the border wider than the folded radius.
    if (folded) ring_trim = ring_margin - ceil_div(header.x.last, split);
    overlap -= 2 * ring_trim * step;
    // In proportion to the ring, but within a first-level cache.
    const int bytes =
        std::clamp(std::min(ring_stride, 1 << 16) * ring_rows / (folded ? 3 : 2), 2688, 20480);
    const int fitting = bytes / (lines * ring_phases * middle_size(header));
    const int whole_row = round_up(length + 2 * margin * step, widest_vector);
    const int least = folded ? 0 : round_up(4 * overlap + 2 * widest_vector, widest_vector);
    line_stride = std::min(whole_row, std::max(least, fitting / widest_vector * widest_vector));
    if (folded) line_stride = std::max(line_stride, folded_line_stride(header.x.last));
    if (header.arithmetic == Arithmetic::int16) {
      slide_capacity = lines * (ring_phases * (ring_margin - ring_trim + 1) + 1);
    }
  }

  constexpr void place(const TableHeader& header) {
    std::uint64_t end = 0;
    const auto take = [&end](std::int64_t count, std::int64_t item_size, std::uint64_t alignment) {
      const std::uint64_t start = round_up(end, alignment);
      end = start + static_cast<std::uint64_t>(count * item_size);
      return static_cast<std::size_t>(start);
    };
    const bool multirate = header.algorithm == Algorithm::multirate;
    const auto sample = static_cast<std::int64_t>(sample_size(header.sample_type));
    const std::int64_t middle = middle_size(header);
    ring = take(ring_rows, ring_stride * (multirate ? middle : sample), cache_line);
    ring_row_bytes = static_cast<std::size_t>(ring_stride * (multirate ? middle : sample));
    const bool splits_lines = header.arithmetic == Arithmetic::float32 && header.rank > 0;
    tile = take(ring_phases * lines + (splits_lines ? 1 : 0), line_stride * middle, cache_line);
    output_row = take(std::max(static_cast<int>(output_length), widest_vector), sample, cache_line);
    const int plane_sets = multirate ? 2 : split > 1 || step < shape.channels ? 1 : 0;
    planes = take(plane_sets * split * ring_phase_stride, sample, cache_line);
    coarse_row = take(multirate ? ring_phase_stride : 0, middle, cache_line);
    extremes = take(header.anti_ringing != 0 ? 2 * (ring_stride + ring_phase_stride) : 0, sample,
                    cache_line);
    row_offsets = take(ring_rows, 4, 4);
    column_offsets = take(header.x.length(), 4, 4);
    line_offsets = take(lines, 4, 4);
    resampler_offsets = take(multirate ? header.rate * header.resampler_taps : 0, 4, 4);
    slides = take(slide_capacity, sizeof(SlideTaps), 4);
    // The caller's memory may start anywhere.
    end += cache_line - 1;
    size = end <= SIZE_MAX ? static_cast<std::size_t>(end) : 0;
  }
};

constexpr std::size_t workspace_size(const TableHeader& header, RowShape shape) {
  if (check_shape(shape) != Status::ok) return 0;
  std::size_t size = 0;
  for (int planar = 0; planar <= (wants_planes(Backend::avx512, header) ? 1 : 0); ++planar) {
    size = std::max(size, Layout(header, shape, planar != 0).size);
  }
  return size;
}

}  // namespace jinc::detail
