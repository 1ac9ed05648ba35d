#pragma once

#include <utility>

#include "jinc/detail/pipeline/code_list.hpp"
#include "jinc/pipeline.hpp"

namespace jinc::detail {

// An executor's calls with a stream's checks.
JINC_API Executor& start_graph(const Graph& graph, const GraphSetup& setup, std::byte* workspace);
JINC_API Status write_rows(Executor& executor, const FrameShape& shape,
                           const std::array<std::span<const std::byte>, max_planes>& rows);
JINC_API bool has_rows(const Executor& executor);
JINC_API Status read_rows(Executor& executor, const FrameShape& shape,
                          const std::array<std::span<std::byte>, max_planes>& rows);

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
  static Routines convolver(const void* context, const std::uint32_t* table,
                            const StreamOptions& options) {
    if constexpr (Slot / 2 == used.stages) {
      return {};
    } else if constexpr (constexpr RoutineIds ids = list.convolvers[Slot]; ids.filter == 0) {
      return convolver<Slot + 1>(context, table, options);
    } else {
      // Stages may share a table and differ in their channels.
      constexpr StageSpec stage = stages[Slot / 2];
      const bool fits =
          table == tables.data() + stage.table[Slot % 2] && options.channels == stage.channels;
      return fits ? linked_routines<ids>() : convolver<Slot + 1>(context, table, options);
    }
  }

  template <std::size_t Slot = 0>
  static resample::Routines resampler(const void* context, resample::Code code, Backend backend) {
    if constexpr (Slot / 2 == used.stages) {
      return {};
    } else if constexpr (constexpr int id = list.resamplers[Slot]; id < 0) {
      return resampler<Slot + 1>(context, code, backend);
    } else {
      return code.id() == id ? resample::linked_routines<id>()
                             : resampler<Slot + 1>(context, code, backend);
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
