#pragma once

#include "resample/rows/lanes.hpp"

namespace jinc::detail::resample {

template <class Isa>
void measure_first_offsets(const State& state) {
  const Axis& x = state.header.x;
  const std::int32_t* const starts = state.at<std::int32_t>(state.workspace.starts);
  auto* const offsets = state.at<double>(state.workspace.offsets);
  for (int i = 0; i < x.output; ++i) {
    const std::int64_t first = starts[i] + state.workspace.first_column;
    offsets[i] =
        static_cast<double>(first * x.unit - (x.origin + i * x.step)) / static_cast<double>(x.unit);
  }
}

/// Adds one row to each output's sums. `Doubles` is a register; a sum has direct_lanes parts
/// whatever its width, so that every back end gets the same bits.
template <class Isa, bool Cubic, int Channels>
void add_weighted_row(const State& state, const RowUnderKernel& under) {
  constexpr int width = Isa::double_width;
  using Doubles = Vector<double, width>;
  using Floats = Vector<float, width>;
  const Header& header = state.header;
  const Workspace& layout = state.workspace;
  Profile profile{};
  for (int i = 0; i < profile_terms; ++i) {
    const std::uint32_t* const words = state.table + header_words + 2 * i;
    profile.c[i] = __builtin_bit_cast(double, words[0] | std::uint64_t{words[1]} << 32);
  }
  const double down = static_cast<double>(under.distance) / state.header.y.radius;
  const double per_column = static_cast<double>(header.x.unit) / state.header.x.radius;
  const int channels = Channels == 0 ? state.channels : Channels;
  // Every tap of the row lies within this many columns of the output's centre.
  const double half_chord = root<Isa>(down * down < 1 ? 1 - down * down : 0) / per_column;
  const int chord = static_cast<int>(2 * half_chord) + 2;
  const int taps = chord < state.sections.window ? chord : state.sections.window;
  const int length = (taps + direct_lanes - 1) / direct_lanes * direct_lanes;

  const std::int32_t* const starts = state.at<std::int32_t>(layout.starts);
  const double* const offsets = state.at<double>(layout.offsets);
  auto* sums = state.at<double>(layout.sums + layout.sums_bytes * under.open_row);
  for (int i = 0; i < header.x.output; ++i, sums += (channels + 1) * direct_lanes) {
    const int skipped =
        clamped<Isa>(static_cast<int>(-half_chord - offsets[i]), 0, state.sections.window - length);
    const float* const from = reinterpret_cast<const float*>(under.row) + starts[i] + skipped;
    JINC_UNROLLED
    for (int part = 0; part < direct_lanes; part += width) {
      Doubles column;
      JINC_UNROLLED
      for (int lane = 0; lane < width; ++lane) column[lane] = part + lane;
      column += offsets[i] + skipped;
      Doubles total[max_channels + 1]{};
      for (int tap = part; tap < length; tap += direct_lanes, column += direct_lanes) {
        const Doubles across = column * per_column;
        const Doubles square = across * across + down * down;
        Doubles weight;
        if constexpr (Cubic) {
          weight = profile.piecewise(2 * root<Isa, Vector<std::uint64_t, width>>(square));
        } else {
          weight = profile.polynomial(2 * square - 1);
        }
        // Masking the products too keeps a NaN or an infinity to the outputs that cover it.
        const auto inside = square < 1;
        total[0] += inside ? weight : Doubles{};
        for (int c = 0; c < channels; ++c) {
          const auto samples = load_as<Floats>(from + c * layout.channel_stride + tap);
          total[c + 1] += inside ? weight * __builtin_convertvector(samples, Doubles) : Doubles{};
        }
      }
      for (int c = 0; c <= channels; ++c) {
        double* const sum = sums + c * direct_lanes + part;
        store_as(sum, load_as<Doubles>(sum) + total[c]);
      }
    }
  }
}

template <class Isa>
void finish_direct_row(const State& state, int open_row) {
  const Workspace& layout = state.workspace;
  const auto* sums = state.at<double>(layout.sums + layout.sums_bytes * open_row);
  auto* const result = state.at<float>(layout.result);
  const auto next_total = [&]() JINC_INLINE_LAMBDA {
    sums += direct_lanes;
    return (sums[-4] + sums[-3]) + (sums[-2] + sums[-1]);
  };
  for (int i = 0; i < state.header.x.output; ++i) {
    const double inverse = 1 / next_total();
    for (int c = 0; c < state.channels; ++c) {
      result[c * layout.outputs + i] = static_cast<float>(next_total() * inverse);
    }
  }
}

}  // namespace jinc::detail::resample
