#pragma once

#include <array>
#include <cstring>

#include "jinc/detail/assert.hpp"
#include "pipeline/filter_code.hpp"

namespace jinc::detail {

/// A stage's filters as one: it hands each input row to its phase, and gives the outputs in order,
/// from the queue if they had to make room. The rows in and out are counted by its two tasks.
class StageRows {
 public:
  StageRows(RunningStage& stage, const RunningTask* tasks)
      : stage_(stage), producer_(tasks[stage.producer]), consumer_(tasks[stage.consumer]) {}

  /// Starts at the consumer's next row, and returns the first row that the producer must make.
  std::int64_t seek() {
    stage_.queued = 0;
    stage_.holding = false;
    int first = producer_.spec.rows == open_height ? INT32_MAX : producer_.spec.rows;
    for (std::int64_t row = consumer_.next; row < consumer_.next + stage_.phases; ++row) {
      const int phase = phase_of(row);
      const int own_row = exists(row) ? static_cast<int>(row) / stage_.phases : 0;
      int start = 0;
      for (int stream = 0; stream < stage_.streams; ++stream)
        start = stage_.code->seek(filter(row, stream), own_row) * stage_.phases + phase;
      stage_.first_rows[phase] = exists(row) ? start : INT32_MAX;
      first = std::min(first, stage_.first_rows[phase]);
    }
    return first;
  }

  bool has_row() const { return stage_.queued > 0 || can_compute(); }

  /// Sets finished rows aside until the producer's next row can be taken; false if it cannot be.
  bool make_room() {
    while (takes(producer_.next) && is_ready(producer_.next) && can_compute()) {
      if (stage_.queued == stage_.queue_rows) return false;
      NextRows none;
      compute(queue_slot(next_computed()), none);
      ++stage_.queued;
    }
    return true;
  }

  /// Takes the producer's next row, for which there is room.
  void write(const std::array<const void*, 4>& rows) {
    const std::int64_t row = producer_.next;
    if (takes(row) && (!is_ready(row) || hold(row))) {
      for (int stream = 0; stream < stage_.streams; ++stream)
        stage_.code->write(filter(row, stream), rows[stream]);
    }
    if (row + 1 == producer_.spec.rows) close();
  }

  void close() {
    for (int phase = 0; phase < stage_.phases; ++phase) {
      for (int stream = 0; stream < stage_.streams; ++stream)
        stage_.code->close(filter(phase, stream));
    }
  }

  /// Gives the consumer's next row.
  void read(const std::array<void*, 4>& rows, NextRows& next) {
    JINC_ASSERT(has_row());
    if (stage_.queued == 0) return compute(rows, next);
    const std::array<void*, 4> slot = queue_slot(consumer_.next);
    for (int stream = 0; stream < stage_.streams; ++stream)
      std::memcpy(rows[stream], slot[stream], stage_.row_bytes);
    --stage_.queued;
  }

 private:
  int phase_of(std::int64_t row) const { return static_cast<int>(row) & (stage_.phases - 1); }
  std::int64_t next_computed() const { return consumer_.next + stage_.queued; }
  bool is_held(std::int64_t row) const { return stage_.holding && phase_of(row) == 1; }

  FilterState* filter(std::int64_t row, int stream) const {
    const auto index = std::size_t{stage_.streams} * phase_of(row) + stream;
    return reinterpret_cast<FilterState*>(stage_.filters + index * stage_.code->state_size);
  }

  /// The streams of a phase share a table, so they are ready together.
  bool is_ready(std::int64_t row) const { return stage_.code->ready(filter(row, 0)); }

  bool exists(std::int64_t row) const {
    return consumer_.spec.rows == open_height || row < consumer_.spec.rows;
  }

  /// Whether an input's phase has started, and has an output left to make.
  bool takes(std::int64_t row) const {
    const std::int64_t next = next_computed() + phase_of(row - next_computed());
    return row >= stage_.first_rows[phase_of(row)] &&
           exists(next + (is_held(next) ? stage_.phases : 0));
  }

  bool can_compute() const {
    const std::int64_t row = next_computed();
    // An open frame has an odd output row only once it is known to be tall enough for it.
    const bool in_frame = consumer_.spec.rows == open_height
                              ? row * stage_.decimation < producer_.next
                              : row < consumer_.spec.rows;
    return in_frame && (is_held(row) || is_ready(row));
  }

  /// An odd row that is ready before its turn moves to the spare rows, so that its filters can go
  /// on. Returns whether they have another row to make.
  bool hold(std::int64_t row) {
    JINC_ASSERT(phase_of(row) == 1 && !stage_.holding && stage_.code->spare_row != nullptr);
    for (int stream = 0; stream < stage_.streams; ++stream)
      stage_.code->read(filter(row, stream), stage_.code->spare_row(filter(row, stream)), {});
    stage_.holding = true;
    return takes(row);
  }

  void compute(const std::array<void*, 4>& rows, NextRows& next) {
    const std::int64_t row = next_computed();
    for (int stream = 0; stream < stage_.streams; ++stream) {
      if (is_held(row)) {
        std::memcpy(rows[stream], stage_.code->spare_row(filter(row, stream)), stage_.row_bytes);
        continue;
      }
      stage_.code->read(filter(row, stream), rows[stream], next);
      next = after(next, stage_);
    }
    if (is_held(row)) stage_.holding = false;
  }

  std::array<void*, 4> queue_slot(std::int64_t row) const {
    const auto slot = static_cast<std::size_t>(static_cast<int>(row) % stage_.queue_rows);
    std::array<void*, 4> rows{};
    for (std::size_t stream = 0; stream < stage_.streams; ++stream)
      rows[stream] = stage_.queue + (slot * stage_.streams + stream) * stage_.row_bytes;
    return rows;
  }

  RunningStage& stage_;
  const RunningTask& producer_;
  const RunningTask& consumer_;
};

}  // namespace jinc::detail
