#pragma once

#include "convolve/spectral/memory.hpp"

// For float samples, an output's error must be small beside the samples under its own kernel, but a
// transform spreads a NaN, and the rounding of a highlight, along its whole segment. So NaNs and
// infinities are kept out of the transform, and wherever a segment's range of magnitudes is too
// wide to vouch for all of it, its outputs are checked one by one.
//
// The compiler vectorises these loops for each instruction set.
namespace jinc::detail {

inline constexpr std::uint32_t infinite_magnitude = 0x7F800000;

template <class L>
JINC_INLINE std::uint32_t magnitude_bits(float sample) {
  return __builtin_bit_cast(std::uint32_t, sample) & 0x7FFFFFFF;
}

/// Measures a segment, and zeroes the non-finite samples in its copy.
template <class L>
SegmentRange screen_segment(const float* samples, int count, typename L::Middle* copy) {
  SegmentRange range{~0U, 0, 0};
  for (int i = 0; i < count; ++i) {
    const std::uint32_t bits = magnitude_bits<L>(samples[i]);
    range.least = bits < range.least ? bits : range.least;
    range.most = bits > range.most ? bits : range.most;
  }
  if (range.most < infinite_magnitude) return range;
  range = {0, 0, 1};
  for (int i = 0; i < count; ++i) {
    const std::uint32_t bits = magnitude_bits<L>(samples[i]);
    if (bits >= infinite_magnitude) {
      copy[i] = 0;
    } else if (bits > range.most) {
      range.most = bits;
    }
  }
  return range;
}

/// Checks and mends the outputs of one segment of one output row.
template <class L>
class SegmentGuard {
  using Real = typename L::Middle;

 public:
  /// `segment` counts through all channels.
  SegmentGuard(const StreamState& state, const SpectralMemory<L>& memory, int segment)
      : state_(state),
        memory_(memory),
        ranges_(memory.ranges + std::ptrdiff_t{segment} * memory.slots),
        rows_(state.header.y.last - state.header.y.first + 1) {
    __builtin_memcpy(&limits_, state.table + state.stages.end - guard_words, sizeof limits_);
    // Every output's kernel covers a part of every row.
    for (int row = 0; row < rows_; ++row) {
      const SegmentRange& range = range_of(row);
      floor_ = range.least > floor_ ? range.least : floor_;
      peak_ = range.most > peak_ ? range.most : peak_;
      has_non_finite_ |= range.has_non_finite;
    }
  }

  bool allows_few_bands() const { return is_enough(floor_, limits_.with_few_bands); }

  /// `ring` is where the segment starts in the first slot of the ring of samples.
  void mend(const float* ring, Real* outputs, int count) const {
    if (has_non_finite_ == 0 && is_enough(floor_, limits_.with_all_bands)) return;
    const std::uint32_t* largest = largest_under_kernels(ring, count);
    Real exact[L::width]{};
    for (int x = 0, exact_from = -L::width; x < count; ++x) {
      if (largest[x] == 0) {
        outputs[x] = 0;
      } else if (largest[x] >= infinite_magnitude) {
        outputs[x] = static_cast<Real>(__builtin_nanf(""));
      } else if (!is_enough(largest[x], limits_.with_all_bands)) {
        if (x >= exact_from + L::width) L::store(exact, convolve_directly(ring + (exact_from = x)));
        outputs[x] = exact[x - exact_from];
      }
    }
  }

 private:
  const SegmentRange& range_of(int row) const { return ranges_[memory_.rows[row] / memory_.line]; }
  const float* samples_of(const float* ring, int row) const {
    return ring + std::ptrdiff_t{memory_.rows[row] / memory_.line} * state_.layout.ring_stride;
  }

  bool is_enough(std::uint32_t magnitude, float share) const {
    const auto value = [](std::uint32_t bits) -> double { return __builtin_bit_cast(float, bits); };
    return value(magnitude) >= value(peak_) * share;
  }

  static void take_larger(std::uint32_t* __restrict to, const std::uint32_t* a,
                          const std::uint32_t* b, int count) {
    for (int x = 0; x < count; ++x) to[x] = a[x] > b[x] ? a[x] : b[x];
  }
  static void include_row(std::uint32_t* __restrict largest, const float* samples, int count) {
    for (int x = 0; x < count; ++x) {
      const std::uint32_t bits = magnitude_bits<L>(samples[x]);
      largest[x] = bits > largest[x] ? bits : largest[x];
    }
  }

  /// Uses memory.bins, whose spectrum is spent.
  const std::uint32_t* largest_under_kernels(const float* ring, int count) const {
    static_assert(sizeof(Real) == 2 * sizeof(std::uint32_t));
    const int width = state_.stages.horizontal.length;
    int left = count + width - 1;
    auto* largest = reinterpret_cast<std::uint32_t*>(memory_.bins);
    std::uint32_t* spare = largest + memory_.length;
    __builtin_memset(largest, 0, static_cast<std::size_t>(left) * sizeof *largest);
    for (int row = 0; row < rows_; ++row) {
      if ((range_of(row).most | range_of(row).has_non_finite) != 0)
        include_row(largest, samples_of(ring, row), left);
    }
    for (int covered = 1; covered < width;) {
      const int step = covered < width - covered ? covered : width - covered;
      covered += step;
      left -= step;
      take_larger(spare, largest, largest + step, left);
      std::uint32_t* const merged = spare;
      spare = largest;
      largest = merged;
    }
    return largest;
  }

  typename L::Value convolve_directly(const float* ring) const {
    const Stage& stage = state_.stages.horizontal;
    typename L::Value sum = L::zero();
    for (int line = 0; line < stage.lines; ++line) {
      const float* lower = samples_of(ring, rows_ - 1 - line);
      const float* upper = samples_of(ring, line);
      const auto column = [&](int x) JINC_INLINE_LAMBDA {
        return state_.header.y.mirrored != 0 ? L::fold(lower + x, upper + x) : L::load(lower + x);
      };
      for (int tap = 0; tap < stage.taps; ++tap) {
        const auto samples =
            stage.mirrored ? L::add(column(tap), column(stage.length - 1 - tap)) : column(tap);
        sum = L::add(sum, L::multiply(samples, L::broadcast(stored_tap<L>(state_, line, tap))));
      }
    }
    return sum;
  }

  const StreamState& state_;
  const SpectralMemory<L>& memory_;
  const SegmentRange* ranges_;
  int rows_;
  SpectralGuard limits_{};
  std::uint32_t floor_ = 0;  ///< Every kernel covers a magnitude of at least this.
  std::uint32_t peak_ = 0;
  std::uint32_t has_non_finite_ = 0;
};

}  // namespace jinc::detail
