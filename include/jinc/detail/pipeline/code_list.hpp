#pragma once

#include "jinc/detail/pipeline/stage_kinds.hpp"

namespace jinc::detail {

/// The code that a graph calls, for an image to link.
struct CodeList {
  std::array<bool, row_op_count> row_ops{};
  std::array<bool, stage_kind_count> kinds{};
  /// For each phase or field of each stage; zeros and -1 where it has no such filter.
  std::array<RoutineIds, 2 * largest_graph.stages> convolvers{};
  std::array<int, 2 * largest_graph.stages> resamplers{};

  constexpr CodeList(const Graph& graph, const std::uint32_t* tables) {
    resamplers.fill(-1);
    for (const RowStep& step : graph.steps) add(step.op);
    for (std::size_t index = 0; index < graph.stages.size(); ++index) {
      const StageSpec& stage = graph.stages[index];
      kinds[static_cast<std::size_t>(stage.kind)] = true;
      for (std::size_t phase = 0; phase < stage.phases; ++phase)
        add(stage, tables, tables + stage.table[phase], 2 * index + phase);
    }
  }

 private:
  constexpr void add(RowOp op) { row_ops[static_cast<std::size_t>(op)] = true; }

  constexpr void add(const StageSpec& stage, const std::uint32_t* tables, const std::uint32_t* own,
                     std::size_t slot) {
    if (stage.kind == StageKind::convolve) {
      convolvers[slot] = routine_ids(read_header(own), stage.channels, stage.decimation);
    } else if (stage.kind == StageKind::resample) {
      for (std::uint32_t field = 0; field < own[0]; ++field) {
        const std::uint32_t* table = tables + ResampleField(own, static_cast<int>(field)).table();
        resamplers[slot + field] = resample::code_of(resample::read_header(table)).id();
      }
    } else if (stage.kind == StageKind::regrid) {
      const RegridHeader header = RegridHeader::read(own);
      if (header.type == SampleType::u8) add(RowOp::widen_bytes);
      add(header.type == SampleType::u8 ? RowOp::weigh_bytes : RowOp::weigh_floats);
      if (header.x.down > 1) add(regrid_split_op(header));
    }
  }
};

}  // namespace jinc::detail
