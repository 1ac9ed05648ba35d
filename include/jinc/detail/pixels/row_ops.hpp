#pragma once

#include <cstddef>
#include <cstdint>

#include "jinc/sample.hpp"

// The work that needs no other rows: packing, colour, alpha and transfer curves. The typed code is
// in src/pixels/rows. Each op is a symbol of its own per instruction set, so that an image with one
// compile-time pipeline links only those that it uses.
namespace jinc::detail {

/// Each comment gives (rows in; rows out; settings). `count` is in samples of one row.
enum class RowOp : std::uint8_t {
  copy,            ///< (1; 1). Counts bytes.
  repeat_last,     ///< (; 1; bytes of a sample). Appends the last sample. Counts bytes.
  unpack_raw10,    ///< (1; 1)
  pack_raw10,      ///< (1; 1)
  unpack_raw12,    ///< (1; 1)
  pack_raw12,      ///< (1; 1)
  decode_words,    ///< (1; 1; WordCoding::option())
  encode_words,    ///< (1; 1; WordCoding::option())
  unpack_rgb565,   ///< (1; 3; whether to swap bytes)
  pack_rgb565,     ///< (3; 1; whether to swap bytes)
  gather,          ///< (1; 1; WidePixel). Counts pixels.
  scatter,         ///< (1; 1; WidePixel). Counts pixels.
  to_linear,       ///< (; 1 in place; Curve)
  from_linear,     ///< (; 1 in place; Curve)
  premultiply,     ///< (alpha; 1 in place)
  unpremultiply,   ///< (alpha; 1 in place; Visibility)
  scale_bytes,     ///< (1; 1; ByteMix)
  mix_bytes_to_1,  ///< (3; 1; ByteMix)
  mix_bytes_to_3,  ///< (3; 3; ByteMix)
  widen_bytes,     ///< (1; 1). To the 16-bit samples that weigh_bytes takes.
  weigh_bytes,     ///< (TapLists; 1)
  weigh_floats,    ///< (TapLists; 1)
  // Each of these is the first of several variants; the functions below pick one.
  fill,               ///< (; 1; the sample's bits)
  mix = fill + 3,     ///< (3; 1; Mix)
  scale = mix + 3,    ///< (1; 1; Mix)
  split = scale + 9,  ///< (1; 2 to 4). Counts the interleaved row, which may end within a pair.
  merge = split + 9,  ///< (2 to 4; 1). The same.
  end = merge + 9,
};

inline constexpr int row_op_count = static_cast<int>(RowOp::end);

/// `first` is fill or mix, and `type` is that of the row out.
constexpr RowOp variant_of(RowOp first, SampleType type) {
  return static_cast<RowOp>(static_cast<int>(first) + static_cast<int>(type));
}
constexpr RowOp scale_op(SampleType from, SampleType to) {
  return variant_of(static_cast<RowOp>(static_cast<int>(RowOp::scale) + 3 * static_cast<int>(from)),
                    to);
}
/// `first` is split or merge.
constexpr RowOp shuffle_op(RowOp first, int ways, SampleType type) {
  return variant_of(static_cast<RowOp>(static_cast<int>(first) + 3 * (ways - 2)), type);
}

/// How a 16-bit word holds a sample.
struct WordCoding {
  int shift = 0;      ///< The spare bits below the sample.
  bool swap = false;  ///< Whether its byte order is not the CPU's.

  constexpr int option() const { return 2 * shift + (swap ? 1 : 0); }
};

/// A pixel with more channels than a filter takes. Each group of them goes through a copy of the
/// graph, as four samples: the next four channels, or the next three and the extra one.
struct WidePixel {
  std::int32_t sample_bytes;
  std::int32_t samples;
  std::int32_t extra;  ///< The index of alpha or padding; -1 for none.

  constexpr int groups() const { return extra < 0 ? (samples + 3) / 4 : (samples + 1) / 3; }
};

/// out = bias + the sum of gain[i] * in[i], in that order, and clamped to [low, high]. Integers are
/// rounded to nearest, and NaN gives `low`. Floats are not clamped if low is above high.
struct Mix {
  float gain[3];
  float bias;
  float low;
  float high;
};

/// The same from 8 bits to 8 bits, in 16-bit arithmetic on samples less 128.
struct ByteMix {
  /// A sample times 2^8 and a gain times 2^13 leave 6 bits of fraction in the top half of their
  /// doubled product. That allows gains up to 4, and sums up to 512 levels.
  static constexpr int gain_bits = 13;
  static constexpr int fraction_bits = 6;
  /// In levels: three products and the bias are rounded, and three gains times 128 levels.
  static constexpr double error = 4 * 0.5 / (1 << fraction_bits) + 3 * 64.0 / (1 << gain_bits);

  std::int16_t gain[3][3];
  std::int16_t bias[3];  ///< With the half that rounds the result.
};

/// A transfer curve. Below the knee light is v / slope, and above it ((v + lift) / (1 +
/// lift))^gamma. Negative values mirror positive ones, so that colours outside the gamut come back.
struct Curve {
  float knee;
  float slope;
  float lift;
  float gamma;
};

struct Visibility {
  float gain;   ///< Turns filtered alpha into opacity.
  float least;  ///< With no more opacity than this, a pixel's colour is 0.
};

/// weigh_bytes has 7 bits of fraction in its samples, which leaves one for overshoot, and 15 in
/// its weights.
inline constexpr int widened_fraction_bits = 7;
inline constexpr int byte_weight_bits = 15;

struct Tap {
  const void* samples;
  std::uint32_t weight;  ///< The bits of a float or of a 32-bit integer.
};

/// Output phases * i + p is the sum over list p of weight * samples[i].
struct TapLists {
  const Tap* taps;
  int phases;  ///< 1, 2 or 4.
  int ends[4];
};

/// No row overlaps another, each is aligned for its samples, and no op touches a byte outside them.
struct RowArguments {
  const void* in[4]{};
  void* out[4]{};
  std::size_t count = 0;
  int option = 0;
  const std::uint32_t* settings = nullptr;  ///< The op's own start at word `option`.
  int group = 0;                            ///< For a WidePixel.
};

using RowRoutine = void (*)(const RowArguments&);

/// The op on best_backend(), naming only the back ends that this could be.
template <RowOp Op>
void linked_row_routine(const RowArguments& arguments);

}  // namespace jinc::detail
