#pragma once

#include "jinc/detail/carver.hpp"
#include "jinc/detail/pipeline/frame_shape.hpp"
#include "jinc/detail/pipeline/stage_kinds.hpp"

namespace jinc::detail {

struct FilterCode;
struct NextRows;

/// The code that a graph runs. What the graph does not use may be null.
struct GraphCode {
  const RowRoutine* row_routines = nullptr;  ///< By RowOp.
  std::array<const FilterCode*, stage_kind_count> filters{};
  Routines (*convolver)(const void* context, const std::uint32_t* table,
                        const StreamOptions& options) = nullptr;
  resample::Routines (*resampler)(const void* context, resample::Code code,
                                  Backend backend) = nullptr;
  const void* context = nullptr;  ///< Only used while the executor is created.
};

extern const FilterCode delay_code;
extern const FilterCode convolve_code;
extern const FilterCode regrid_code;
extern const FilterCode resample_code;
extern const FilterCode pad_code;

/// A GraphCode's convolver for any table. It links all row code.
Routines any_convolver(const void* context, const std::uint32_t* table,
                       const StreamOptions& options);

/// Links all but resizing, for graphs that are known only at run time. The back end is available.
GraphCode all_code(Backend backend);

/// What a graph needs beside itself to run. The tables and the graph's settings must outlive the
/// executor; it copies the rest.
struct GraphSetup {
  const std::uint32_t* tables = nullptr;
  GraphCode code{};
  Border border{};
  Backend backend{};
};

struct RunningTask {
  std::int64_t next;  ///< The row that it makes next. 64 bits: a line-scan frame never ends.
  TaskSpec spec;
};

struct RunningStage {
  const FilterCode* code;
  std::byte* filters;  ///< Their states: the streams of phase 0, then those of phase 1.
  std::byte* queue;
  std::array<int, 2> first_rows;  ///< The first input that each phase takes after a seek.
  std::uint32_t row_bytes;
  int queue_rows;
  int queued;
  RowIds in;
  RowIds out;
  std::uint8_t streams;
  std::uint8_t phases;
  std::uint8_t decimation;
  std::uint8_t producer;
  std::uint8_t consumer;
  bool holding;  ///< Whether an odd row waits in its filters' spare rows.
};

/// Runs a graph a row of the picture at a time: write() while it is not ready(), and read() while
/// it is. After a frame's last row in and last row out it starts the next. It lies in its
/// workspace, and its callers have checked the arguments and the order of the calls.
class Executor {
 public:
  /// Takes the executor's state from `control` and its rows from `rows`, which may be one carver.
  /// Fails only for what start_stream() refuses. `group` is for a WidePixel.
  static Status create(Executor*& made, const Graph& graph, const GraphSetup& setup,
                       Carver& control, Carver& rows, int group = 0);
  /// Takes what create() would.
  static constexpr void count(const Graph& graph, Carver& control, Carver& rows);
  static constexpr void count(const Graph& graph, Carver& carver) { count(graph, carver, carver); }

  /// Starts a frame at an output row. Returns the first source row to write.
  int seek(int row);
  /// Starts a frame whose rows all come, those above a crop too.
  void restart();
  void write(const SourceRows& rows);
  /// Ends a frame of open_height.
  void close();
  bool ready() const;
  void read(const DestinationRows& rows, const NextRows& next);

  std::int64_t rows_in() const { return rows_in_; }
  std::int64_t rows_out() const { return rows_out_; }

 private:
  friend class OnePlaneLoop;
  struct Planes;
  struct Places {
    Executor* executor;
    std::span<RunningStage> stages;
    std::span<RunningTask> tasks;
    std::span<RowStep> steps;
    std::span<std::uint32_t> scratch_offsets;
    std::array<std::byte*, largest_graph.stages> filters{};
    std::array<std::byte*, largest_graph.stages> queues{};
    std::byte* scratch = nullptr;
    std::span<std::byte> tile{};
  };

  /// Calls place(places, stage, filter, memory) with the memory of each filter, lowest first.
  template <class Place>
  static constexpr Places lay_out(const Graph& graph, Carver& control, Carver& rows, Place place) {
    Places places{control.take<Executor>(1).data(), control.take<RunningStage>(graph.stages.size()),
                  control.take<RunningTask>(graph.tasks.size()),
                  control.take<RowStep>(graph.steps.size()),
                  control.take<std::uint32_t>(graph.scratch_offsets.size())};
    std::uint32_t tile_bytes = 0;
    for (std::size_t index = 0; index < graph.stages.size(); ++index) {
      const StageSpec& stage = graph.stages[index];
      tile_bytes = std::max({tile_bytes, stage.shared_tile[0], stage.shared_tile[1]});
      const std::size_t bytes = filter_state_size(stage.kind) * stage.streams * stage.phases;
      places.filters[index] = control.take<std::byte>(bytes, alignof(std::int64_t)).data();
    }
    if (tile_bytes > 0) places.tile = rows.take<std::byte>(tile_bytes, cache_line);
    // Each filter starts at a cache line, so its slack for that is never used, and lies over what
    // follows. Starting may clear it, which is why the filters start in this order.
    std::uint64_t slack = 0;
    for (std::size_t index = 0; index < graph.stages.size(); ++index) {
      const StageSpec& stage = graph.stages[index];
      for (std::size_t filter = 0; filter < std::size_t{stage.streams} * stage.phases; ++filter) {
        slack = alignment_slack(stage.kind);
        const std::uint64_t bytes = stage.memory[filter / stage.streams];
        place(places, index, filter, rows.take<std::byte>(bytes - slack, cache_line).data());
      }
      const auto queued = static_cast<std::uint64_t>(stage.queue_rows) * stage.streams;
      places.queues[index] = rows.take<std::byte>(queued * stage.out_bytes(), sizeof(float)).data();
    }
    places.scratch = rows.take<std::byte>(std::max<std::uint64_t>(graph.scratch_bytes, slack),
                                          graph.scratch_bytes > 0 ? cache_line : 1)
                         .data();
    return places;
  }

  std::span<RunningStage> stages() const { return {stages_, stage_count_}; }
  std::span<RunningTask> tasks() const { return {tasks_, task_count_}; }
  bool has_inputs(std::size_t task) const;
  bool has_room(std::size_t task);
  void run(std::size_t task, const Planes& planes, NextRows& next);
  void run_inner_tasks();
  void end_if_drained();

  RunningStage* stages_;
  RunningTask* tasks_;
  const RowStep* steps_;
  const std::uint32_t* scratch_offsets_;
  const std::uint32_t* settings_;
  const RowRoutine* row_routines_;
  std::byte* scratch_;
  std::int64_t rows_in_;
  std::int64_t rows_out_;
  int source_height_;
  int destination_height_;
  std::uint16_t group_;
  std::uint8_t stage_count_;
  std::uint8_t task_count_;
  std::uint8_t step_count_;
  bool has_inner_tasks_;
  bool uses_floats_;
  bool closed_;
};

// After lay_out(), because Clang cannot evaluate a member template defined after its use.
constexpr void Executor::count(const Graph& graph, Carver& control, Carver& rows) {
  lay_out(graph, control, rows, [](const auto&...) {});
}

}  // namespace jinc::detail
