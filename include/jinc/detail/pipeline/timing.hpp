#pragma once

#include <algorithm>
#include <array>

#include "jinc/detail/pipeline/stage_kinds.hpp"

namespace jinc::detail {

/// Which rows depend on which, in a graph whose heights are known. The source's planes arrive
/// together, a row of the picture at a time, and the destination's leave like that.
class Timing {
 public:
  constexpr Timing(const Graph& graph, const std::uint32_t* tables)
      : graph_(graph), tables_(tables) {}

  /// For a row of the destination picture: where a stripe that starts there starts in the source,
  /// and the source row after which it is ready.
  constexpr RowRange source_rows(int y) const {
    Rows starts = filled(never);
    for (std::size_t task = 0; task < graph_.tasks.size(); ++task) {
      const TaskSpec& spec = graph_.tasks[task];
      if (spec.writes_destination) starts[task] = decimated_size(y, spec.row_step);
    }
    for (std::size_t index = graph_.stages.size(); index-- > 0;) {
      const StageSpec& stage = graph_.stages[index];
      starts[stage.producer] =
          std::min(starts[stage.producer], first_input(stage, starts[stage.consumer]));
    }
    std::int64_t first = graph_.source_height;
    for (std::size_t task = 0; task < graph_.tasks.size(); ++task) {
      const TaskSpec& spec = graph_.tasks[task];
      if (spec.reads_source) first = std::min(first, starts[task] * spec.row_step);
    }
    return {first, arrival(needs_of_picture_row(y))};
  }

  /// The most finished rows that a stage has to set aside, because it must take more input while
  /// its consumer waits for another stage.
  constexpr int queue_rows(const StageSpec& stage) const {
    const TaskSpec& producer = graph_.tasks[stage.producer];
    const TaskSpec& consumer = graph_.tasks[stage.consumer];
    std::int64_t most = 0;
    std::int64_t forced = -1;  // The last row that the source has pushed through the producer.
    std::int64_t passed = 0;   // The first output that no input has come after.
    for (int row = 0; row < rows_to_try(consumer.rows); ++row) {
      const Rows needs = consumer.writes_destination ? needs_of_picture_row(row * consumer.row_step)
                                                     : needs_of(stage.consumer, row);
      const std::int64_t now = arrival(needs);
      if (producer.reads_source) forced = now / producer.row_step;
      while (!producer.reads_source && forced + 1 < producer.rows &&
             arrival(needs_of(stage.producer, forced + 1)) < now) {
        ++forced;
      }
      const std::int64_t written = std::max(forced, needs[stage.producer]);
      while (passed < consumer.rows && last_input(stage, passed) < written) ++passed;
      most = std::max(most, passed - row);
    }
    return static_cast<int>(most);
  }

  /// How many rows from the top show every case that a frame has, apart from the top's own border.
  constexpr int rows_to_try(int rows) const {
    // The longest pattern is two fields of four phases, and it is seen twice.
    constexpr int periods = 2 * 2 * 4;
    for (const StageSpec& stage : graph_.stages) {
      // A lone stage waits for no other, so its rows have no cases to show.
      if (!is_periodic(stage.kind) && graph_.stages.size() > 1) return rows;
    }
    return std::min(rows, periods);
  }

 private:
  /// A row for each task.
  using Rows = std::array<std::int64_t, largest_graph.tasks>;
  static constexpr std::int64_t never = INT32_MAX;

  static constexpr Rows filled(std::int64_t row) {
    Rows rows{};
    rows.fill(row);
    return rows;
  }

  /// In rows of the stage, and not of one phase.
  constexpr RowRange inputs(const StageSpec& stage, std::int64_t row) const {
    const auto phase = static_cast<std::size_t>(row % stage.phases);
    const RowRange own =
        filter_inputs(stage, tables_ + stage.table[phase], static_cast<int>(row / stage.phases));
    return {own.first * stage.phases + row % stage.phases,
            own.last * stage.phases + row % stage.phases};
  }

  /// The first input of the outputs from `row` on.
  constexpr std::int64_t first_input(const StageSpec& stage, std::int64_t row) const {
    std::int64_t first = stage.in_size.height;
    for (std::int64_t y = row; y < row + stage.phases && y < stage.out_size.height; ++y)
      first = std::min(first, inputs(stage, y).first);
    return first;
  }

  /// The last input of the outputs up to `row`.
  constexpr std::int64_t last_input(const StageSpec& stage, std::int64_t row) const {
    std::int64_t last = -1;
    for (std::int64_t y = row; y > row - stage.phases && y >= 0; --y)
      last = std::max(last, inputs(stage, y).last);
    return std::min<std::int64_t>(last, stage.in_size.height - 1);
  }

  /// Given the last row that is wanted of some tasks, adds that of the tasks before them.
  constexpr Rows with_producers(Rows needs) const {
    for (std::size_t index = graph_.stages.size(); index-- > 0;) {
      const StageSpec& stage = graph_.stages[index];
      needs[stage.producer] =
          std::max(needs[stage.producer], last_input(stage, needs[stage.consumer]));
    }
    return needs;
  }

  constexpr Rows needs_of(std::size_t task, std::int64_t row) const {
    Rows needs = filled(-1);
    needs[task] = row;
    return with_producers(needs);
  }

  constexpr Rows needs_of_picture_row(int y) const {
    Rows needs = filled(-1);
    for (std::size_t task = 0; task < graph_.tasks.size(); ++task) {
      if (graph_.tasks[task].writes_destination) needs[task] = y / graph_.tasks[task].row_step;
    }
    return with_producers(needs);
  }

  /// The row of the source picture with which the needs are met.
  constexpr std::int64_t arrival(const Rows& needs) const {
    std::int64_t last = 0;
    for (std::size_t task = 0; task < graph_.tasks.size(); ++task) {
      const TaskSpec& spec = graph_.tasks[task];
      if (spec.reads_source) last = std::max(last, needs[task] * spec.row_step);
    }
    return last;
  }

  Graph graph_;
  const std::uint32_t* tables_;
};

}  // namespace jinc::detail
