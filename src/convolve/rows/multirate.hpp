#pragma once

#include "convolve/rows/separable.hpp"
#include "convolve/rows/strands.hpp"

namespace jinc::detail {

template <class Isa, class L, class T>
void load_multirate(const StreamState& state, const T* row, typename L::Middle* to) {
  const Layout& layout = state.layout;
  T* strands = state.at<T>(layout.strands);
  load_strands<Isa>(state, row, strands, strands + layout.split * layout.ring_phase_stride);
  const Pass pass{&state.stages.decimate,
                  state.table,
                  state.at<std::int32_t>(layout.resampler_offsets),
                  nullptr,
                  {}};
  const int length = layout.length + state.header.resampler_taps - 1 + layout.overlap;
  weighted_sums<L, 1, true, false>(static_cast<const T*>(strands), pass, to, 0, length);
}

template <class Isa, class L, class T>
void filter_multirate(const StreamState& state, T* to) {
  using Middle = typename L::Middle;
  static constexpr std::int32_t neighbours[max_resampler_taps] = {0, 1, 2, 3, 4, 5, 6, 7};
  const Layout& layout = state.layout;
  Middle* coarse = state.at<Middle>(layout.coarse_row);
  filter_low_rank<L, Middle>(state, coarse, layout.length + state.header.resampler_taps - 1);

  // The rate is a power of two. Decimated output needs only the phases that it lands on.
  const int decimation = layout.shape.decimation;
  const int lowest_bit = decimation & -decimation;
  const int phase_step = lowest_bit < layout.split ? lowest_bit : layout.split;
  const int phases = layout.split / phase_step;
  T* strands = state.at<T>(layout.strands);
  Pass pass{&state.stages.interpolate, state.table, neighbours, nullptr, output_range<L>(state)};
  for (int phase = 0; phase < phases; ++phase, pass.first_output += phase_step) {
    weighted_sums<L, 1, false, false>(static_cast<const Middle*>(coarse), pass,
                                      strands + phase * layout.ring_phase_stride, 0, layout.length);
  }

  const int channels = layout.shape.channels;
  const auto length = static_cast<int>(layout.output_length);
  if (decimation == phase_step) {
    merge_strands<Isa>(strands, strands + layout.split * layout.ring_phase_stride,
                       phases * channels, layout.strand_stride, to, length);
    return;
  }
  const int shift = __builtin_ctz(static_cast<unsigned>(phases));
  for (int channel = 0; channel < channels; ++channel) {
    const T* strand = strands + channel * layout.strand_stride;
    const int phase_stride = layout.ring_phase_stride;
    for (int i = channel, x = 0; i < length; i += channels, x += decimation / phase_step) {
      to[i] = strand[(x & (phases - 1)) * phase_stride + (x >> shift)];
    }
  }
}

}  // namespace jinc::detail
