#pragma once

#include "convolve/rows/sliding.hpp"
#include "convolve/rows/tiles.hpp"

// Unrolled for each radius. Line i of the tile is the sum of the rows i above and i below the
// output, so an orbit's 8 pixels are 4 loads from it.
namespace jinc::detail {

template <class L, int Radius, class T, class Stride>
[[gnu::noinline]] void fold_rows(const T* ring, const std::int32_t* centre_offset,
                                 typename L::Middle* tile, Stride stride, int length) {
  const T* rows[2 * Radius + 1];
  JINC_UNROLLED
  for (int i = 0; i < 2 * Radius + 1; ++i) rows[i] = ring + centre_offset[i - Radius];
  // Ring rows and tile lines are padded to whole vectors.
  for (std::ptrdiff_t x = 0; x < length; x += L::width) {
    L::store(tile + x, L::load(rows[Radius] + x));
    JINC_UNROLLED
    for (int i = 0; i < Radius; ++i) {
      L::store(tile + (i + 1) * stride + x,
               L::fold(rows[Radius - i - 1] + x, rows[Radius + i + 1] + x));
    }
  }
}

/// Finds the tile's samples for any layout: a pointer for each column, from -Radius.
template <class L, int Radius>
struct AnyColumns {
  const typename L::Middle* columns[2 * Radius + 1];

  JINC_INLINE AnyColumns(const typename L::Middle* tile, const std::int32_t* offsets) {
    JINC_UNROLLED
    for (int i = 0; i < 2 * Radius + 1; ++i) columns[i] = tile + offsets[i];
  }
  JINC_INLINE const typename L::Middle* at(int line, int column, std::ptrdiff_t x) const {
    return columns[Radius + column] + line * folded_line_stride(Radius) + x;
  }
};

/// For one undecimated channel. Cortex-M has too few registers for a pointer to each column.
template <class L, int Radius>
struct AdjacentColumns {
  const typename L::Middle* centre;

  JINC_INLINE AdjacentColumns(const typename L::Middle* tile, const std::int32_t* offsets)
      : centre(tile + offsets[Radius]) {}
  JINC_INLINE const typename L::Middle* at(int line, int column, std::ptrdiff_t x) const {
    // A vector load's offset does not reach from one line to the next.
    const int reached = L::width > 4 ? line : 0;
    return pinned(centre + x + reached * folded_line_stride(Radius)) +
           (line - reached) * folded_line_stride(Radius) + column;
  }
};

template <class L, bool AsEight, class Columns>
JINC_INLINE typename L::Value orbit_sum(const Columns& columns, Orbit orbit, std::ptrdiff_t x) {
  const auto across = [&](int line, int column) JINC_INLINE_LAMBDA {
    return column == 0 ? L::load(columns.at(line, 0, x))
                       : L::fold(columns.at(line, -column, x), columns.at(line, column, x));
  };
  typename L::Value sum = across(orbit.near, orbit.far);
  if (orbit.near != orbit.far) sum = L::add(sum, across(orbit.far, orbit.near));
  if (AsEight && orbit.size() == 1) sum = L::add(L::add(sum, sum), L::add(sum, sum));
  if (AsEight && orbit.size() < 8) sum = L::add(sum, sum);
  return sum;
}

template <class L, int Radius, bool Disc, class Columns, class T>
[[gnu::noinline]] void weigh_orbits(const StreamState& state, const typename L::Middle* tile, T* to,
                                    int length) {
  static constexpr Orbits orbits(Radius, Disc);
  constexpr int count = orbits.count;
  constexpr int pairs = (count + 1) / 2;
  constexpr bool as_eight = std::is_integral_v<typename L::Middle> && sizeof(T) == 2;
  const std::uint32_t* words = state.table + state.stages.horizontal.offset;
  const typename L::Finish finish = L::finish(words, output_range<L>(state));
  const Lookahead ahead = state.lookahead;
  const Columns columns(tile, state.at<std::int32_t>(state.layout.column_offsets));
  typename L::Taps taps[pairs];
  JINC_UNROLLED
  for (int i = 0; i < pairs; ++i) taps[i] = L::taps(words + 2 + i * L::pair_words);

  constexpr int longest_run = Radius <= 3 && L::max_sums >= 4 && L::width > 1 ? 2 : 1;

  for_each_vector<L, longest_run>(length, [&]<int Vectors>(std::ptrdiff_t x) JINC_INLINE_LAMBDA {
    typename L::Sum sums[Vectors];
    JINC_UNROLLED
    for (int v = 0; v < Vectors; ++v) {
      const std::ptrdiff_t at = x + v * L::width;
      typename L::Sum sum = L::start(finish);
      JINC_UNROLLED
      for (int pair = 0; pair < pairs; ++pair) {
        const auto a = orbit_sum<L, as_eight>(columns, orbits.list[2 * pair], at);
        if (2 * pair + 1 < count) {
          const auto b = orbit_sum<L, as_eight>(columns, orbits.list[2 * pair + 1], at);
          sum = L::add_products(sum, a, b, taps[pair]);
        } else {
          sum = L::add_product(sum, a, taps[pair]);
        }
      }
      sums[v] = sum;
    }
    prefetch_ahead<L, Vectors>(to + x, ahead);
    store_run<L>(to + x, sums, finish);
  });
}

template <class Lanes, int Radius, bool Disc, class T>
void filter_folded(const StreamState& state, T* to) {
  // From radius 4 the taps need the registers.
  using L = std::conditional_t<Radius <= 3, WideLanes<Lanes>, Lanes>;
  using Middle = typename L::Middle;
  const auto* centre = state.at<std::int32_t>(state.layout.row_offsets) + state.header.radius_y;
  const auto filter = [&](auto stride, const auto& horizontal) {
    for_each_tile<L, T>(
        state, state.layout.length, static_cast<int>(stride),
        [&](const T* ring, Middle* tile, int count) {
          fold_rows<L, Radius>(ring, centre, tile, stride, count);
        },
        [&](const Middle* tile, int x, int count) { horizontal(state, tile, to + x, count); });
  };
  constexpr std::integral_constant<int, folded_line_stride(Radius)> least_stride;
  if constexpr (Slides<L>) {
    if (state.slide_count != 0) {
      // A constant stride frees a register, which counts where there are 14.
      if (SlidesInRuns<L> && state.layout.line_stride == least_stride)
        return filter(least_stride, sum_slides<L, T>);
      return filter(std::ptrdiff_t{state.layout.line_stride}, sum_slides<L, T>);
    }
  }
  auto* horizontal = weigh_orbits<L, Radius, Disc, AnyColumns<L, Radius>, T>;
#if __ARM_ARCH_PROFILE == 'M'
  // Lanes that slide have done so by now, unless the kernel is tiny.
  if constexpr (std::is_integral_v<Middle> && (!Slides<L> || Radius <= 2)) {
    if (state.layout.step == 1 && state.layout.ring_phases == 1) {
      horizontal = weigh_orbits<L, Radius, Disc, AdjacentColumns<L, Radius>, T>;
    }
  }
#endif
  filter(least_stride, horizontal);
}

}  // namespace jinc::detail
