#pragma once

#include "jinc/detail/pipeline/converter.hpp"
#include "jinc/detail/pipeline/resize_geometry.hpp"
#include "jinc/detail/pipeline/resize_tables.hpp"

namespace jinc::detail {

constexpr bool has_bars(const PipelineOptions& options) {
  return options.resize && ResizeGeometry(options).picture_size() != options.destination_size;
}

/// Writes the stages that set a resized picture between bars of the background. They come last,
/// when the parts have the destination's colours, levels and grids.
class Padder {
 public:
  /// Requires has_bars().
  constexpr Padder(const PipelineOptions& options, const FrameFormat& destination,
                   PipelineWriter& writer, TableSet& tables)
      : size_(options.destination_size),
        format_(destination),
        geometry_(options),
        color_(options.resize.value_or(Resize{}).background),
        writer_(writer),
        tables_(tables) {}

  constexpr void pad(Picture& picture) {
    const Part main = picture.main;
    if (is_yuv(format_) && !picture.second) {
      picture.second = {.streams = 2,
                        .levels = chroma_levels(format_),
                        .size = chroma_size(format_.pixels, main.size),
                        .grid = chroma_grid(format_.pixels)};
    }
    if (has_alpha(format_) && !picture.alpha && color_.alpha != 1)
      picture.alpha = {.streams = 1, .levels = alpha_levels(format_), .size = main.size};
    for (const PartKind kind : part_kinds) {
      if (picture[kind]) pad(kind, picture[kind], main);
    }
  }

 private:
  /// The background's value for one channel of a part, counted in the normal order.
  constexpr double value(PartKind kind, std::size_t channel, int row) const {
    const std::array<double, 3> rgb{color_.red, color_.green, color_.blue};
    if (kind == PartKind::alpha) return color_.alpha;
    if (is_rgb(format_)) return rgb[channel];
    if (is_bayer(format_)) {
      // By ChannelOrder, the colours of a cell: RGGB, BGGR, GRBG and GBRG.
      constexpr std::size_t cells[4][4] = {{0, 1, 1, 2}, {2, 1, 1, 0}, {1, 0, 2, 1}, {1, 2, 0, 1}};
      return rgb[cells[static_cast<int>(format_.order)][2 * row + static_cast<int>(kind)]];
    }
    const auto weights = rgb_to_yuv(format_.matrix)[kind == PartKind::main ? 0 : 1 + channel];
    return weights[0] * rgb[0] + weights[1] * rgb[1] + weights[2] * rgb[2];
  }

  static constexpr float sample(const Levels& levels, double value) {
    const double exact = levels.zero + levels.span * value;
    return static_cast<float>(
        levels.is_float() ? exact : std::clamp<double>(round(exact), 0, levels.max_value));
  }

  constexpr void pad(PartKind kind, Part& part, const Part& main) {
    const Grid& grid = part.grid;
    const bool is_lacking = part.rows[0] == no_row;
    PadTable table{.left = geometry_.x.offset / grid.x.step,
                   .top = geometry_.y.offset / grid.y.step,
                   .width = part.size.width,
                   .height = part.size.height,
                   .pace = is_lacking ? grid.y.step : 0,
                   .inside = sample(part.levels, kind == PartKind::alpha ? 1 : 0)};
    const int samples = part.streams * part.channels;
    const auto count = static_cast<std::size_t>(samples);
    for (std::size_t i = 0; i < 2 * count; ++i) {
      const std::size_t channel = part.swapped ? count - 1 - i % count : i % count;
      table.background[i / count * 4 + i % count] =
          sample(part.levels, value(kind, channel, static_cast<int>(i / count)));
    }
    const int first_column = is_bayer(format_) ? static_cast<int>(kind) : 0;
    const StageSpec stage{.kind = StageKind::pad,
                          .type = part.levels.type,
                          .streams = static_cast<std::uint8_t>(part.streams),
                          .channels = static_cast<std::uint8_t>(part.channels),
                          .in = is_lacking ? PipelineWriter::one(main.rows[0]) : part.rows,
                          .in_size = is_lacking ? main.size : part.size,
                          .out_size = {decimated_size(size_.width - first_column, grid.x.step),
                                       decimated_size(size_.height, grid.y.step)},
                          .table = {tables_.copy(std::bit_cast<PadTable::Words>(table))},
                          .memory = {part.bytes()}};
    part.rows = writer_.stage(stage);
    part.size = stage.out_size;
  }

  FrameSize size_;
  const FrameFormat& format_;
  ResizeGeometry geometry_;
  Color color_;
  PipelineWriter& writer_;
  TableSet& tables_;
};

}  // namespace jinc::detail
