#include "jinc/detail/pipeline/executor.hpp"

#include <algorithm>
#include <new>

#include "float_mode.hpp"
#include "pipeline/stage_rows.hpp"

namespace jinc::detail {
namespace {

bool is_inner(const RunningTask& task) {
  return !task.spec.reads_source && !task.spec.writes_destination;
}

/// Whether a task that touches planes has its next row at this row of the picture.
bool is_due(const RunningTask& task, std::int64_t y) { return task.next * task.spec.row_step == y; }

/// The convolver sets the floating-point mode for itself.
bool uses_floats(const Graph& graph) {
  return std::any_of(graph.steps.begin(), graph.steps.end(), [](const RowStep& step) {
    return (step.op >= RowOp::to_linear && step.op <= RowOp::unpremultiply) ||
           (step.op >= RowOp::mix && step.op < RowOp::split);
  });
}

}  // namespace

/// Only a task that reads the source has source rows, and the same goes for the destination.
struct Executor::Planes {
  const SourceRows* source = nullptr;
  const DestinationRows* destination = nullptr;
};

Status Executor::create(Executor*& made, const Graph& graph, const GraphSetup& setup,
                        Carver& control, Carver& rows, int group) {
  Status status = Status::ok;
  const auto start = [&](const Places& places, std::size_t index, std::size_t filter,
                         std::byte* memory) {
    const StageSpec& stage = graph.stages[index];
    const FilterCode& code = *setup.code.filters[static_cast<std::size_t>(stage.kind)];
    JINC_ASSERT(code.state_size == filter_state_size(stage.kind));
    const std::size_t phase = filter / stage.streams;
    if (status != Status::ok) return;
    status =
        code.start(reinterpret_cast<FilterState*>(places.filters[index] + filter * code.state_size),
                   {stage,
                    setup,
                    setup.tables + stage.table[phase],
                    filter % stage.streams,
                    {memory, static_cast<std::size_t>(stage.memory[phase])},
                    stage.shared_tile[phase] > 0 ? places.tile.data() : nullptr});
  };
  const Places places = lay_out(graph, control, rows, start);
  if (status != Status::ok) return status;
  std::fill(places.tile.begin(), places.tile.end(), std::byte{});

  for (std::size_t index = 0; index < graph.stages.size(); ++index) {
    const StageSpec& stage = graph.stages[index];
    places.stages[index] = {.code = setup.code.filters[static_cast<std::size_t>(stage.kind)],
                            .filters = places.filters[index],
                            .queue = places.queues[index],
                            .first_rows = {},
                            .row_bytes = stage.out_bytes(),
                            .queue_rows = stage.queue_rows,
                            .queued = 0,
                            .in = stage.in,
                            .out = stage.out,
                            .streams = stage.streams,
                            .phases = stage.phases,
                            .decimation = stage.decimation,
                            .producer = stage.producer,
                            .consumer = stage.consumer,
                            .holding = false};
  }
  for (std::size_t task = 0; task < graph.tasks.size(); ++task)
    places.tasks[task] = {0, graph.tasks[task]};
  // Not std::copy(), which would link memmove() for this alone.
  for (std::size_t step = 0; step < graph.steps.size(); ++step)
    places.steps[step] = graph.steps[step];
  for (std::size_t row = 0; row < graph.scratch_offsets.size(); ++row)
    places.scratch_offsets[row] = graph.scratch_offsets[row];

  Executor& executor = *(made = new (places.executor) Executor);
  executor.stages_ = places.stages.data();
  executor.tasks_ = places.tasks.data();
  executor.steps_ = places.steps.data();
  executor.scratch_offsets_ = places.scratch_offsets.data();
  executor.settings_ = graph.settings.data();
  executor.row_routines_ = setup.code.row_routines;
  executor.scratch_ = places.scratch;
  executor.source_height_ = graph.source_height;
  executor.destination_height_ = graph.destination_height;
  executor.group_ = static_cast<std::uint16_t>(group);
  executor.stage_count_ = static_cast<std::uint8_t>(graph.stages.size());
  executor.task_count_ = static_cast<std::uint8_t>(graph.tasks.size());
  executor.step_count_ = static_cast<std::uint8_t>(graph.steps.size());
  executor.has_inner_tasks_ = std::any_of(places.tasks.begin(), places.tasks.end(), is_inner);
  executor.uses_floats_ = uses_floats(graph);
  executor.restart();
  return Status::ok;
}

int Executor::seek(int row) {
  for (RunningTask& task : tasks())
    task.next = task.spec.writes_destination ? decimated_size(row, task.spec.row_step) : INT32_MAX;
  for (std::size_t index = stage_count_; index-- > 0;) {
    std::int64_t& next = tasks_[stages_[index].producer].next;
    next = std::min(next, StageRows(stages_[index], tasks_).seek());
  }
  rows_in_ = INT32_MAX;
  for (const RunningTask& task : tasks()) {
    if (task.spec.reads_source) rows_in_ = std::min(rows_in_, task.next * task.spec.row_step);
  }
  rows_out_ = row;
  closed_ = false;
  return static_cast<int>(rows_in_);
}

void Executor::restart() {
  seek(0);
  rows_in_ = 0;
}

void Executor::write(const SourceRows& rows) {
  JINC_ASSERT(!ready() && !closed_);
  const FloatMode mode(Subnormals::fast, uses_floats_);
  NextRows none;
  for (std::size_t task = 0; task < task_count_; ++task) {
    if (!tasks_[task].spec.reads_source || !is_due(tasks_[task], rows_in_)) continue;
    // The builder has made the queues long enough.
    [[maybe_unused]] const bool fits = has_room(task);
    JINC_ASSERT(fits);
    run(task, {.source = &rows}, none);
  }
  closed_ = ++rows_in_ == source_height_;
  run_inner_tasks();
  end_if_drained();
}

void Executor::close() {
  JINC_ASSERT(source_height_ == open_height);
  for (RunningStage& stage : stages()) StageRows(stage, tasks_).close();
  closed_ = true;
  end_if_drained();
}

bool Executor::ready() const {
  if (rows_out_ == destination_height_ && destination_height_ != open_height) return false;
  for (std::size_t task = 0; task < task_count_; ++task) {
    if (tasks_[task].spec.writes_destination && is_due(tasks_[task], rows_out_) &&
        !has_inputs(task))
      return false;
  }
  return true;
}

void Executor::read(const DestinationRows& rows, const NextRows& next) {
  JINC_ASSERT(ready());
  const FloatMode mode(Subnormals::fast, uses_floats_);
  NextRows ahead = next;
  for (std::size_t task = 0; task < task_count_; ++task) {
    if (tasks_[task].spec.writes_destination && is_due(tasks_[task], rows_out_))
      run(task, {.destination = &rows}, ahead);
  }
  ++rows_out_;
  run_inner_tasks();
  end_if_drained();
}

bool Executor::has_inputs(std::size_t task) const {
  for (RunningStage& stage : stages()) {
    if (stage.consumer == task && !StageRows(stage, tasks_).has_row()) return false;
  }
  return true;
}

bool Executor::has_room(std::size_t task) {
  for (RunningStage& stage : stages()) {
    if (stage.producer == task && !StageRows(stage, tasks_).make_room()) return false;
  }
  return true;
}

void Executor::run(std::size_t task, const Planes& planes, NextRows& next) {
  const auto target = [&](RowId row) -> void* {
    if (row == no_row) return nullptr;
    if (row < first_scratch_row) return (*planes.destination)[row - first_destination_row];
    return scratch_ + scratch_offsets_[row - first_scratch_row];
  };
  const auto origin = [&](RowId row) -> const void* {
    return row < first_destination_row ? (*planes.source)[row] : target(row);
  };
  for (RunningStage& stage : stages()) {
    if (stage.consumer != task) continue;
    std::array<void*, 4> rows;
    std::transform(stage.out.begin(), stage.out.end(), rows.begin(), target);
    StageRows(stage, tasks_).read(rows, next);
  }
  for (const RowStep& step : std::span(steps_, step_count_)) {
    if (step.task != task) continue;
    RowArguments arguments{
        .count = step.count, .option = step.option, .settings = settings_, .group = group_};
    std::transform(step.in.begin(), step.in.end(), arguments.in, origin);
    std::transform(step.out.begin(), step.out.end(), arguments.out, target);
    row_routines_[static_cast<int>(step.op)](arguments);
  }
  for (RunningStage& stage : stages()) {
    if (stage.producer != task) continue;
    std::array<const void*, 4> rows;
    std::transform(stage.in.begin(), stage.in.end(), rows.begin(), origin);
    StageRows(stage, tasks_).write(rows);
  }
  ++tasks_[task].next;
}

/// The tasks between stages run as soon as they can, so that rows wait as late as possible.
void Executor::run_inner_tasks() {
  NextRows none;
  for (bool ran = has_inner_tasks_; ran;) {
    ran = false;
    for (std::size_t task = 0; task < task_count_; ++task) {
      if (!is_inner(tasks_[task]) || !has_inputs(task) || !has_room(task)) continue;
      run(task, {}, none);
      ran = true;
    }
  }
}

void Executor::end_if_drained() {
  if (!closed_ || ready()) return;
  JINC_ASSERT(destination_height_ == open_height || rows_out_ == destination_height_);
  restart();
}

}  // namespace jinc::detail
