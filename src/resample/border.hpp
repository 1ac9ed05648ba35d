#pragma once

#include "jinc/stream_options.hpp"

// A kernel may be thousands of times as wide as the picture, so these work by the mirror's period
// rather than by one reflection after another.
namespace jinc::detail::resample {

/// After this many positions a mirrored picture repeats; 0 for a border that is no mirror.
[[gnu::always_inline]] inline int mirror_period(int size, Border border) {
  return border == Border::reflect ? 2 * size : border == Border::reflect101 ? 2 * size - 2 : 0;
}

/// The sample that a position stands for; -1 for a constant border's.
[[gnu::always_inline]] inline int sample_at(int position, int size, Border border) {
  if (position >= 0 && position < size) return position;
  if (border == Border::constant) return -1;
  const int period = mirror_period(size, border);
  if (period == 0) return position < 0 ? 0 : size - 1;
  // Most positions are within one reflection, and need no division.
  int phase = position < 0 ? position + period : position;
  if (phase < 0 || phase >= period) phase = (phase % period + period) % period;
  return phase < size ? phase : period - phase - (border == Border::reflect ? 1 : 0);
}

/// Calls visit(position) for each position from `first` to `last` whose sample_at() is `sample`.
template <class Visit>
void for_each_position_of(int sample, int first, int last, int size, Border border,
                          const Visit& visit) {
  const auto run = [&](int from, int to, int step) {
    for (int position = from; position <= to && position <= last; position += step) visit(position);
  };
  if (const int period = mirror_period(size, border); period != 0) {
    const auto next_at = [&](int phase) {
      return first + ((phase - first) % period + period) % period;
    };
    const int mirrored = border == Border::reflect ? -1 - sample : -sample;
    run(next_at(sample), last, period);
    if (next_at(mirrored) != next_at(sample)) run(next_at(mirrored), last, period);
    return;
  }
  if (sample_at(-1, size, border) == sample) run(first, -1, 1);
  if (sample >= 0 && sample >= first) run(sample, sample, 1);
  if (sample_at(size, size, border) == sample) run(first > size ? first : size, last, 1);
}

}  // namespace jinc::detail::resample
