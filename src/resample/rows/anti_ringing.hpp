#pragma once

#include <limits>

#include "resample/rows/lanes.hpp"

// Anti-ringing pulls each output towards the range of the samples under its kernel's main lobe.
// The lobe is an ellipse, as the kernel is: a box would leave squares in an enlargement.
//
// A range is two elements: its least, and its greatest flipped. Joining two ranges is then a
// minimum of each, which the compiler vectorises.
namespace jinc::detail::resample {

/// Reverses the order of values, and undoes that.
template <class Isa, class E>
JINC_INLINE E flipped(E value) {
  if constexpr (std::is_integral_v<E>) {
    return static_cast<E>(~value);
  } else {
    return -value;
  }
}

template <class Isa, class E>
JINC_INLINE E* ranges_of(const State& state, int open_row) {
  return state.at<E>(state.workspace.ranges + state.workspace.range_bytes * open_row);
}

/// Both elements of an empty range.
template <class E>
inline constexpr E no_range = std::numeric_limits<E>::max();

/// A centre is a column of the kept rows, and this fraction of one.
inline constexpr int centre_unit = 1 << 30;

template <class Isa>
void measure_output_centres(const State& state) {
  const Axis& x = state.header.x;
  auto* const columns = state.at<std::int32_t>(state.workspace.centres);
  auto* const fractions = columns + state.workspace.outputs;
  for (int i = 0; i < state.workspace.outputs; ++i) {
    const int output = i < x.output ? i : 0;
    const std::int64_t position =
        x.origin + output * x.step - state.workspace.first_column * x.unit;
    // In two steps of 15 bits, as a unit may have 40.
    const std::int64_t rest = position % x.unit << 15;
    columns[i] = static_cast<std::int32_t>(position / x.unit);
    fractions[i] =
        static_cast<std::int32_t>((rest / x.unit << 15) + (rest % x.unit << 15) / x.unit);
  }
}

template <class Isa, class E>
void clear_row_ranges(const State& state, int open_row) {
  E* const ranges = ranges_of<Isa, E>(state, open_row);
  for (int i = 0, count = 2 * state.channels * state.workspace.outputs; i < count; ++i) {
    ranges[i] = no_range<E>;
  }
}

/// Gives each column the range of the `run` samples from it on, by doubling. `run` is a power of 2.
template <class Isa, class E>
JINC_INLINE void measure_runs(const E* __restrict row, std::ptrdiff_t columns, std::ptrdiff_t run,
                              E* __restrict runs) {
  for (std::ptrdiff_t x = 0; x < columns; ++x) {
    runs[2 * x] = row[x];
    runs[2 * x + 1] = flipped<Isa>(row[x]);
  }
  runs[2 * columns] = runs[2 * columns + 1] = no_range<E>;
  for (std::ptrdiff_t done = 1; done < run; done *= 2) {
    const E* const later = runs + 2 * done;
    JINC_INDEPENDENT
    for (std::ptrdiff_t i = 0; i < 2 * (columns - done); ++i) {
      runs[i] = later[i] < runs[i] ? later[i] : runs[i];
    }
  }
}

/// The lobe cuts a chord from the row under each output. Whatever a chord's phase, a run from its
/// start and one up to its end cover it.
template <class Isa, class E>
void widen_row_ranges(const State& state, const RowUnderKernel& under) {
  const Workspace& layout = state.workspace;
  const auto lobe = static_cast<double>(state.header.main_lobe);
  const double down = static_cast<double>(under.distance) / state.header.y.radius;
  if (down * down >= lobe * lobe) return;
  const double half_chord = root<Isa>(lobe * lobe - down * down) * state.header.x.radius /
                            static_cast<double>(state.header.x.unit);
  const int whole = static_cast<int>(half_chord);
  const int part = static_cast<int>((half_chord - whole) * centre_unit);
  int run = 1;
  while (2 * run <= 2 * whole + (part >= centre_unit / 2 ? 1 : 0)) run *= 2;

  constexpr int tile = 2 * group_outputs;
  const int nothing = layout.columns;
  E* const runs = state.at<E>(layout.runs);
  const std::int32_t* const columns = state.at<std::int32_t>(layout.centres);
  const std::int32_t* const fractions = columns + layout.outputs;
  for (int c = 0; c < state.channels; ++c) {
    measure_runs<Isa>(reinterpret_cast<const E*>(under.row) + c * layout.channel_stride,
                      layout.columns, run, runs);
    E* __restrict ranges = ranges_of<Isa, E>(state, under.open_row) + 2 * c * layout.outputs;
    for (int first = 0; first < layout.outputs; first += tile, ranges += 2 * tile) {
      int starts[tile];
      int ends[tile];
      for (int i = 0; i < tile; ++i) {
        const int column = columns[first + i];
        const int fraction = fractions[first + i];
        const int start = column - whole + (fraction > part ? 1 : 0);
        const int end = column + whole + (fraction >= centre_unit - part ? 1 : 0) - run + 1;
        const bool is_empty = (end < start) | (start < 0) | (end > nothing);
        starts[i] = is_empty ? nothing : start;
        ends[i] = is_empty ? nothing : end;
      }
      E found[2][2 * tile];
      JINC_UNROLLED
      for (int i = 0; i < tile; ++i) {
        __builtin_memcpy(&found[0][2 * i], runs + 2 * std::ptrdiff_t{starts[i]}, 2 * sizeof(E));
        __builtin_memcpy(&found[1][2 * i], runs + 2 * std::ptrdiff_t{ends[i]}, 2 * sizeof(E));
      }
      for (int i = 0; i < 2 * tile; ++i) {
        const E least = found[0][i] < found[1][i] ? found[0][i] : found[1][i];
        ranges[i] = least < ranges[i] ? least : ranges[i];
      }
    }
  }
}

template <class Isa, class E>
void limit_row_ringing(const State& state, int open_row) {
  const int strength = state.header.anti_ringing;
  const bool has_levels = state.header.max_value != 0;
  const E black = has_levels ? static_cast<E>(-state.header.centre()) : -no_range<E>;
  const E white =
      has_levels ? static_cast<E>(state.header.max_value - state.header.centre()) : no_range<E>;
  for (int c = 0; c < state.channels; ++c) {
    const std::ptrdiff_t first = c * state.workspace.outputs;
    const E* __restrict const ranges = ranges_of<Isa, E>(state, open_row) + 2 * first;
    E* __restrict const result = state.at<E>(state.workspace.result) + first;
    for (std::ptrdiff_t i = 0, count = state.header.x.output; i < count; ++i) {
      // In this order a NaN stays one.
      const auto within = [](E value, E low, E high) JINC_INLINE_LAMBDA {
        const E raised = value < low ? low : value;
        return raised > high ? high : raised;
      };
      const E value = within(result[i], black, white);
      const E target = within(value, ranges[2 * i], flipped<Isa>(ranges[2 * i + 1]));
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
