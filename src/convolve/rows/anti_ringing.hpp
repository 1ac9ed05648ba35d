#pragma once

#include <cstring>

#include "convolve/rows/lanes.hpp"

// Minima, maxima and one blend need no primitive of ours; the compiler vectorises these loops for
// each instruction set.
namespace jinc::detail {

/// Widens [low, high] to take in two more ranges.
template <class Isa, class T>
void widen_range(T* __restrict low, T* __restrict high, const T* low_a, const T* low_b,
                 const T* high_a, const T* high_b, int length) {
  for (int i = 0; i < length; ++i) {
    const T least = low_a[i] < low_b[i] ? low_a[i] : low_b[i];
    const T most = high_a[i] > high_b[i] ? high_a[i] : high_b[i];
    low[i] = least < low[i] ? least : low[i];
    high[i] = most > high[i] ? most : high[i];
  }
}

template <class Isa, class T>
void pull_into_range(T* __restrict row, const T* low, const T* high, int strength, int length) {
  for (int i = 0; i < length; ++i) {
    const T above_low = row[i] < low[i] ? low[i] : row[i];
    const T target = above_low > high[i] ? high[i] : above_low;
    if constexpr (std::is_integral_v<T>) {
      // Rounds halves away from zero, so that light and dark halos are treated alike.
      const int move = (target - row[i]) * strength;
      row[i] = static_cast<T>(row[i] + ((move + full_anti_ringing / 2 + (move >> 31)) >> 15));
    } else {
      const float kept = static_cast<float>(full_anti_ringing - strength) / full_anti_ringing;
      row[i] = target + kept * (row[i] - target);
    }
  }
}

/// Goes through the lobe's columns from the outside in. They only get taller, so one running
/// vertical range serves them all, and the cost grows with the lobe's radius, not its area.
template <class Isa, class T>
void limit_ringing(const StreamState& state, T* row) {
  const Layout& layout = state.layout;
  const TableHeader& header = state.header;
  const auto clamped = [](int offset, int radius) {
    return offset < -radius ? -radius : offset > radius ? radius : offset;
  };
  const auto ring_row = [&](int dy) -> const T* {
    const int index = header.radius_y + clamped(header.lobe_y + dy, header.radius_y);
    return state.at<T>(layout.ring) + state.at<std::int32_t>(layout.row_offsets)[index];
  };
  const auto column = [&](int dx) {
    return layout.offset_of(clamped(header.lobe_x + dx, header.radius_x), layout.ring_margin,
                            layout.ring_phase_stride);
  };

  const int ring_length = layout.ring_phases * layout.ring_phase_stride;
  T* const column_low = state.at<T>(layout.extremes);
  T* const column_high = column_low + ring_length;
  T* const low = column_high + ring_length;
  T* const high = low + layout.ring_phase_stride;
  const auto copy = [](T* to, const T* from, int length) {
    std::memcpy(to, from, static_cast<std::size_t>(length) * sizeof(T));
  };
  copy(column_low, ring_row(0), ring_length);
  copy(column_high, ring_row(0), ring_length);
  copy(low, ring_row(0) + column(0), layout.length);
  copy(high, ring_row(0) + column(0), layout.length);

  const std::uint32_t* reaches = state.table + state.stages.end;
  for (int dx = header.lobe_columns - 1, dy = 1; dx >= 0; --dx) {
    for (; static_cast<std::uint32_t>(dy) <= reaches[dx] && dy <= header.radius_y; ++dy) {
      widen_range<Isa>(column_low, column_high, ring_row(-dy), ring_row(dy), ring_row(-dy),
                       ring_row(dy), ring_length);
    }
    widen_range<Isa, T>(low, high, column_low + column(-dx), column_low + column(dx),
                        column_high + column(-dx), column_high + column(dx), layout.length);
  }
  pull_into_range<Isa, T>(row, low, high, header.anti_ringing, layout.length);
}

}  // namespace jinc::detail
