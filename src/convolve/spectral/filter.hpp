#pragma once

#include "convolve/rows/separable.hpp"
#include "convolve/rows/strands.hpp"
#include "convolve/spectral/guard.hpp"
#include "convolve/spectral/vertical.hpp"

// A row is transformed in overlapping segments as it arrives. In each bin the kernel is then one
// vertical filter, whatever its rank, and the result is transformed back.
namespace jinc::detail {

/// Only doubles are precise enough for the guard, so the planner gives it no other arithmetic.
template <class L, class T>
inline constexpr bool may_guard = std::is_same_v<T, float> &&
                                  sizeof(typename L::Middle) == sizeof(double);

/// From the start of a row of strands to the first sample that a segment reads.
template <class L>
JINC_INLINE std::ptrdiff_t segment_start(const StreamState& state, int channel, int x) {
  return channel * state.layout.strand_stride + state.layout.margin + state.header.x.first + x;
}

/// The outputs that the segment at `x` gives.
template <class L>
JINC_INLINE int outputs_from(const StreamState& state, const SpectralMemory<L>& memory, int x) {
  return state.layout.shape.width - x < memory.hop ? state.layout.shape.width - x : memory.hop;
}

/// `slot_row` is the row's place in the ring of samples.
template <class Isa, class L, class T>
void load_spectral(const StreamState& state, const T* row, T* slot_row) {
  using Real = typename L::Middle;
  const Layout& layout = state.layout;
  const SpectralMemory<L> memory(state);
  const std::ptrdiff_t slot = (slot_row - state.at<T>(layout.ring)) / layout.ring_stride;
  T* spare = state.at<T>(layout.strands);
  T* strands = ring_holds_samples(state.header) ? slot_row : spare + layout.ring_phase_stride;
  load_strands<Isa>(state, row, strands, spare);

  // Rounding is in proportion to the magnitudes, which this halves. The table's bias undoes it.
  const auto mid_level = L::repeat(static_cast<Real>(state.header.max_value) / 2);
  for (int channel = 0, segment = 0; channel < layout.shape.channels; ++channel) {
    for (int x = 0; x < layout.shape.width; x += memory.hop, ++segment) {
      const T* from = strands + segment_start<L>(state, channel, x);
      const int count = outputs_from(state, memory, x) + memory.length - memory.hop;
      Real* const samples = memory.samples;
      _Pragma("GCC unroll 4") for (int i = 0; i < count; i += L::width)
          L::store(samples + i, L::subtract(L::load(from + i), mid_level));
      memory.clear(memory.samples + count, memory.samples + memory.length);
      if constexpr (may_guard<L, T>) {
        if (state.header.has_local_bound()) {
          memory.ranges[std::ptrdiff_t{segment} * memory.slots + slot] =
              screen_segment<L>(from, count, memory.samples);
        }
      }
      memory.template transform<Direction::forward>();
      memory.for_each_bin_line(
          0, memory.bin_lines, [&](int index, const Real* bins) JINC_INLINE_LAMBDA {
            for (int part = 0; part < 2; ++part) {
              memory.copy_line(memory.column_of(index, 2 * segment + part) + slot * memory.line,
                               bins + part * memory.length / 2);
            }
          });
    }
  }
}

template <class L, class T>
JINC_INLINE void store_outputs(const typename L::Middle* from, T* to, int count,
                               const typename L::Finish& finish, Lookahead ahead) {
  const auto store = [&](T* at, std::ptrdiff_t x) JINC_INLINE_LAMBDA {
    L::store(at, L::add(L::load(from + x), L::start(finish)), finish);
  };
  if (count >= L::width) {
    for_each_vector<L, 4>(count, [&]<int Vectors>(std::ptrdiff_t x) JINC_INLINE_LAMBDA {
      prefetch_ahead<L, Vectors>(to + x, ahead);
      JINC_UNROLLED
      for (int i = 0; i < Vectors * L::width; i += L::width) store(to + x + i, x + i);
    });
  } else {
    T vector[L::width];
    store(vector, 0);
    std::memcpy(to, vector, static_cast<std::size_t>(count) * sizeof(T));
  }
}

/// The lines of bins that a channel's next output row needs.
template <class L, class T>
int bin_lines_needed(const StreamState& state, const SpectralMemory<L>& memory, int channel) {
  const int few = memory.lines_in_bands(state.header.bands());
  if constexpr (may_guard<L, T>) {
    for (int segment = 0; few < memory.bin_lines && segment < memory.segments; ++segment) {
      if (!SegmentGuard<L>(state, memory, channel * memory.segments + segment).allows_few_bands())
        return memory.bin_lines;
    }
  }
  return few;
}

/// Writes every column of each channel, as strands.
template <class L, class T>
void filter_spectral(const StreamState& state, T* to) {
  const Layout& layout = state.layout;
  const SpectralMemory<L> memory(state);
  const std::int32_t* offsets = rows_under_taps<L>(state);
  for (int row = 0; row <= state.header.y.last - state.header.y.first; ++row) {
    memory.rows[row] =
        (layout.ring_stride == 1 ? offsets[row] : offsets[row] / layout.ring_stride) * memory.line;
  }
  const auto finish =
      L::finish(state.table + state.stages.horizontal.offset, output_range<L>(state));
  auto* outputs = memory.samples + origin_column<L>(state);
  for (int channel = 0, segment = 0; channel < layout.shape.channels; ++channel) {
    const int bin_lines = bin_lines_needed<L, T>(state, memory, channel);
    const int batch_row = update_batch(state, memory, channel, bin_lines);
    for (int x = 0; x < layout.shape.width; x += memory.hop, ++segment) {
      const int count = outputs_from(state, memory, x);
      filter_segment(state, memory, segment, batch_row, bin_lines);
      if constexpr (may_guard<L, T>) {
        if (state.header.has_local_bound()) {
          SegmentGuard<L>(state, memory, segment)
              .mend(state.at<T>(layout.ring) + segment_start<L>(state, channel, x), outputs, count);
        }
      }
      store_outputs<L>(outputs, to + channel * layout.strand_stride + x, count, finish,
                       state.lookahead);
    }
  }
}

}  // namespace jinc::detail
