#pragma once

#include "convolve/spectral/memory.hpp"

// The vertical filter of each bin. A large ring does not fit the cache, so the inner taps are
// summed for a batch of output rows in one pass over it, and each row adds its outer taps when
// their rows have come. The order of the additions is the same wherever a batch starts.
namespace jinc::detail {

/// Sums one vector of a column for every `Step`-th row of the batch. Tap i weighs the row that is i
/// above `bottom` and, if mirrored, the one that is i below `top`.
template <class L, int Step, bool Mirrored>
JINC_INLINE void sum_inner_taps(const typename L::Middle* column, const std::int32_t* top,
                                const std::int32_t* bottom, const typename L::Middle* kernel,
                                int taps, const typename L::Middle* ahead, typename L::Middle* to) {
  using Value = typename L::Value;
  constexpr int line = SpectralMemory<L>::line;
  constexpr int batch = spectral_batch;
  // Each output row needs what its neighbour needed one tap before, so the rows stay in registers:
  // that which is j from the first output's at tap 0 is in element j modulo the batch.
  Value lower[batch];
  Value upper[batch];
  Value sums[batch];
  const Value one = L::repeat(1);
  const auto ring = [](int index) JINC_INLINE_LAMBDA { return (index + 2 * batch) % batch; };
  JINC_UNROLLED
  for (int b = 0; b < batch; ++b) {
    sums[b] = L::zero();
    if (b > 0) lower[ring(b - outer_taps)] = L::load(column + bottom[b - outer_taps]);
    if (Mirrored && b < batch - 1)
      upper[ring(b + outer_taps)] = L::load(column + top[b + outer_taps]);
  }
  const auto add_tap = [&](std::ptrdiff_t tap, int phase) JINC_INLINE_LAMBDA {
    const Value weight = L::load_once(kernel + tap * line);
    lower[ring(-phase)] = L::load_once(column + bottom[-tap]);
    constexpr int newest = Step == batch ? 0 : batch - 1;
    if constexpr (Mirrored) upper[ring(phase + newest)] = L::load_once(column + top[tap + newest]);
    __builtin_prefetch(ahead + tap * line);
    JINC_UNROLLED
    for (int b = 0; b < batch; b += Step) {
      Value rows = lower[ring(b - phase)];
      if constexpr (Mirrored) {
        const Value mirror = upper[ring(b + phase)];
        rows = b % 2 == 1 ? L::add_aside(rows, mirror, one) : L::add(rows, mirror);
      }
      sums[b] = L::add(sums[b], L::multiply(rows, weight));
    }
  };
  for (std::ptrdiff_t tap = outer_taps; tap < taps; tap += batch) {
    JINC_UNROLLED
    for (int i = 0; i < batch; ++i) {
      if (tap + i == taps) break;
      add_tap(tap + i, outer_taps + i);
    }
  }
  JINC_UNROLLED
  for (int b = 0; b < batch; b += Step) L::store(to + b * line, sums[b]);
}

template <class L, int Step, bool Mirrored>
[[gnu::noinline]] void sum_batch(const SpectralMemory<L>& shared, int rows, int channel,
                                 int bin_lines) {
  // A copy, which the compiler knows that the stores leave alone.
  const SpectralMemory<L> memory = shared;
  const int first = 2 * memory.segments * channel;
  for (int index = 0; index < bin_lines; ++index) {
    for (int column = first; column < first + 2 * memory.segments; ++column) {
      const auto* slots = memory.column_of(index, column);
      for (int part = 0; part < memory.parts; ++part) {
        _Pragma("GCC unroll 1") for (int i = 0; i < memory.line; i += L::width) {
          // Each of the first two vectors fetches half of the next column.
          const auto* ahead =
              slots + (memory.slots + (i == 0 ? 0 : memory.slots - memory.taps)) * memory.line;
          sum_inner_taps<L, Step, Mirrored>(slots + i, memory.rows, memory.rows + rows - 1,
                                            memory.kernel_of(index, part) + i, memory.taps, ahead,
                                            memory.sums_of(index, column, part) + i);
        }
      }
    }
  }
}

/// Makes sure that a channel's inner sums for the next output are there. Returns its row of the
/// batch.
template <class L>
int update_batch(const StreamState& state, const SpectralMemory<L>& memory, int channel,
                 int bin_lines) {
  BatchProgress& progress = memory.progress[channel];
  const int decimation = state.layout.shape.decimation;
  const int step = decimation <= 2 ? decimation : spectral_batch;
  if (!state.position.has_output || progress.row >= spectral_batch ||
      progress.bin_lines < bin_lines) {
    progress = {0, bin_lines};
    const Span y = state.header.y;
    unroll<3>([&](auto power) JINC_INLINE_LAMBDA {
      if (step != 1 << power) return;
      const auto sum =
          y.mirrored != 0 ? sum_batch<L, 1 << power, true> : sum_batch<L, 1 << power, false>;
      sum(memory, y.last - y.first + 1, channel, bin_lines);
    });
  }
  progress.row += step;
  return progress.row - step;
}

/// Leaves one segment's filtered spectrum in memory.bins.
template <class L, int Parts, bool Mirrored>
[[gnu::noinline]] void add_outer_taps(const SpectralMemory<L>& shared, int rows, int real_column,
                                      int batch_row, int bin_lines) {
  using Real = typename L::Middle;
  using Value = typename L::Value;
  const SpectralMemory<L> memory = shared;
  constexpr int line = SpectralMemory<L>::line;
  const int half = memory.length / 2;
  std::ptrdiff_t lower[outer_taps];
  std::ptrdiff_t upper[outer_taps];
  JINC_UNROLLED
  for (int tap = 0; tap < outer_taps; ++tap) {
    lower[tap] = memory.rows[rows - 1 - tap];
    upper[tap] = memory.rows[tap];
  }
  memory.for_each_bin_line(0, bin_lines, [&](int index, Real* bins) JINC_INLINE_LAMBDA {
    const auto filtered = [&](int column, int part, int i) JINC_INLINE_LAMBDA {
      const Real* slots = memory.column_of(index, column) + i;
      const Real* kernel = memory.kernel_of(index, part) + i;
      Value sum = L::load(memory.sums_of(index, column, part) + batch_row * line + i);
      JINC_UNROLLED
      for (int tap = 0; tap < outer_taps; ++tap) {
        const Value both = Mirrored ? L::fold(slots + lower[tap], slots + upper[tap])
                                    : L::load(slots + lower[tap]);
        sum = L::add(sum, L::multiply(both, L::load(kernel + tap * line)));
      }
      return sum;
    };
    _Pragma("GCC unroll 2") for (int i = 0; i < line; i += L::width) {
      Value re = filtered(real_column, 0, i);
      Value im = filtered(real_column + 1, 0, i);
      if constexpr (Parts == 2) {
        re = L::subtract(re, filtered(real_column + 1, 1, i));
        im = L::add(im, filtered(real_column, 1, i));
      }
      L::store(bins + i, re);
      L::store(bins + half + i, im);
    }
  });
  memory.for_each_bin_line(bin_lines, half / line,
                           [&](int /*index*/, Real* bins) JINC_INLINE_LAMBDA {
                             JINC_UNROLLED
                             for (int i = 0; i < line; i += L::width) {
                               L::store(bins + i, L::zero());
                               L::store(bins + half + i, L::zero());
                             }
                           });
}

/// Leaves one segment's filtered samples in memory.samples.
template <class L>
void filter_segment(const StreamState& state, const SpectralMemory<L>& memory, int segment,
                    int batch_row, int bin_lines) {
  const Span y = state.header.y;
  const bool mirrored = y.mirrored != 0;
  const auto add = memory.parts == 1
                       ? (mirrored ? add_outer_taps<L, 1, true> : add_outer_taps<L, 1, false>)
                       : (mirrored ? add_outer_taps<L, 2, true> : add_outer_taps<L, 2, false>);
  add(memory, y.last - y.first + 1, 2 * segment, batch_row, bin_lines);
  memory.template transform<Direction::inverse>();
}

}  // namespace jinc::detail
