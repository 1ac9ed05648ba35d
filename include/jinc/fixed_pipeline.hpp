#pragma once
#include "jinc/detail/hide_macros.h"

#include "jinc/detail/pipeline/fixed_graph.hpp"

namespace jinc {

/// A PipelineStream that the compiler plans, and that holds its own workspace. A static one lies in
/// .bss and needs no constructor; its tables lie in flash, and only the code that it uses is
/// linked. `Options` is a constexpr variable, and one that cannot work is a compile error that
/// names why.
template <const PipelineOptions& Options>
class FixedPipeline {
  using Graph = detail::FixedGraph<Options>;

 public:
  static constexpr std::size_t workspace_size = Graph::workspace_size;
  static constexpr double error_bound = Graph::error_bound;
  static constexpr FrameSize destination_size = Graph::destination.size;
  /// Of each plane's row, without padding.
  static constexpr std::array<std::size_t, max_planes> source_bytes = Graph::source.row_bytes;
  static constexpr std::array<std::size_t, max_planes> destination_bytes =
      Graph::destination.row_bytes;

  constexpr FixedPipeline() = default;
  // A copy would point into this one's workspace.
  FixedPipeline(const FixedPipeline&) = delete;
  FixedPipeline& operator=(const FixedPipeline&) = delete;

  // These do what PipelineStream's do.
  Status write(const std::array<std::span<const std::byte>, max_planes>& rows) {
    if (executor_ == nullptr) start();
    return detail::write_rows(*executor_, Graph::source, rows);
  }
  bool ready() const { return executor_ != nullptr && detail::has_rows(*executor_); }
  Status read(const std::array<std::span<std::byte>, max_planes>& rows) {
    if (executor_ == nullptr) return Status::no_output_ready;
    return detail::read_rows(*executor_, Graph::destination, rows);
  }
  void reset() { executor_ = nullptr; }

 private:
  void start() {
    executor_ = &detail::start_graph(Graph::graph, Graph::setup(), workspace_.data());
  }

  detail::Executor* executor_ = nullptr;
  std::array<std::byte, workspace_size> workspace_{};
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
