#pragma once

#include <array>

#include "jinc/detail/pipeline/executor.hpp"
#include "pipeline/frames.hpp"

namespace jinc::detail {

/// Runs a stripe of the commonest graph, from one plane through convolvers to one plane, with every
/// row and routine looked up beforehand. An executor looks them up for each row, in some 700
/// instructions, and a row of the smallest kernels takes only 5,000.
class OnePlaneLoop {
 public:
  /// False if the graph is of another kind. Otherwise it runs the stripe, and leaves the executor
  /// fit only for a seek.
  static bool run(Executor& executor, const FrameBand<const std::byte>& source,
                  const FrameBand<std::byte>& destination, Stripe stripe) {
    OnePlaneLoop loop;
    if (!loop.bind(executor)) return false;
    loop.run(executor.seek(stripe.first_row), executor.source_height_, source, destination, stripe);
    return true;
  }

 private:
  struct Step {
    RowRoutine routine;
    RowArguments arguments;
  };

  struct Filter {
    std::array<StreamState*, 2> states;  ///< For even and for odd rows.
    const RunningStage* stage;
    const void* in;
    void* out;
  };

  bool bind(const Executor& executor);
  bool bind(const Executor& executor, const RunningStage& stage);
  /// Points `pointer` at a scratch row, or if the row is `plane`, points `slot` at `pointer`.
  template <class Void>
  void bind(const Executor& executor, RowId row, RowId plane, Void*& pointer, Void**& slot);
  void run(int next_in, int source_height, const FrameBand<const std::byte>& source,
           const FrameBand<std::byte>& destination, Stripe stripe);

  std::array<Step, 5> steps_{};
  std::array<Filter, 4> filters_{};
  std::size_t step_count_ = 0;
  std::size_t steps_before_ = 0;  ///< The filters.
  std::size_t filter_count_ = 0;
  int planes_ = 0;  ///< How many rows of the steps and filters are planes.
  const void** source_ = nullptr;
  void** destination_ = nullptr;
};

/// In the fastest way that the executor's graph allows.
inline void run_executor(Executor& executor, const FrameBand<const std::byte>& source,
                         const FrameBand<std::byte>& destination, Stripe stripe) {
  if (!OnePlaneLoop::run(executor, source, destination, stripe))
    run_stripe(executor, source, destination, stripe);
}

}  // namespace jinc::detail
