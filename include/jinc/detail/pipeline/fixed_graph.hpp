#pragma once

#include <utility>

#include "jinc/pipeline.hpp"

namespace jinc::detail {

// An executor's calls with a stream's checks.
JINC_API Executor& start_graph(const Graph& graph, const GraphSetup& setup, std::byte* workspace);
JINC_API Status write_rows(Executor& executor, const FrameShape& shape,
                           const std::array<std::span<const std::byte>, max_planes>& rows);
JINC_API bool has_rows(const Executor& executor);
JINC_API Status read_rows(Executor& executor, const FrameShape& shape,
                          const std::array<std::span<std::byte>, max_planes>& rows);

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

/// A pipeline that the compiler has planned, cut down to what it uses.
template <const PipelineOptions& Options>
class FixedGraph {
  static constexpr PipelineMemory memory = [] {
    const PipelineMemory needed = Pipeline::memory_for(Options);
    stop_build_on(needed.status);
    return needed;
  }();

  /// With all its spare room. Nothing refers to it at run time, so it stays out of flash.
  struct Whole {
    std::array<std::uint32_t, memory.table_words> tables{};
    PlannedPipeline planned{};
  };
  static constexpr Whole whole = [] {
    Whole made;
    std::array<double, memory.scratch_doubles> scratch{};
    stop_build_on(made.planned.plan(Options, made.tables, scratch));
    made.planned.tables = nullptr;
    made.planned.components = {};
    return made;
  }();
  static_assert(whole.planned.opaque_graph.used.stages == 0,
                "set least_memory for a format with alpha");
  static_assert(whole.planned.shape.groups == 1, "a pixel can have at most four channels");
  static_assert(Options.backend == Backend::automatic, "the target decides the back end");

  template <std::size_t Count, class Array>
  static constexpr auto first_of(const Array& all) {
    std::array<typename Array::value_type, Count> first{};
    std::copy_n(all.begin(), Count, first.begin());
    return first;
  }

  static constexpr GraphCounts used = whole.planned.graph.used;
  static constexpr auto stages = first_of<used.stages>(whole.planned.graph.stages);
  static constexpr auto tasks = first_of<used.tasks>(whole.planned.graph.tasks);
  static constexpr auto steps = first_of<used.steps>(whole.planned.graph.steps);
  static constexpr auto offsets = first_of<used.scratch_rows>(whole.planned.graph.scratch_offsets);
  static constexpr auto settings = first_of<used.settings>(whole.planned.graph.settings);
  alignas(cache_line) static constexpr auto tables =
      first_of<whole.planned.table_words>(whole.tables);
  static constexpr CodeList list{whole.planned.graph.view(), whole.tables.data()};

  template <std::size_t Op>
  static constexpr RowRoutine row_routine() {
    if constexpr (list.row_ops[Op]) return &linked_row_routine<static_cast<RowOp>(Op)>;
    return nullptr;
  }
  template <std::size_t... Op>
  static constexpr std::array<RowRoutine, row_op_count> all_row_routines(
      std::index_sequence<Op...> /*ops*/) {
    return {row_routine<Op>()...};
  }
  static constexpr auto row_routines = all_row_routines(std::make_index_sequence<row_op_count>{});

  template <std::size_t Slot = 0>
  static Routines convolver(const std::uint32_t* table, const StreamOptions& options) {
    if constexpr (Slot / 2 == used.stages) {
      return {};
    } else if constexpr (constexpr RoutineIds ids = list.convolvers[Slot]; ids.filter == 0) {
      return convolver<Slot + 1>(table, options);
    } else {
      // Stages may share a table and differ in their channels.
      constexpr StageSpec stage = stages[Slot / 2];
      const bool fits =
          table == tables.data() + stage.table[Slot % 2] && options.channels == stage.channels;
      return fits ? linked_routines<ids>() : convolver<Slot + 1>(table, options);
    }
  }

  template <std::size_t Slot = 0>
  static resample::Routines resampler(resample::Code code, Backend backend) {
    if constexpr (Slot / 2 == used.stages) {
      return {};
    } else if constexpr (constexpr int id = list.resamplers[Slot]; id < 0) {
      return resampler<Slot + 1>(code, backend);
    } else {
      return code.id() == id ? resample::linked_routines<id>() : resampler<Slot + 1>(code, backend);
    }
  }

  template <StageKind Kind, const FilterCode& Code>
  static constexpr const FilterCode* if_used() {
    return list.kinds[static_cast<std::size_t>(Kind)] ? &Code : nullptr;
  }

 public:
  static constexpr Graph graph{stages,
                               tasks,
                               steps,
                               offsets,
                               settings,
                               whole.planned.graph.scratch_bytes,
                               whole.planned.graph.source_height,
                               whole.planned.graph.destination_height};
  static constexpr FrameShape source = whole.planned.shape.source;
  static constexpr FrameShape destination = whole.planned.shape.destination;
  static constexpr double error_bound = whole.planned.error_bound;
  static constexpr std::size_t workspace_size = [] {
    Carver carver(cache_line);
    Executor::count(graph, carver);
    return carver.size();
  }();

  static GraphSetup setup() {
    constexpr Border border = whole.planned.shape.border;
#ifdef JINC_SHARED
    return {tables.data(), pipeline_code(Backend::automatic), border};
#else
    constexpr GraphCode code{
        row_routines.data(),
        {if_used<StageKind::delay, delay_code>(), if_used<StageKind::convolve, convolve_code>(),
         if_used<StageKind::regrid, regrid_code>(), if_used<StageKind::resample, resample_code>(),
         if_used<StageKind::pad, pad_code>()},
        convolver<>,
        resampler<>};
    return {tables.data(), code, border};
#endif
  }
};

}  // namespace jinc::detail
