#pragma once

#include "resample/rows/lanes.hpp"

namespace jinc::detail::resample {

/// Filters one output's window by `Count` terms, into a column of the tile.
template <class L, int Count>
JINC_INLINE void filter_window(const typename L::Element* window, const std::uint32_t* taps,
                               std::ptrdiff_t words, float* tile) {
  typename L::Window sums[Count]{};
  for (std::ptrdiff_t word = 0; word < words; word += window_step) {
    const typename L::Step step = L::load_step(window + word * (4 / sizeof *window));
    JINC_UNROLLED
    for (int k = 0; k < Count; ++k) sums[k] = L::add_step(sums[k], step, taps + k * words + word);
  }
  JINC_UNROLLED
  for (int k = 0; k < Count; ++k) tile[k * tile_outputs] = L::total(sums[k]);
}

/// Adds the terms of `length` outputs, by their weights, to an open row's sums.
template <class L>
JINC_INLINE void add_tile(const float* tile, const float* weights, int rank, int length,
                          float* sums) {
  using Floats = typename L::Floats;
  constexpr int width = sizeof(Floats) / sizeof(float);
  for (int i = 0; i < length; i += 2 * width) {
    Floats low{};
    Floats high{};
    // The smallest terms first, which keeps the sum accurate.
    for (int k = rank - 1; k >= 0; --k) {
      low += load_as<Floats>(tile + k * tile_outputs + i) * weights[k];
      high += load_as<Floats>(tile + k * tile_outputs + i + width) * weights[k];
    }
    store_as(sums + i, load_as<Floats>(sums + i) + low);
    store_as(sums + i + width, load_as<Floats>(sums + i + width) + high);
  }
}

template <class L, class FloatL>
void scatter_row(const State& state, int open_row, int count) {
  const Workspace& layout = state.workspace;
  const Sections& sections = state.sections;
  const int rank = state.header.rank;
  const int outputs = state.header.x.output;
  // The weights come as the integers of the table, and are made floats where they lie.
  auto* const weights = state.at<float>(layout.weights);
  for (int i = 0; i < count * rank; i += rank) {
    for (int k = 0; k < rank; ++k) {
      store_as(weights + i + k, static_cast<float>(load_as<std::int32_t>(weights + i + k)) *
                                    load_as<float>(state.table + header_words + k));
    }
  }
  auto* const tile = state.at<float>(layout.sheets);
  const std::int32_t* const starts = state.at<std::int32_t>(layout.starts);
  for (int c = 0; c < state.channels; ++c) {
    const auto* const row = state.at<typename L::Element>(layout.rows) + c * layout.channel_stride;
    const std::uint32_t* taps = state.table + sections.x_taps;
    for (int first = 0; first < outputs; first += tile_outputs) {
      const int length = outputs - first < tile_outputs ? outputs - first : tile_outputs;
      for (int i = 0; i < length; ++i) {
        const int words = sections.window_words;
        for_each_pass<L>(rank, [&](int k, auto terms) JINC_INLINE_LAMBDA {
          filter_window<L, terms>(row + starts[first + i], taps + k * words, words,
                                  tile + k * tile_outputs + i);
        });
        taps += sections.x_stride;
        if (taps == state.table + sections.y_taps) taps = state.table + sections.x_taps;
      }
      for (int n = 0, open = open_row; n < count; ++n) {
        auto* const sums = state.at<float>(layout.sums + layout.sums_bytes * open);
        add_tile<FloatL>(tile, weights + n * rank, rank, length, sums + c * layout.outputs + first);
        if (++open == layout.open_rows) open = 0;
      }
    }
  }
}

template <class Isa, class E>
void finish_scattered_row(const State& state, int open_row) {
  const Workspace& layout = state.workspace;
  const float* __restrict sums = state.at<float>(layout.sums + layout.sums_bytes * open_row);
  E* __restrict result = state.at<E>(layout.result);
  for (int i = 0, count = state.channels * layout.outputs; i < count; ++i) {
    if constexpr (std::is_integral_v<E>) {
      result[i] = static_cast<E>(clamped<Isa>(nearest_integer<Isa>(sums[i]), -32768, 32767));
    } else {
      result[i] = sums[i];
    }
  }
}

}  // namespace jinc::detail::resample
