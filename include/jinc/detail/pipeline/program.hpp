#pragma once

#include "jinc/detail/pipeline/frame_shape.hpp"
#include "jinc/detail/pipeline/graph.hpp"

namespace jinc::detail {

/// Where a source row has its alpha, and the bytes of an opaque one.
struct AlphaProbe {
  std::uint8_t plane = 0;
  std::uint8_t pixel_bytes = 0;
  std::uint8_t offset = 0;
  std::uint8_t sample_bytes = 0;
  std::array<std::uint8_t, 4> opaque{};
};

struct ProgramShape {
  FrameShape source{};
  FrameShape destination{};
  Border border{};
  Backend backend{};
  int groups = 1;  ///< The copies of the graph that a WidePixel needs.
  /// If there is an opaque graph: the most source rows that an output row depends on.
  int history_rows = 0;
  AlphaProbe alpha{};
};

/// A view of all that a pipeline needs to run.
struct Program {
  ProgramShape shape{};
  const std::uint32_t* tables = nullptr;
  Graph graph{};
  Graph opaque_graph{};  ///< Cheaper, for the rows that no transparency reaches. It may be empty.

  constexpr bool switches() const { return !opaque_graph.stages.empty(); }
};

}  // namespace jinc::detail
