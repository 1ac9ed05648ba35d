#pragma once

#include "jinc/detail/pipeline/graph_writer.hpp"
#include "jinc/detail/pipeline/picture.hpp"
#include "jinc/detail/pipeline/table_set.hpp"

namespace jinc::detail {

using PipelineWriter = GraphWriter<largest_graph>;

/// The same samples as floats from 0 to 1, or with `neutral` about 0.
constexpr Levels as_floats(const Levels& levels, bool neutral = false) {
  if (levels.is_float()) return levels;
  if (neutral) return {};
  return {SampleType::f32, 0, levels.zero / levels.max_value, levels.span / levels.max_value};
}

/// Writes the steps and stages that change how a part's values are stored, but not the picture:
/// other levels, other colour axes, or another grid. Each adds its rounding to the part's error.
class Converter {
 public:
  constexpr Converter(PipelineWriter& writer, TableSet& tables, bool interlaced)
      : writer_(writer), tables_(tables), interlaced_(interlaced) {}

  constexpr void rescale(Part& part, const Levels& to) {
    if (!part || part.levels == to) return;
    const Levels from = part.levels;
    const Affine line = affine({1, 0, 0}, {from, from, from}, to);
    const bool bytes = is_bytes(from) && is_bytes(to) && fits_bytes(line);
    Mix mix = mix_of(line, to);
    if (to.is_float() && !from.is_float()) {
      // A word may hold more than white.
      mix.low = mix.bias;
      mix.high = mix.bias + mix.gain[0] * static_cast<float>(from.max_value);
    }
    const int settings = bytes ? writer_.settings(byte_mix({line})) : writer_.settings(mix);
    part.levels = to;
    for (RowId& row : part.each_row()) {
      row = writer_.step(bytes ? RowOp::scale_bytes : scale_op(from.type, to.type),
                         PipelineWriter::one(row), part.samples(), 1, part.bytes(), settings)[0];
    }
    const bool exact = !to.is_float() && !from.is_float() && line.gain[0] == round(line.gain[0]) &&
                       line.bias == round(line.bias);
    if (!exact) part.error += rounding(to, bytes, 1);
  }

  /// Turns RGB, or luma and full-size chroma, into the first `outputs` values of a matrix. With
  /// `chroma` levels, the second and third of those become the picture's second part.
  constexpr void mix(Picture& picture, const Matrix3& matrix, int outputs, const Levels& main,
                     const Levels* chroma = nullptr) {
    const std::array<Levels, 3> to{main, chroma ? *chroma : main, chroma ? *chroma : main};
    const bool bytes = mixes_bytes(picture, matrix, to);
    for (Part* part : {&picture.main, &picture.second}) {
      if (*part) separate(writer_, *part);
      if (!bytes) rescale(*part, as_floats(part->levels));
    }
    const Part& first = picture.main;
    const Part& rest = picture.second ? picture.second : first;
    const RowIds in =
        picture.second ? RowIds{first.rows[0], rest.rows[0], rest.rows[1], no_row} : first.rows;
    std::array<Affine, 3> lines{};
    std::array<double, 3> errors{};
    for (std::size_t i = 0; i < static_cast<std::size_t>(outputs); ++i) {
      lines[i] = affine(matrix[i], levels_of(picture), to[i]);
      errors[i] = abs(matrix[i][0]) * first.error +
                  (abs(matrix[i][1]) + abs(matrix[i][2])) * rest.error + rounding(to[i], bytes, 3);
    }

    Part result{.streams = outputs, .levels = main, .size = first.size};
    result.rows = bytes ? writer_.step(outputs == 1 ? RowOp::mix_bytes_to_1 : RowOp::mix_bytes_to_3,
                                       in, result.samples(), outputs, result.bytes(),
                                       writer_.settings(byte_mix(lines)))
                        : mix_floats(writer_.joined(in), lines, to, result);
    result.error = std::max({errors[0], errors[1], errors[2]});
    picture.main = result;
    picture.second = {};
    if (chroma == nullptr) return;
    picture.main = {
        PipelineWriter::one(result.rows[0]), 1, 1, false, main, result.size, {}, errors[0]};
    picture.second = {{result.rows[1], result.rows[2], no_row, no_row},
                      2,
                      1,
                      false,
                      *chroma,
                      result.size,
                      {},
                      std::max(errors[1], errors[2])};
  }

