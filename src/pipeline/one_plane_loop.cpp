#include "pipeline/one_plane_loop.hpp"

#include <algorithm>

#include "pipeline/filter_code.hpp"

namespace jinc::detail {

bool OnePlaneLoop::bind(const Executor& executor) {
  if (executor.task_count_ != 2 || executor.step_count_ > steps_.size() || executor.uses_floats_)
    return false;
  for (const RunningStage& stage : executor.stages()) {
    if (!bind(executor, stage)) return false;
  }
  for (const bool before : {true, false}) {
    for (const RowStep& step : std::span(executor.steps_, executor.step_count_)) {
      if (executor.tasks_[step.task].spec.reads_source != before) continue;
      Step& bound = steps_[step_count_++];
      bound = {executor.row_routines_[static_cast<int>(step.op)],
               {.count = step.count, .option = step.option, .settings = executor.settings_}};
      for (std::size_t i = 0; i < step.in.size(); ++i) {
        bind(executor, step.in[i], 0, bound.arguments.in[i], source_);
        bind(executor, step.out[i], first_destination_row, bound.arguments.out[i], destination_);
      }
    }
    if (before) steps_before_ = step_count_;
  }
  return planes_ == 2 && source_ != nullptr && destination_ != nullptr;
}

bool OnePlaneLoop::bind(const Executor& executor, const RunningStage& stage) {
  if (stage.code != &convolve_code || stage.queue_rows > 0 ||
      filter_count_ + stage.streams > filters_.size()) {
    return false;
  }
  auto* even = reinterpret_cast<StreamState*>(stage.filters);
  StreamState* odd = even + (stage.phases - 1) * stage.streams;
  // Otherwise an odd row would have to be held until it is its turn.
  if (even->header.radius_y > odd->header.radius_y + 1) return false;
  for (std::size_t stream = 0; stream < stage.streams; ++stream) {
    Filter& filter = filters_[filter_count_++];
    filter = {{even + stream, odd + stream}, &stage, nullptr, nullptr};
    bind(executor, stage.in[stream], 0, filter.in, source_);
    bind(executor, stage.out[stream], first_destination_row, filter.out, destination_);
  }
  return true;
}

template <class Void>
void OnePlaneLoop::bind(const Executor& executor, RowId row, RowId plane, Void*& pointer,
                        Void**& slot) {
  if (row == plane) slot = &pointer;
  if (row < first_scratch_row) {
    ++planes_;
  } else if (row != no_row) {
    pointer = executor.scratch_ + executor.scratch_offsets_[row - first_scratch_row];
  }
}

void OnePlaneLoop::run(int next_in, int source_height, const FrameBand<const std::byte>& source,
                       const FrameBand<std::byte>& destination, Stripe stripe) {
  const std::span filters(filters_.data(), filter_count_);
  const std::span steps(steps_.data(), step_count_);
  const RunningStage& first = *filters.front().stage;
  const int odd = first.phases - 1;
  for (int y = stripe.first_row; y < stripe.first_row + stripe.rows; ++y) {
    // With no queues, the filters of a phase are ready together.
    for (const StreamState& next = *filters.front().states[y & odd]; !next.position.ready;
         ++next_in) {
      *source_ = source.view.row(0, next_in - source.top);
      for (const Step& step : steps.first(steps_before_)) step.routine(step.arguments);
      for (const Filter& filter : filters) {
        StreamState& state = *filter.states[next_in & odd];
        // An odd filter that is ready out of turn has a row that the frame has no room for.
        if (next_in >= filter.stage->first_rows[next_in & odd] && !state.position.ready)
          write_row(state, filter.in);
        if (next_in + 1 < source_height) continue;
        close_frame(*filter.states[0]);
        close_frame(*filter.states[1]);
      }
    }
    *destination_ = destination.view.row(0, y - destination.top);
    NextRows ahead{source.row_to_prefetch(next_in), destination.row_to_prefetch(y + 1)};
    for (const Filter& filter : filters) {
      read_row(*filter.states[y & odd], filter.out, ahead);
      ahead = after(ahead, *filter.stage);
    }
    for (const Step& step : steps.subspan(steps_before_)) step.routine(step.arguments);
  }
}

}  // namespace jinc::detail
