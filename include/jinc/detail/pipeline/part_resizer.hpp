#pragma once

#include "jinc/detail/pipeline/converter.hpp"
#include "jinc/detail/pipeline/resize_geometry.hpp"
#include "jinc/detail/pipeline/resize_tables.hpp"
#include "jinc/detail/resample/planner.hpp"

namespace jinc::detail {

/// Writes the stages that resize the parts of a picture, each straight to its grid in the result.
class PartResizer {
 public:
  /// The options are specified(). They need have no resize if resize() is not called.
  constexpr PartResizer(const PipelineOptions& options, PipelineWriter& writer, TableSet& tables)
      : options_(options), writer_(writer), tables_(tables) {}

  /// `tolerance` is the resampler's, and `border` a sample of the part.
  constexpr void resize(Part& part, const Grid& to, double tolerance, double border) {
    const ResizeGeometry geometry(options_);
    const Resize resize = options_.resize.value_or(Resize{});
    const auto samples = [](GridAxis axis, int pixels, bool is_mosaic) {
      return decimated_size(pixels - (is_mosaic ? static_cast<int>(axis.origin) : 0), axis.step);
    };
    const FrameSize size{samples(to.x, geometry.x.size, is_bayer(options_.source)),
                         samples(to.y, geometry.y.size, false)};
    // A frame so low that one field has no rows is taken as progressive.
    const int fields = part.size.height > 1 && size.height > 1
                           ? row_phases(options_.source, options_.interlaced)
                           : 1;
    StageSpec stage{.kind = StageKind::resample,
                    .type = part.levels.type,
                    .streams = static_cast<std::uint8_t>(part.streams),
                    .channels = static_cast<std::uint8_t>(part.channels),
                    .in = part.rows,
                    .in_size = part.size,
                    .out_size = size};
    stage.border_value.fill(static_cast<float>(border));
    stage.memory[0] = fields == 1 ? 0 : ResampleField::state_bytes;
    std::array<std::uint32_t, 1 + ResampleField::most * ResampleField::words> words{};
    words[0] = static_cast<std::uint32_t>(fields);
    double error = 0;
    for (int field = 0; field < fields; ++field) {
      const auto own = [&](GridAxis axis) { return fields == 1 ? axis : axis.every_other(field); };
      const Planned planned =
          plan({.x = geometry.x.mapping(part.grid.x, part.size.width, to.x, size.width),
                .y = geometry.y.mapping(own(part.grid.y),
                                        decimated_size(part.size.height - field, fields), own(to.y),
                                        decimated_size(size.height - field, fields)),
                .filter = resize.filter,
                .blur = resize.blur,
                .type = part.levels.type,
                .max_value = part.levels.max_value,
                .tolerance = tolerance,
                .anti_ringing = options_.anti_ringing,
                .least_memory = options_.least_memory,
                .spare_rows = fields == 1 ? 0 : ResampleField::spare_rows});
      if (!planned.exists) continue;
      const resample::Header header = resample::read_header(tables_.tables() + planned.table);
      ResampleField::write(words.data() + 1 + field * ResampleField::words, planned.table, header.y,
                           options_.border);
      stage.memory[0] += resample::Workspace(header, part.channels).size;
      error = std::max(error, static_cast<double>(header.gain) * part.error +
                                  static_cast<double>(header.error_bound) / part.levels.span);
    }
    stage.table[0] = tables_.copy(words);
    part.rows = writer_.stage(stage);
    part.size = size;
    part.grid = to;
    part.error = error;
  }

 private:
  struct Planned {
    resample::Request request{};
    std::uint32_t table = 0;
    bool exists = false;  ///< Not while tables are only counted, or after a failure.
  };

  /// Colour and its weights share a table, whose errors then cancel in a flat colour.
  constexpr Planned plan(const resample::Request& request) {
    for (std::size_t i = 0; i < count_; ++i) {
      if (planned_[i].request == request) return planned_[i];
    }
    Planned& planned = planned_[count_++] = {request};
    tables_.fail(resample::check(request));
    if (tables_.status() != Status::ok) return planned;
    const TableSet::Room room = tables_.room(resample::table_capacity(request),
                                             resample::scratch_size(request), resample::line_words);
    if (tables_.counts_only()) return planned;
    resample::Request asked = request;
    Status status = resample::write_plan(asked, room.table, room.scratch);
    // Linear light can ask for more than floats hold. The error bound then says what it got.
    while (status == Status::tolerance_out_of_range && asked.tolerance < 1) {
      asked.tolerance *= 2;
      status = resample::write_plan(asked, room.table, room.scratch);
    }
    tables_.fail(status);
    planned.exists = status == Status::ok;
    if (planned.exists)
      planned.table = tables_.keep(resample::read_header(room.table.data()).words);
    return planned;
  }

  const PipelineOptions& options_;
  PipelineWriter& writer_;
  TableSet& tables_;
  std::array<Planned, std::size(part_kinds) * ResampleField::most> planned_{};
  std::size_t count_ = 0;
};

}  // namespace jinc::detail
