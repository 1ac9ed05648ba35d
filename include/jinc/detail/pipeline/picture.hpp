#pragma once

#include "jinc/detail/pipeline/graph.hpp"
#include "jinc/detail/pipeline/grid.hpp"
#include "jinc/detail/pixels/color.hpp"

namespace jinc::detail {

/// The rows that hold one part of a picture, at some point while a graph is built: one row for each
/// channel, or one with all of them interleaved.
struct Part {
  RowIds rows = no_rows;
  int streams = 0;       ///< 0 if the picture has no such part.
  int channels = 1;      ///< In each row.
  bool swapped = false;  ///< Whether interleaved channels are B G R or Cr Cb.
  Levels levels{};
  FrameSize size{};
  Grid grid{};
  double error = 0;  ///< The most that a value can be from the exact one.

  constexpr explicit operator bool() const { return streams > 0; }
  constexpr std::size_t samples() const {
    return static_cast<std::size_t>(size.width) * static_cast<std::size_t>(channels);
  }
  constexpr std::size_t bytes() const { return samples() * sample_size(levels.type); }
  constexpr std::span<RowId> each_row() { return {rows.data(), static_cast<std::size_t>(streams)}; }
};

enum class PartKind {
  main,    ///< Grey, RGB, luma, or the even columns of a mosaic.
  second,  ///< Chroma, or the odd columns of a mosaic.
  alpha,
};

struct Picture {
  Part main;
  Part second;
  Part alpha;

  constexpr Part& operator[](PartKind kind) {
    return kind == PartKind::main ? main : kind == PartKind::second ? second : alpha;
  }
};

inline constexpr PartKind part_kinds[] = {PartKind::main, PartKind::second, PartKind::alpha};

/// Exchanges the rows of red and blue, or of Cb and Cr.
constexpr void swap_order(Part& part) {
  std::swap(part.rows[0], part.rows[part.streams == 2 ? 1 : 2]);
}

/// Gives each channel a row of its own, in the normal order.
template <class Writer>
constexpr void separate(Writer& writer, Part& part) {
  if (part.channels == 1) return;
  const int ways = part.channels;
  const std::size_t count = part.samples();
  part.channels = 1;
  part.streams = ways;
  part.rows = writer.step(shuffle_op(RowOp::split, ways, part.levels.type), part.rows, count, ways,
                          part.bytes());
  if (part.swapped) swap_order(part);
  part.swapped = false;
}

/// Puts the channels into one row.
template <class Writer>
constexpr void interleave(Writer& writer, Part& part, bool swapped) {
  if (part.streams == 1 && (part.channels == 1 || part.swapped == swapped)) return;
  separate(writer, part);
  if (swapped) swap_order(part);
  part.channels = part.streams;
  part.streams = 1;
  part.swapped = swapped;
  part.rows = writer.step(shuffle_op(RowOp::merge, part.channels, part.levels.type), part.rows,
                          part.samples(), 1, part.bytes());
}

/// `streams` rows in which every sample stands for `value`.
template <class Writer>
constexpr Part constant_part(Writer& writer, Levels levels, double value, FrameSize size,
                             int streams) {
  Part part{.streams = streams, .levels = levels, .size = size};
  const double sample = levels.zero + levels.span * value;
  const int bits =
      writer.settings(levels.is_float() ? std::bit_cast<std::uint32_t>(static_cast<float>(sample))
                                        : static_cast<std::uint32_t>(sample));
  for (RowId& row : part.each_row()) {
    row = writer.step(variant_of(RowOp::fill, levels.type), no_rows, part.samples(), 1,
                      part.bytes(), bits)[0];
  }
  return part;
}

}  // namespace jinc::detail
