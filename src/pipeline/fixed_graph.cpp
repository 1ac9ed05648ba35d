#include "jinc/detail/pipeline/fixed_graph.hpp"

#include "pipeline/checked_rows.hpp"

namespace jinc::detail {

Executor& start_graph(const Graph& graph, const GraphSetup& setup, std::byte* workspace) {
  Carver carver(cache_line, workspace);
  Executor* executor = nullptr;
  // It cannot fail: the builder has checked the options.
  Executor::create(executor, graph, setup, carver, carver);
  return *executor;
}

Status write_rows(Executor& executor, const FrameShape& shape,
                  const std::array<std::span<const std::byte>, max_planes>& rows) {
  return checked_write(executor, shape, rows);
}

bool has_rows(const Executor& executor) { return executor.ready(); }

Status read_rows(Executor& executor, const FrameShape& shape,
                 const std::array<std::span<std::byte>, max_planes>& rows) {
  return checked_read(executor, shape, rows);
}

}  // namespace jinc::detail
