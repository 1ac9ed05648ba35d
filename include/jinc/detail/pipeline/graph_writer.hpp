#pragma once

#include <algorithm>
#include <bit>

#include "jinc/detail/assert.hpp"
#include "jinc/detail/pipeline/graph.hpp"
#include "jinc/detail/run/workspace.hpp"

namespace jinc::detail {

/// Writes a graph from calls that say only which rows are made of which. It works out the tasks:
/// rows that meet in a step are in one task, and a row that is there too early is delayed.
template <GraphCounts Capacity>
class GraphWriter {
 public:
  constexpr GraphWriter(GraphStorage<Capacity>& graph, int source_height, int destination_height)
      : graph_(graph) {
    graph.used = {};
    graph.source_height = source_height;
    graph.destination_height = destination_height;
  }

  constexpr RowId source_row(int plane, std::size_t bytes, int rows, int row_step) {
    const auto id = static_cast<RowId>(plane);
    rows_[id] = {static_cast<std::uint32_t>(bytes),
                 add_task({rows, static_cast<std::uint8_t>(row_step), true}, Role::source)};
    return id;
  }

  /// Stores an op's settings, and returns the option that names them.
  template <class Settings>
  constexpr int settings(const Settings& value) {
    const auto words = std::bit_cast<std::array<std::uint32_t, sizeof value / 4>>(value);
    const auto first = static_cast<int>(graph_.used.settings);
    for (const std::uint32_t word : words) append(graph_.settings, graph_.used.settings) = word;
    return first;
  }

  /// Returns `outputs` new rows of `bytes` each.
  constexpr RowIds step(RowOp op, RowIds in, std::size_t count, int outputs, std::size_t bytes,
                        int option = 0) {
    const std::uint8_t task = join(in);
    RowIds out = no_rows;
    for (std::size_t i = 0; i < static_cast<std::size_t>(outputs); ++i)
      out[i] = add_row(bytes, task);
    add_step(op, task, in, out, count, option);
    return out;
  }

  /// For an op that changes a row, which then has at least `bytes`. Returns the changed row.
  constexpr RowId step_in_place(RowOp op, RowId row, RowId other, std::size_t count, int option = 0,
                                std::size_t bytes = 0) {
    if (row < first_scratch_row) row = copy_of(row);
    RowIds both{row, other, no_row, no_row};
    const std::uint8_t task = join(both);
    add_step(op, task, one(both[1]), one(both[0]), count, option);
    Row& changed = rows_[both[0]];
    changed.bytes = std::max(changed.bytes, static_cast<std::uint32_t>(bytes));
    changed.room = std::max(changed.room, changed.bytes);
    return both[0];
  }

  /// For a row whose last bytes are not part of the picture.
  constexpr void shorten(RowId row, std::size_t bytes) {
    rows_[row].bytes = static_cast<std::uint32_t>(bytes);
  }

  /// Fills in the spec's tasks and output rows, and returns those rows.
  constexpr RowIds stage(StageSpec spec) {
    spec.producer = join(spec.in);
    return add_stage(spec);
  }

  /// The rows, or delayed copies, in one task: for several steps that read the same rows.
  constexpr RowIds joined(RowIds rows) {
    join(rows);
    return rows;
  }

  /// The row, or a delayed copy, in a task that can write to the destination.
  constexpr RowId settled(RowId row) { return is_early(rows_[row].task) ? delayed(row) : row; }

  /// Makes a row a plane of the destination. Nothing may use the row afterwards.
  constexpr void store(RowId row, int plane, int rows, int row_step) {
    row = settled(row);
    const auto id = static_cast<RowId>(first_destination_row + plane);
    for (RowStep& step : std::span(graph_.steps).first(graph_.used.steps)) {
      std::replace(step.in.begin(), step.in.end(), row, id);
      std::replace(step.out.begin(), step.out.end(), row, id);
    }
    for (StageSpec& spec : stages()) std::replace(spec.out.begin(), spec.out.end(), row, id);
    rows_[row].room = 0;
    graph_.tasks[rows_[row].task] = {rows, static_cast<std::uint8_t>(row_step), false, true};
  }

  /// Numbers the tasks that are left, and lays out their scratch rows over each other.
  constexpr void finish() {
    std::uint8_t kept = 0;
    const auto all = static_cast<std::uint8_t>(graph_.used.tasks);
    for (std::uint8_t task = 0; task < all; ++task) {
      if (roles_[task] == Role::merged) continue;
      graph_.tasks[kept] = graph_.tasks[task];
      rename_task(task, kept++);
    }
    graph_.used.tasks = kept;
    std::array<std::uint32_t, Capacity.tasks> ends{};
    for (std::size_t i = 0; i < graph_.used.scratch_rows; ++i) {
      const Row& row = rows_[first_scratch_row + i];
      graph_.scratch_offsets[i] = ends[row.task];
      ends[row.task] += round_up<std::uint32_t>(row.room, cache_line);
    }
    graph_.scratch_bytes = *std::max_element(ends.begin(), ends.end());
  }

  static constexpr RowIds one(RowId row) { return {row, no_row, no_row, no_row}; }

