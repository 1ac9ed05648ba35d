#pragma once

#include "resample/border.hpp"
#include "resample/rows/lanes.hpp"

// Between the caller's interleaved samples and the rows within, which hold each channel apart and
// less the centre level. The compiler vectorises these loops for each instruction set.
namespace jinc::detail::resample {

template <class Isa, class E, class T>
JINC_INLINE E centred(T sample, int centre) {
  if constexpr (std::is_integral_v<T>) {
    return static_cast<E>(sample - centre);
  } else {
    return sample;
  }
}

template <class Isa, int Channels, class T, class E>
void split(const T* __restrict from, E* __restrict to, std::ptrdiff_t stride, int count,
           int centre) {
  JINC_INDEPENDENT
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    JINC_UNROLLED
    for (int c = 0; c < Channels; ++c) {
      to[c * stride + i] = centred<Isa, E>(from[i * Channels + c], centre);
    }
  }
}

template <class Isa, int Channels, class T, class E>
void merge(const E* __restrict from, T* __restrict to, std::ptrdiff_t stride, int count,
           int max_value) {
  const int centre = (max_value + 1) / 2;
  const auto low = static_cast<E>(-centre);
  const auto high = static_cast<E>(max_value - centre);
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    JINC_UNROLLED
    for (int c = 0; c < Channels; ++c) {
      const E value = from[c * stride + i];
      T& sample = to[i * Channels + c];
      if constexpr (!std::is_integral_v<T>) {
        sample = value;
      } else if constexpr (std::is_integral_v<E>) {
        sample = static_cast<T>(clamped<Isa>(value, low, high) + centre);
      } else {
        // Clamping first would make the addition conditional, which stops it being vectorised.
        sample = static_cast<T>(clamped<Isa>(nearest_integer<Isa>(value) + centre, 0, max_value));
      }
    }
  }
}

/// Calls body with the channels as a compile-time constant.
template <class Isa, class Body>
JINC_INLINE void with_channels(int channels, const Body& body) {
  unroll<max_channels>([&](auto index) JINC_INLINE_LAMBDA {
    if (channels == index + 1) body(std::integral_constant<int, index + 1>{});
  });
}

template <class Isa, class T, class E>
void load_row(const State& state, const T* source, E* row) {
  const Workspace& layout = state.workspace;
  const int width = state.header.x.source;
  const int centre = state.header.centre();
  const int channels = state.channels;
  // The kept columns from `begin` to `end` lie in the picture.
  const int begin = source == nullptr ? 0 : clamped<Isa>(-layout.first_column, 0, layout.columns);
  const int end =
      source == nullptr ? 0 : clamped<Isa>(width - layout.first_column, begin, layout.columns);
  // Up to a cache line's start and then on from there: a store across two lines costs several.
  constexpr int line = Workspace::alignment / sizeof(E);
  for (int from = begin, to = 0; from < end; from = to) {
    to = clamped<Isa>(from % line == 0 ? end : from - from % line + line, from, end);
    with_channels<Isa>(channels, [&](auto count) JINC_INLINE_LAMBDA {
      split<Isa, count>(source + (layout.first_column + from) * count, row + from,
                        layout.channel_stride, to - from, centre);
    });
  }
  const auto fill_border = [&](int column, int limit) JINC_INLINE_LAMBDA {
    while (column < limit) {
      // A run of the picture forwards or backwards, or of one value.
      const int position = layout.first_column + column;
      const int x = source == nullptr ? -1 : sample_at(position, width, state.border);
      int direction = 0;
      int length = limit - column;
      if (x >= 0 && mirror_period(width, state.border) != 0) {
        direction = sample_at(position + 1, width, state.border) - x;
        length = clamped<Isa>(direction > 0 ? width - x : direction < 0 ? x + 1 : 1, 1, length);
      }
      for (int c = 0; c < channels; ++c) {
        const T constant = x < 0 ? static_cast<T>(state.border_value[c]) : T{};
        const T* const from = x < 0 ? &constant : source + x * channels + c;
        E* __restrict const to = row + c * layout.channel_stride + column;
        if (direction * channels == -1) {
          for (int i = 0; i < length; ++i) to[i] = centred<Isa, E>(from[-i], centre);
        } else {
          for (int i = 0; i < length; ++i)
            to[i] = centred<Isa, E>(from[i * direction * channels], centre);
        }
      }
      column += length;
    }
  };
  fill_border(0, begin);
  fill_border(end, layout.columns);
}

template <class Isa, class T, class E>
void store_row(const State& state, T* destination) {
  with_channels<Isa>(state.channels, [&](auto count) JINC_INLINE_LAMBDA {
    merge<Isa, count>(state.at<E>(state.workspace.result), destination, state.workspace.outputs,
                      state.header.x.output, state.header.max_value);
  });
}

}  // namespace jinc::detail::resample
