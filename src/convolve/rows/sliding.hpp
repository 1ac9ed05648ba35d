#pragma once

#include "convolve/rows/lanes.hpp"

// Horizontal sums for lanes that multiply neighbouring samples in pairs and add each pair (x86,
// and ARM's DSP instructions). One load then serves two taps of the even outputs and two of the odd
// ones, with no shuffle and half the loads of folding. Those are what wide vectors run out of, as
// most cross a cache line.
//
// Int16 sums are exact, so the pixels are those of the folded form that the table stores. Such
// lanes have a Slide type with even and odd sums, start_slide, load_pairs and slide.
namespace jinc::detail {

template <class L>
concept Slides = requires {
  typename L::Slide;
};

/// The weight of one sample of the tile, unfolded from the horizontal stage.
template <class L>
int unfolded_weight(const StreamState& state, int line, int dx) {
  const TableHeader& header = state.header;
  const Stage& stage = state.stages.horizontal;
  if (dx < header.x.first || dx > header.x.last) return 0;
  const auto coefficient = [&](int index) -> int {
    return static_cast<std::int16_t>(state.table[stage.offset + 2 + index / 2] >> (index % 2 * 16));
  };
  if (header.algorithm != Algorithm::folded) {
    const int from_first = dx - header.x.first;
    const int from_last = header.x.last - dx;
    const int tap = stage.mirrored && from_last < from_first ? from_last : from_first;
    const int samples = stage.mirrored && from_last == from_first ? 2 : 1;
    return samples * coefficient(line * (stage.taps + stage.taps % 2) + tap);
  }
  const int column = dx < 0 ? -dx : dx;
  int weight = 0;
  for_each_orbit(header.x.last, header.has(Variant::disc),
                 [&](Orbit orbit, int index) JINC_INLINE_LAMBDA {
                   const bool holds = (orbit.near == line && orbit.far == column) ||
                                      (orbit.near == column && orbit.far == line);
                   if (holds)
                     weight = coefficient(index) * (state.output_lift != 0 ? 8 / orbit.size() : 1);
                 });
  return weight;
}

/// Lists the loads and their taps. Returns how many, or 0 if they do not fit the workspace.
template <class L>
int list_slides(const StreamState& state) {
  const Layout& layout = state.layout;
  auto* slides = state.at<SlideTaps>(layout.slides);
  const int phases = layout.ring_phases;
  const int left = (layout.ring_margin - layout.ring_trim) * phases;
  const int last_column = layout.overlap + 1;  // The odd outputs are one further on.
  int count = 0;
  for (int row = 0; row < phases * layout.lines; ++row) {
    const auto weight = [&](int column) {
      return unfolded_weight<L>(state, row % layout.lines,
                                column * phases + row / layout.lines - left);
    };
    for (int column = 0; column <= last_column; column += 2) {
      while (column <= last_column && weight(column - 1) == 0 && weight(column) == 0) ++column;
      int rest[3] = {weight(column - 1), weight(column), weight(column + 1)};
      // A weight that was stored halved may need more than one 16-bit tap.
      while ((rest[0] | rest[1] | rest[2]) != 0) {
        std::uint32_t part[3];
        for (int i = 0; i < 3; ++i) {
          const int fitting = rest[i] > 32767 ? 32767 : rest[i] < -32767 ? -32767 : rest[i];
          part[i] = static_cast<std::uint16_t>(fitting);
          rest[i] -= fitting;
        }
        if (count == layout.slide_capacity) return 0;
        slides[count++] = {row * layout.line_stride + column, part[1] | part[2] << 16,
                           part[0] | part[1] << 16};
      }
    }
  }
  return count;
}

/// Lanes whose Value is two registers of one pair each get the next load by moving one along. They
/// take up to `longest_slide` loads of neighbouring pairs at a time.
template <class L>
concept SlidesInRuns = requires {
  L::longest_slide;
};
/// The first offset of a run holds its length from this bit on.
inline constexpr int run_length_shift = 24;

template <SlidesInRuns L>
void mark_runs(SlideTaps* slides, int count) {
  for (int first = 0, length = 0; first < count; first += length) {
    for (length = 1; length < L::longest_slide && first + length < count; ++length) {
      if (slides[first + length].offset != slides[first].offset + 2 * length) break;
    }
    slides[first].offset |= length << run_length_shift;
  }
}

template <class L>
int prepare_slides(const StreamState& state) {
  int count = 0;
  if constexpr (Slides<L>) {
    if (slides_on(state.routines.backend, state.header) && state.layout.step == 1)
      count = list_slides<L>(state);
  }
  if constexpr (SlidesInRuns<L>) mark_runs<L>(state.at<SlideTaps>(state.layout.slides), count);
  return count;
}

/// Two loads that are one pair apart. Shifting the first costs less than making the second.
template <class L, int Vectors>
JINC_INLINE void slide_twice(typename L::Slide (&sums)[Vectors], const typename L::Middle* from,
                             const SlideTaps* taps) {
  const typename L::Taps weights[] = {L::taps(&taps[0].even), L::taps(&taps[0].odd),
                                      L::taps(&taps[1].even), L::taps(&taps[1].odd)};
  auto pairs = L::load_pairs(from);
  JINC_UNROLLED
  for (int v = 0; v < Vectors; ++v) {
    from += L::width;
    const auto next = v + 1 < Vectors ? L::load_pairs(from) : L::load_one_pair(from);
    sums[v] = L::slide(sums[v], pairs, weights[0], weights[1]);
    sums[v] = L::slide(sums[v], L::shift_in_pair(pairs, next), weights[2], weights[3]);
    pairs = next;
  }
}

/// Adds the load that `taps` lists, or more than one, and returns the first that is left.
template <class L, int Vectors>
JINC_INLINE const SlideTaps* add_slides(typename L::Slide (&sums)[Vectors],
                                        const typename L::Middle* tile, const SlideTaps* taps,
                                        const SlideTaps* end) {
  const typename L::Middle* from = pinned(tile + taps->offset);
  if constexpr (L::shifts_pairs) {
    if (taps + 1 != end && taps[1].offset == taps->offset + 2) {
      slide_twice<L>(sums, from, taps);
      return taps + 2;
    }
  }
  const auto even = L::taps(&taps->even);
  const auto odd = L::taps(&taps->odd);
  JINC_UNROLLED
  for (int v = 0; v < Vectors; ++v) {
    sums[v] = L::slide(sums[v], L::load_pairs(from + v * L::width), even, odd);
  }
  return taps + 1;
}

/// The same for a run that mark_runs() has marked. Each length is unrolled code of its own.
template <class L, int Length = L::longest_slide>
JINC_INLINE const SlideTaps* add_run(typename L::Slide& sum, const typename L::Middle* tile,
                                     const SlideTaps* taps) {
  if constexpr (Length > 1) {
    if (taps->offset < Length << run_length_shift) return add_run<L, Length - 1>(sum, tile, taps);
  }
  const typename L::Middle* from = pinned(tile + (taps->offset - (Length << run_length_shift)));
  auto pairs = L::load_pairs(from);
  JINC_UNROLLED
  for (int i = 0; i < Length; ++i) {
    if (i > 0) pairs = L::shift_in_pair(pairs, L::load_one_pair(from + 2 * i + 2));
    sum = L::slide(sum, pairs, taps[i]);
  }
  return taps + Length;
}

template <class L, class Out>
[[gnu::noinline]] void sum_slides(const StreamState& state, const typename L::Middle* tile, Out* to,
                                  int length) {
  const auto finish =
      L::finish(state.table + state.stages.horizontal.offset, output_range<L>(state));
  const Lookahead ahead = state.lookahead;
  const SlideTaps* const first = state.at<SlideTaps>(state.layout.slides);
  const SlideTaps* const end = first + state.slide_count;
  constexpr int vectors = SlidesInRuns<L> ? 1 : L::max_sums >= 8 ? 8 : 4;
  for_each_vector<L, vectors, true>(length, [&]<int Vectors>(std::ptrdiff_t x) JINC_INLINE_LAMBDA {
    typename L::Slide sums[Vectors];
    JINC_UNROLLED
    for (int v = 0; v < Vectors; ++v) sums[v] = L::start_slide(finish);
    prefetch_ahead<L, Vectors>(to + x, ahead);
    const SlideTaps* taps = first;
    const typename L::Middle* const here = pinned(tile + x);
    do {
      if constexpr (SlidesInRuns<L>) {
        taps = add_run<L>(sums[0], here, taps);
      } else {
        taps = add_slides<L>(sums, here, taps, end);
      }
    } while (taps != end);
    store_run<L>(to + x, sums, finish);
  });
}

}  // namespace jinc::detail
