#pragma once

#include "convolve/spectral/memory.hpp"

namespace jinc::detail {

/// Transforms each row of the kernel. The table holds taps, which take less room than spectra.
template <class L>
void prepare_spectral(const StreamState& state) {
  using Real = typename L::Middle;
  const SpectralMemory<L> memory(state);
  const Stage& stage = state.stages.horizontal;
  const int origin = origin_column<L>(state);
  // The inverse transform's gain, a power of two, is taken out here.
  const Real scale = Real{2} / static_cast<Real>(memory.length);
  const auto add_weight = [&](int column, Real weight) {
    // A sample to the right is a negative power of X, which wraps round with the other sign.
    const int power = origin - column;
    memory.samples[power < 0 ? power + memory.length : power] += power < 0 ? -weight : weight;
  };

  write_twiddles(memory.length, memory.twiddles);
  for (int line = 0; line < memory.taps; ++line) {
    memory.clear(memory.samples, memory.samples + memory.length);
    for (int tap = 0; tap < stage.taps; ++tap) {
      const Real weight = scale * L::element(stored_tap<L>(state, line, tap));
      add_weight(tap, weight);
      if (stage.mirrored) add_weight(stage.length - 1 - tap, weight);
    }
    memory.template transform<Direction::forward>();
    memory.for_each_bin_line(
        0, memory.bin_lines, [&](int index, const Real* bins) JINC_INLINE_LAMBDA {
          for (int part = 0; part < memory.parts; ++part) {
            memory.copy_line(memory.kernel_of(index, part) + line * memory.line,
                             bins + part * memory.length / 2);
          }
        });
  }
}

}  // namespace jinc::detail
