#pragma once

#include "convolve/rows/lanes.hpp"

// The one loop behind every stage except folded ones: each output is a weighted sum of the input
// at fixed offsets. Vertical and horizontal filters differ only in those offsets.
namespace jinc::detail {

/// Some outputs of a stage, and where their input lies.
struct Pass {
  const Stage* stage;
  const std::uint32_t* table;
  const std::int32_t* offsets;       ///< One for each sample under the taps of a line.
  const std::int32_t* line_offsets;  ///< Null if the stage has one line, at offset 0.
  OutputRange range;
  int first_output = 0;
};

/// The samples under one tap.
template <class L, bool Mirrored, class In>
struct TapSource {
  const In* near;
  const In* far;

  JINC_INLINE typename L::Value vector(int v) const {
    return Mirrored ? L::fold(near + v * L::width, far + v * L::width)
                    : L::load(near + v * L::width);
  }
};

template <class L, int Outputs, int Run, bool Mirrored, class In>
JINC_INLINE void add_line(typename L::Sum (&sums)[Outputs][Run], const In* line, const Pass& pass,
                          const std::uint32_t*& words) {
  const std::int32_t* near = pass.offsets;
  const std::int32_t* far = near + pass.stage->length - 1;
  const std::int32_t* const pairs_end = near + (pass.stage->taps & ~1);
  const std::ptrdiff_t pair_stride = pass.stage->outputs * L::pair_words;
  const auto taps = [&](int k) JINC_INLINE_LAMBDA {
    if constexpr (requires { L::taps(words, k, Outputs); }) {
      return L::taps(words, k, Outputs);
    } else {
      return L::taps(words + k * L::pair_words);
    }
  };
  const auto source = [&](std::ptrdiff_t near_offset, std::ptrdiff_t far_offset)
                          JINC_INLINE_LAMBDA {
                            TapSource<L, Mirrored, In> from{line + near_offset, line + far_offset};
                            if constexpr (Run > 1 && L::width > 1)
                              from = {pinned(from.near), Mirrored ? pinned(from.far) : nullptr};
                            return from;
                          };
  for (; near != pairs_end; near += 2, far -= Mirrored ? 2 : 0, words += pair_stride) {
    std::ptrdiff_t at[4] = {near[0], near[1], Mirrored ? far[0] : 0, Mirrored ? far[-1] : 0};
    // All four before the first use, so that they load in pairs.
    if constexpr (Mirrored && L::width > 1)
      asm("" : "+r"(at[0]), "+r"(at[1]), "+r"(at[2]), "+r"(at[3]));
    const auto first = source(at[0], at[2]);
    const auto second = source(at[1], at[3]);
    JINC_UNROLLED
    for (int v = 0; v < Run; ++v) {
      const typename L::Value a = first.vector(v);
      const typename L::Value b = second.vector(v);
      JINC_UNROLLED
      for (int k = 0; k < Outputs; ++k) {
        sums[k][v] = L::add_products(sums[k][v], a, b, taps(k));
      }
    }
  }
  if (pass.stage->taps % 2 == 0) return;
  const auto last = source(*near, *far);
  JINC_UNROLLED
  for (int v = 0; v < Run; ++v) {
    const typename L::Value a = last.vector(v);
    JINC_UNROLLED
    for (int k = 0; k < Outputs; ++k) {
      sums[k][v] = L::add_product(sums[k][v], a, taps(k));
    }
  }
  words += pair_stride;
}

template <class L, int Run, bool Mirrored, class In>
JINC_INLINE void add_lines(typename L::Sum (&sums)[1][Run], const In* from, const Pass& pass,
                           const std::uint32_t* words) {
  const int lines = pass.stage->lines;
  for (int index = 0; index < lines; ++index) {
    const In* line = from + pass.line_offsets[index];
    if constexpr (std::is_integral_v<typename L::Middle>) {
      add_line<L, 1, Run, Mirrored>(sums, line, pass, words);
    } else {
      // A sum for each line keeps the rounding error in proportion to N, not N squared.
      typename L::Sum own[1][Run];
      JINC_UNROLLED
      for (int v = 0; v < Run; ++v) own[0][v] = L::zero();
      add_line<L, 1, Run, Mirrored>(own, line, pass, words);
      JINC_UNROLLED
      for (int v = 0; v < Run; ++v) sums[0][v] = L::add(sums[0][v], own[0][v]);
    }
  }
}

/// Output k goes to `to + k * output_stride`.
template <class Lanes, int Outputs, bool Mirrored, bool Lines, class In, class Out>
[[gnu::noinline]] void weighted_sums(const In* from, const Pass& shared_pass, Out* to,
                                     std::ptrdiff_t output_stride, int length) {
  using L = std::conditional_t<Outputs == 1, WideLanes<Lanes>, Lanes>;
  // Copies, which the compiler knows that the stores below leave alone.
  Stage stage = *shared_pass.stage;
  if constexpr (Lines) stage.outputs = 1;
  Pass pass = shared_pass;
  pass.stage = &stage;
  const std::uint32_t* constants = pass.table + stage.offset + 2 * pass.first_output;
  const std::uint32_t* taps =
      pass.table + stage.offset + 2 * stage.outputs + pass.first_output * L::pair_words;
  // Read where they are used: held across the loop over the taps, they would push out the sums.
  const auto finish = [&](int k)
                          JINC_INLINE_LAMBDA { return L::finish(constants + 2 * k, pass.range); };

  constexpr int fitting = L::max_sums / Outputs;
  constexpr int longest_run = fitting >= 4 ? 4 : fitting >= 2 ? 2 : 1;
  for_each_run<L, longest_run>(length, [&]<int Vectors>(std::ptrdiff_t x) JINC_INLINE_LAMBDA {
    typename L::Sum sums[Outputs][Vectors];
    JINC_UNROLLED
    for (int i = 0; i < Outputs * Vectors; ++i) {
      sums[i / Vectors][i % Vectors] = L::start(finish(i / Vectors));
    }
    constants = pinned(constants);
    if constexpr (Lines) {
      add_lines<L, Vectors, Mirrored>(sums, pinned(from + x), pass, taps);
    } else {
      const std::uint32_t* words = taps;
      add_line<L, Outputs, Vectors, Mirrored>(sums, from + x, pass, words);
    }
    Out* out = to + x;
    JINC_UNROLLED
    for (int k = 0; k < Outputs; ++k) {
      if (k > 0) out = pinned(out + output_stride);
      store_run<L>(out, sums[k], finish(k));
    }
  });
}

/// A stage with one output and any number of lines.
template <class L, class In, class Out>
void sum_lines(const In* from, const Pass& pass, Out* to, int length) {
  if (pass.stage->mirrored) {
    weighted_sums<L, 1, true, true>(from, pass, to, 0, length);
  } else {
    weighted_sums<L, 1, false, true>(from, pass, to, 0, length);
  }
}

/// A stage with one line and any number of outputs, as many at a time as the registers hold.
template <class L, class In, class Out>
void sum_outputs(const In* from, Pass pass, Out* to, std::ptrdiff_t output_stride, int length) {
  // Each count is code of its own, which doubles, the last resort, are not worth.
  constexpr int wanted = sizeof(typename L::Middle) == sizeof(double) ? 3 : 7;
  constexpr int most = L::max_sums < wanted ? L::max_sums : wanted;
  // Kernels without symmetry are rare, and get less code.
  constexpr int most_uneven = most > 2 ? 2 : 1;
  int passes = (pass.stage->outputs + most - 1) / most;
  for (int left = pass.stage->outputs; left > 0; --passes) {
    const int count = pass.stage->mirrored  ? (left + passes - 1) / passes
                      : left >= most_uneven ? most_uneven
                                            : 1;
    unroll<most>([&](auto i) JINC_INLINE_LAMBDA {
      if (count != i + 1) return;
      if (pass.stage->mirrored) {
        weighted_sums<L, i + 1, true, false>(from, pass, to, output_stride, length);
      } else if constexpr (i < most_uneven) {
        weighted_sums<L, i + 1, false, false>(from, pass, to, output_stride, length);
      }
    });
    left -= count;
    pass.first_output += count;
    to += count * output_stride;
  }
}

}  // namespace jinc::detail