 private:
  enum class Role : std::uint8_t {
    constant,  ///< It has no inputs, so it fits into any other task.
    source,
    open,
    feeding,  ///< It writes to a stage, so it cannot wait for anything later.
    merged,   ///< Into another.
  };

  struct Row {
    std::uint32_t bytes = 0;
    std::uint8_t task = 0;
    std::uint32_t room = bytes;  ///< In the scratch.
  };

  template <class T, std::size_t N>
  static constexpr T& append(std::array<T, N>& items, std::size_t& used) {
    JINC_ASSERT(used < N);
    return items[used++];
  }

  constexpr std::span<StageSpec> stages() { return {graph_.stages.data(), graph_.used.stages}; }

  constexpr std::uint8_t add_task(TaskSpec spec, Role role) {
    const auto task = static_cast<std::uint8_t>(graph_.used.tasks);
    append(graph_.tasks, graph_.used.tasks) = spec;
    roles_[task] = role;
    return task;
  }

  constexpr RowId add_row(std::size_t bytes, std::uint8_t task) {
    const auto id = static_cast<RowId>(first_scratch_row + graph_.used.scratch_rows);
    append(graph_.scratch_offsets, graph_.used.scratch_rows) = 0;
    rows_[id] = {static_cast<std::uint32_t>(bytes), task};
    return id;
  }

  constexpr void add_step(RowOp op, std::uint8_t task, RowIds in, RowIds out, std::size_t count,
                          int option) {
    append(graph_.steps, graph_.used.steps) = {op, task, static_cast<std::uint16_t>(option),
                                               in, out,  static_cast<std::uint32_t>(count)};
  }

  constexpr RowIds add_stage(StageSpec& spec) {
    if (roles_[spec.producer] != Role::source) roles_[spec.producer] = Role::feeding;
    graph_.tasks[spec.producer].rows = spec.in_size.height;
    spec.consumer = add_task({spec.out_size.height}, Role::open);
    for (std::size_t i = 0; i < spec.streams; ++i)
      spec.out[i] = add_row(spec.out_bytes(), spec.consumer);
    append(graph_.stages, graph_.used.stages) = spec;
    return spec.out;
  }

  constexpr RowId copy_of(RowId row) {
    return step(RowOp::copy, one(row), rows_[row].bytes, 1, rows_[row].bytes)[0];
  }

  constexpr RowId delayed(RowId row) {
    const FrameSize size{static_cast<int>(rows_[row].bytes), graph_.tasks[rows_[row].task].rows};
    StageSpec spec{.kind = StageKind::delay,
                   .producer = rows_[row].task,
                   .in = one(row),
                   .in_size = size,
                   .out_size = size,
                   .memory = {rows_[row].bytes}};
    return add_stage(spec)[0];
  }

  constexpr bool is_early(std::uint8_t task) const {
    return roles_[task] == Role::source || roles_[task] == Role::feeding;
  }

  /// Whether the rows are all there at the same time.
  constexpr bool are_together(const RowIds& rows) const {
    int first = -1;
    for (const RowId row : rows) {
      if (row == no_row || roles_[rows_[row].task] == Role::constant) continue;
      const std::uint8_t task = rows_[row].task;
      if (first < 0) first = task;
      const auto other = static_cast<std::size_t>(first);
      if (task != first && (roles_[task] != Role::source || roles_[other] != Role::source ||
                            graph_.tasks[task].row_step != graph_.tasks[other].row_step)) {
        return false;
      }
    }
    return true;
  }

  /// Brings the rows into one task, which may replace some with delayed copies.
  constexpr std::uint8_t join(RowIds& rows) {
    if (rows[0] == no_row) return add_task({}, Role::constant);
    if (!are_together(rows)) {
      for (const RowId row : rows) {
        if (row != no_row && is_early(rows_[row].task))
          std::replace(rows.begin(), rows.end(), RowId{row}, delayed(row));
      }
    }
    for (const RowId row : rows) {
      if (row == no_row || rows_[row].task == rows_[rows[0]].task) continue;
      std::uint8_t kept = rows_[rows[0]].task;
      std::uint8_t other = rows_[row].task;
      if (roles_[kept] == Role::constant) std::swap(kept, other);
      roles_[other] = Role::merged;
      rename_task(other, kept);
    }
    return rows_[rows[0]].task;
  }

  constexpr void rename_task(std::uint8_t from, std::uint8_t to) {
    const auto rename = [=](std::uint8_t& task) { task = task == from ? to : task; };
    for (std::size_t i = 0; i < first_scratch_row + graph_.used.scratch_rows; ++i)
      rename(rows_[i].task);
    for (std::size_t i = 0; i < graph_.used.steps; ++i) rename(graph_.steps[i].task);
    for (StageSpec& spec : stages()) {
      rename(spec.producer);
      rename(spec.consumer);
    }
  }

  GraphStorage<Capacity>& graph_;
  std::array<Row, first_scratch_row + Capacity.scratch_rows> rows_{};
  std::array<Role, Capacity.tasks> roles_{};
};

}  // namespace jinc::detail