  /// Unless both sides of the pipeline have 8 bits, it goes on in floats, to round only once.
  constexpr void regrid(Part& chroma, const Grid& to, FrameSize size, bool keeps_bytes) {
    if (chroma.grid == to) return;
    separate(writer_, chroma);
    if (!keeps_bytes) rescale(chroma, as_floats(chroma.levels, true));
    // A frame so low that one field has no chroma is taken as progressive.
    const int phases = interlaced_ && chroma.size.height > 1 && size.height > 1 ? 2 : 1;
    StageSpec stage{.kind = StageKind::regrid,
                    .type = chroma.levels.type,
                    .streams = 2,
                    .phases = static_cast<std::uint8_t>(phases),
                    .in = chroma.rows,
                    .in_size = chroma.size,
                    .out_size = size};
    const double unit = chroma.levels.is_float() ? 1 : chroma.levels.span;
    double error = 0;
    for (int phase = 0; phase < phases; ++phase) {
      const auto field = [&](Grid grid) {
        return phases == 1 ? grid : Grid{grid.x, grid.y.every_other(phase)};
      };
      const FrameSize in_size{chroma.size.width,
                              decimated_size(chroma.size.height - phase, phases)};
      const RegridPlanner planner(stage.type, field(chroma.grid), field(to), in_size, size.width);
      RegridPlanner::Accuracy accuracy;
      stage.table[static_cast<std::size_t>(phase)] = tables_.regrid(planner, accuracy);
      stage.memory[static_cast<std::size_t>(phase)] = planner.workspace_size();
      error = std::max(error, accuracy.gain * chroma.error + accuracy.error / unit);
    }
    chroma.rows = writer_.stage(stage);
    chroma.size = size;
    chroma.grid = to;
    chroma.error = error;
  }

 private:
  /// One sample from up to three.
  struct Affine {
    std::array<double, 3> gain{};
    double bias = 0;
  };

  static constexpr bool is_bytes(const Levels& levels) {
    return levels.type == SampleType::u8 && levels.max_value == 255;
  }

  static constexpr double rounding(const Levels& to, bool bytes, int terms) {
    // In floats each term rounds its gain, its product and the sum, and the bias and the half that
    // rounds the result come on top.
    return to.rounding() + (bytes ? ByteMix::error / to.span : (3 * terms + 2) * power_of_two(-23));
  }

  static constexpr std::array<Levels, 3> levels_of(const Picture& picture) {
    const Levels& rest = picture.second ? picture.second.levels : picture.main.levels;
    return {picture.main.levels, rest, rest};
  }

  static constexpr Affine affine(const std::array<double, 3>& weights,
                                 const std::array<Levels, 3>& from, const Levels& to) {
    Affine line{{}, to.zero};
    for (std::size_t i = 0; i < 3; ++i) {
      line.gain[i] = weights[i] * to.span / from[i].span;
      line.bias -= line.gain[i] * from[i].zero;
    }
    return line;
  }

  static constexpr Mix mix_of(const Affine& line, const Levels& to) {
    return {{static_cast<float>(line.gain[0]), static_cast<float>(line.gain[1]),
             static_cast<float>(line.gain[2])},
            static_cast<float>(line.bias),
            to.is_float() ? 1.0F : 0.0F,
            static_cast<float>(to.max_value)};
  }

  /// The result less 128, for inputs of 128.
  static constexpr double centred_bias(const Affine& line) {
    return line.bias + 128 * (line.gain[0] + line.gain[1] + line.gain[2] - 1);
  }

  static constexpr bool fits_bytes(const Affine& line) {
    const double swing = 128 * (abs(line.gain[0]) + abs(line.gain[1]) + abs(line.gain[2]));
    return swing + abs(centred_bias(line)) + 1 < (1 << (15 - ByteMix::fraction_bits));
  }

  static constexpr bool mixes_bytes(const Picture& picture, const Matrix3& matrix,
                                    const std::array<Levels, 3>& to) {
    const std::array<Levels, 3> from = levels_of(picture);
    for (std::size_t i = 0; i < 3; ++i) {
      if (!is_bytes(from[i]) || !is_bytes(to[i]) || !fits_bytes(affine(matrix[i], from, to[i])))
        return false;
    }
    return true;
  }

  static constexpr ByteMix byte_mix(const std::array<Affine, 3>& lines) {
    ByteMix mix{};
    for (std::size_t out = 0; out < 3; ++out) {
      for (std::size_t in = 0; in < 3; ++in) {
        mix.gain[out][in] =
            static_cast<std::int16_t>(round(lines[out].gain[in] * (1 << ByteMix::gain_bits)));
      }
      mix.bias[out] = static_cast<std::int16_t>(
          round((centred_bias(lines[out]) + 0.5) * (1 << ByteMix::fraction_bits)));
    }
    return mix;
  }

  constexpr RowIds mix_floats(const RowIds& in, const std::array<Affine, 3>& lines,
                              const std::array<Levels, 3>& to, const Part& result) {
    RowIds out = no_rows;
    for (std::size_t i = 0; i < static_cast<std::size_t>(result.streams); ++i) {
      out[i] = writer_.step(variant_of(RowOp::mix, to[i].type), in, result.samples(), 1,
                            result.samples() * sample_size(to[i].type),
                            writer_.settings(mix_of(lines[i], to[i])))[0];
    }
    return out;
  }

  PipelineWriter& writer_;
  TableSet& tables_;
  bool interlaced_;
};

}  // namespace jinc::detail
