#pragma once

#include "jinc/detail/pipeline/converter.hpp"
#include "jinc/detail/pipeline/padder.hpp"
#include "jinc/detail/pipeline/part_filter.hpp"
#include "jinc/detail/pipeline/plane_codec.hpp"
#include "jinc/detail/pipeline/timing.hpp"

namespace jinc::detail {

/// Decides the data's way from the source to the destination, and leaves out what is not needed:
///
///   unpack -> drop or add detail -> to light, premultiply -> filter -> back -> colours -> pack
class GraphBuilder {
 public:
  /// The options are valid and specified(). With `opaque`, the source's alpha is taken to be so.
  constexpr GraphBuilder(const PipelineOptions& options, bool opaque, TableSet& tables,
                         GraphStorage<largest_graph>& graph)
      : options_(options),
        source_(options.source),
        destination_(options.destination.value_or(options.source)),
        weighs_(has_alpha(source_) && !opaque && mixes_pixels(options)),
        keeps_alpha_(has_alpha(source_) && !opaque && has_alpha(destination_)),
        in_light_(options.linear && options.transfer != Transfer::linear && has_filter(options)),
        tables_(tables),
        graph_(graph),
        writer_(graph, options.source_size.height, options.destination_size.height),
        convert_(writer_, tables, options.interlaced),
        held_as_(source_) {}

  /// Returns the error bound, in levels of the destination.
  constexpr double build() {
    unpack();
    if (is_rgb(source_) && is_grey(destination_)) take_luma();
    if (weighs_ || in_light_) {
      filter_as_floats();
    } else if (has_filter(options_)) {
      filter_as_samples();
    }
    convert_colors();
    const double error = fit_levels();
    if (has_bars(options_)) Padder(options_, destination_, writer_, tables_).pad(picture_);
    PlaneCodec codec(writer_, destination_, options_.destination_size);
    for (int plane = 0; plane < destination_.plane_count(); ++plane) codec.pack(plane, picture_);
    writer_.finish();
    if (!tables_.counts_only() && tables_.status() == Status::ok) {
      const Timing timing(graph_.view(), tables_.tables());
      for (StageSpec& stage : std::span(graph_.stages).first(graph_.used.stages))
        stage.queue_rows = timing.queue_rows(stage);
    }
    return error;
  }

 private:
  constexpr bool has_chroma() const { return picture_.second && is_yuv(held_as_); }
  constexpr bool keeps_bytes() const {
    return largest_value(source_) == 255 && picture_.second.levels.type == SampleType::u8 &&
           largest_value(destination_) == 255 && sample_type(destination_) == SampleType::u8;
  }
  constexpr bool needs_matrix() const {
    if (!has_chroma()) return is_rgb(held_as_) && is_yuv(destination_);
    return is_rgb(destination_) || held_as_.matrix != destination_.matrix;
  }

  constexpr void unpack() {
    const bool wants_second = !is_grey(destination_);
    const bool wants_alpha = weighs_ || keeps_alpha_;
    PlaneCodec codec(writer_, source_, options_.source_size);
    for (int plane = 0; plane < source_.plane_count(); ++plane) {
      if (plane == 0 || (plane == alpha_plane ? wants_alpha : wants_second))
        codec.unpack(plane, picture_, options_.decimation == 1 && !options_.resize);
    }
    if (!wants_second) picture_.second = {};
    if (!wants_alpha) picture_.alpha = {};
  }

  /// A part's levels at the destination's depth if that is greater, so that filtering keeps it.
  constexpr Levels deepened(const Levels& levels, bool chroma) const {
    if (destination_.encoding == Encoding::float32) return as_floats(levels, chroma);
    if (levels.is_float() || largest_value(destination_) <= levels.max_value) return levels;
    FrameFormat deeper = source_;
    deeper.pixels.bits = destination_.pixels.bits;
    deeper.max_value = source_.range == ColorRange::full && !chroma ? destination_.max_value : 0;
    return chroma ? chroma_levels(deeper) : luma_levels(deeper);
  }

  /// Before filtering, which then has a third of the work.
  constexpr void take_luma() {
    const Levels levels = weighs_ || in_light_   ? Levels{}
                          : has_filter(options_) ? deepened(picture_.main.levels, false)
                                                 : luma_levels(destination_);
    convert_.mix(picture_, rgb_to_yuv(destination_.matrix), 1, levels);
    held_as_.pixels.layout = PixelLayout::grey;
  }

  constexpr void move_chroma(PixelFormat to) {
    convert_.regrid(picture_.second, chroma_grid(to), chroma_size(to, picture_.main.size),
                    keeps_bytes());
    to.layout = PixelLayout::planar;
    held_as_.pixels = to;
  }

  constexpr PartFilter part_filter() {
    return {options_, destination_, held_as_, writer_, tables_};
  }

