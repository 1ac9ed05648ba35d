#include "jinc/detail/pipeline/runner.hpp"

#include <new>

namespace jinc::detail {

Runner& Runner::create(const Program& program, const GraphCode& code, Carver& carver) {
  Runner& runner = *new (carver.take<Runner>(1).data()) Runner;
  const GraphSetup setup{program.tables, code, program.shape.border, program.shape.backend};
  if (program.switches()) {
    runner.switch_ = &AlphaSwitch::create(program, setup, carver);
    return runner;
  }
  runner.groups_ = carver.take<Executor*>(program.shape.groups);
  // It cannot fail: the builder has checked the options.
  for (int group = 0; group < program.shape.groups; ++group)
    Executor::create(runner.groups_[group], program.graph, setup, carver, carver, group);
  return runner;
}

int Runner::seek(int row) {
  if (switch_ != nullptr) return switch_->seek(row);
  for (Executor* group : groups_) group->seek(row);
  return static_cast<int>(rows_in());
}

void Runner::restart() {
  if (switch_ != nullptr) switch_->restart();
  for (Executor* group : groups_) group->restart();
}

void Runner::write(const SourceRows& rows) {
  if (switch_ != nullptr) switch_->write(rows, rows_last);
  for (Executor* group : groups_) group->write(rows);
}

bool Runner::ready() const { return switch_ != nullptr ? switch_->ready() : groups_[0]->ready(); }

void Runner::read(const DestinationRows& rows, const NextRows& next) {
  if (switch_ != nullptr) switch_->read(rows, next);
  for (Executor* group : groups_) group->read(rows, next);
}

std::int64_t Runner::rows_in() const {
  return switch_ != nullptr ? switch_->rows_in() : groups_[0]->rows_in();
}

std::int64_t Runner::rows_out() const {
  return switch_ != nullptr ? switch_->rows_out() : groups_[0]->rows_out();
}

}  // namespace jinc::detail
