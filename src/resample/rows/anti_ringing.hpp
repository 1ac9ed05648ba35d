#pragma once

#include <limits>

#include "resample/rows/lanes.hpp"

// Anti-ringing pulls each output towards the range of the samples under its kernel's main lobe.
// The lobe is an ellipse, as the kernel is: a box would leave squares in an enlargement.
namespace jinc::detail::resample {

/// An open row's least samples, then its greatest, each laid out like the result.
template <class Isa, class E>
struct Ranges {
  int length;
  E* low;
  E* high;

  JINC_INLINE Ranges(const State& state, int open_row)
      : length(state.channels * state.workspace.outputs),
        low(state.at<E>(state.workspace.ranges + state.workspace.range_bytes * open_row)),
        high(low + length) {}
};

template <class Isa, class E>
void clear_row_ranges(const State& state, int open_row) {
  const Ranges<Isa, E> ranges(state, open_row);
  constexpr E most = std::numeric_limits<E>::max();
  constexpr E least = std::numeric_limits<E>::lowest();
  for (int i = 0; i < ranges.length; ++i) ranges.low[i] = most;
  for (int i = 0; i < ranges.length; ++i) ranges.high[i] = least;
}

template <class Isa, class E>
void widen_row_ranges(const State& state, const RowUnderKernel& under) {
  const Workspace& layout = state.workspace;
  const auto lobe = static_cast<double>(state.header.main_lobe);
  const double down = static_cast<double>(under.distance) / state.header.y.radius;
  if (down * down >= lobe * lobe) return;
  const double half_chord = root<Isa>(lobe * lobe - down * down) * state.header.x.radius /
                            static_cast<double>(state.header.x.unit);
  // A chord holds this many columns, or one more.
  const int fewest = static_cast<int>(2 * half_chord);
  const int last_column = state.sections.window - 1;
  const Ranges<Isa, E> ranges(state, under.open_row);
  const std::int32_t* const starts = state.at<std::int32_t>(layout.starts);
  const double* const offsets = state.at<double>(layout.offsets);
  for (int c = 0; c < state.channels; ++c) {
    const E* const row = reinterpret_cast<const E*>(under.row) + c * layout.channel_stride;
    E* __restrict const lows = ranges.low + c * layout.outputs;
    E* __restrict const highs = ranges.high + c * layout.outputs;
    for (int i = 0, outputs = state.header.x.output; i < outputs; ++i) {
      const int last =
          clamped<Isa>(static_cast<int>(half_chord - offsets[i]), fewest, last_column + 1);
      E low = lows[i];
      E high = highs[i];
      const auto take = [&](E sample) JINC_INLINE_LAMBDA {
        low = sample < low ? sample : low;
        high = sample > high ? sample : high;
      };
      const E* const end = row + starts[i] + (last < last_column ? last : last_column);
      for (int n = 0; n < fewest; ++n) take(end[-n]);
      // The choice is of an address, not of a path: the outputs' phases have no pattern to predict.
      const bool has_more = offsets[i] + (last - fewest) >= -half_chord;
      if (fewest > 0) {
        take(end[has_more ? -fewest : 0]);
      } else if (has_more) {
        take(*end);
      }
      lows[i] = low;
      highs[i] = high;
    }
  }
}

template <class Isa, class E>
void limit_row_ringing(const State& state, int open_row) {
  const Ranges<Isa, E> ranges(state, open_row);
  E* __restrict const result = state.at<E>(state.workspace.result);
  const int strength = state.header.anti_ringing;
  const bool has_levels = state.header.max_value != 0;
  constexpr E most = std::numeric_limits<E>::max();
  const E black = has_levels ? static_cast<E>(-state.header.centre()) : -most;
  const E white =
      has_levels ? static_cast<E>(state.header.max_value - state.header.centre()) : most;
  for (int c = 0; c < state.channels; ++c) {
    const int first = c * state.workspace.outputs;
    for (int i = first, end = first + state.header.x.output; i < end; ++i) {
      // Written so that a NaN stays one.
      const E value = result[i] < black ? black : result[i] > white ? white : result[i];
      const E above_low = value < ranges.low[i] ? ranges.low[i] : value;
      const E target = above_low > ranges.high[i] ? ranges.high[i] : above_low;
      if constexpr (std::is_integral_v<E>) {
        // Rounds halves away from zero, so that light and dark halos are treated alike.
        const int move = (target - value) * strength;
        result[i] = static_cast<E>(value + ((move + full_strength / 2 + (move >> 31)) >> 15));
      } else {
        const float kept = static_cast<float>(full_strength - strength) / full_strength;
        result[i] = target + kept * (value - target);
      }
    }
  }
}

}  // namespace jinc::detail::resample