  constexpr void filter_as_samples() {
    if (has_chroma() && options_.decimation > 1) {
      // Decimated on its own grid, chroma would lose detail that the destination has room for.
      const PixelFormat to = needs_matrix() ? PixelFormat{} : destination_.pixels;
      if (to.chroma_step_x < source_.pixels.chroma_step_x ||
          to.chroma_step_y < source_.pixels.chroma_step_y) {
        move_chroma({.chroma_step_x = to.chroma_step_x,
                     .chroma_step_y = to.chroma_step_y,
                     .siting = to.siting});
      }
    }
    PartFilter filter = part_filter();
    if (has_chroma())
      filter.resized_chroma_grid = needs_matrix() ? Grid{} : chroma_grid(destination_.pixels);
    for (const PartKind kind : {PartKind::main, PartKind::second}) {
      Part& part = picture_[kind];
      if (!part) continue;
      const bool chroma = kind == PartKind::second && has_chroma();
      convert_.rescale(part, deepened(part.levels, chroma));
      filter.filter_samples(kind, part);
    }
    filter.only_decimate(picture_.alpha);
  }

  constexpr void filter_as_floats() {
    if (has_chroma()) {
      separate(writer_, picture_.second);
      convert_.rescale(picture_.second, {});
      move_chroma({});
      if (in_light_) to_rgb({});
    }
    for (const PartKind kind : {PartKind::main, PartKind::second}) {
      Part& part = picture_[kind];
      if (part) convert_.rescale(part, in_light_ ? Levels{} : as_floats(part.levels));
    }
    Part weights = weighs_ ? picture_.alpha : Part{};
    convert_.rescale(weights, {});

    PartFilter filter = part_filter();
    // A filter that removes flat areas leaves no alpha to divide by, and sees the picture over
    // black.
    const bool divides = weighs_ && !removes_flat_areas(options_);
    for (const PartKind kind : {PartKind::main, PartKind::second})
      filter.enter_floats(picture_[kind], in_light_, weights);
    if (divides) {
      filter.filter_weights(weights, in_light_);
      if (keeps_alpha_) picture_.alpha = weights;
    } else if (keeps_alpha_) {
      filter.only_decimate(picture_.alpha);
    }
    if (!keeps_alpha_) picture_.alpha = {};
    for (const PartKind kind : {PartKind::main, PartKind::second})
      filter.filter_floats(kind, picture_[kind], in_light_, divides ? weights : Part{});
  }

  constexpr void to_rgb(const Levels& levels) {
    convert_.mix(picture_, yuv_to_rgb(held_as_.matrix), 3, levels);
    held_as_.pixels = {PixelLayout::rgb};
  }

  constexpr void convert_colors() {
    const FrameSize size = options_.destination_size;
    if (needs_matrix()) {
      if (has_chroma()) move_chroma({});
      is_rgb(destination_) ? to_rgb(luma_levels(destination_)) : to_yuv();
    }
    if (has_chroma()) {
      move_chroma(destination_.pixels);
    } else if (is_yuv(destination_) && !has_bars(options_)) {
      picture_.second = constant_part(writer_, chroma_levels(destination_), 0,
                                      chroma_size(destination_.pixels, size), 2);
    }
  }

  constexpr void to_yuv() {
    Matrix3 matrix = rgb_to_yuv(destination_.matrix);
    if (has_chroma()) matrix = product(matrix, yuv_to_rgb(held_as_.matrix));
    const bool bytes = picture_.main.levels.max_value == 255 && largest_value(destination_) == 255;
    const bool moves = chroma_grid(destination_.pixels) != Grid{};
    const Levels chroma = moves && !bytes ? Levels{} : chroma_levels(destination_);
    convert_.mix(picture_, matrix, 3, luma_levels(destination_), &chroma);
    held_as_.pixels = {PixelLayout::planar};
  }

  /// Gives every part the destination's levels, and returns the largest error in those.
  constexpr double fit_levels() {
    double error = 0;
    for (const PartKind kind : part_kinds) {
      Part& part = picture_[kind];
      convert_.rescale(part, kind == PartKind::alpha ? alpha_levels(destination_)
                             : kind == PartKind::second && is_yuv(destination_)
                                 ? chroma_levels(destination_)
                                 : luma_levels(destination_));
      if (part) error = std::max(error, part.error * part.levels.span);
    }
    Part& main = picture_.main;
    if (is_rgb(destination_) && main.streams * main.channels == 1) {
      main.streams = 3;
      main.rows[1] = main.rows[2] = main.rows[0];
    }
    return is_rgb565(destination_) ? error * 63 / 255 + 0.5 : error;
  }

  const PipelineOptions& options_;
  const FrameFormat& source_;
  FrameFormat destination_;
  bool weighs_;  ///< Whether colour is weighed by alpha while it is filtered.
  bool keeps_alpha_;
  bool in_light_;
  TableSet& tables_;
  GraphStorage<largest_graph>& graph_;
  PipelineWriter writer_;
  Converter convert_;
  Picture picture_{};
  FrameFormat held_as_;  ///< Its layout, subsampling and matrix are the picture's at this point.
};

}  // namespace jinc::detail
