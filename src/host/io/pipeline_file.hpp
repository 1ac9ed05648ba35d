#pragma once

#include <string>
#include <string_view>

#include "jinc/pipeline.hpp"

namespace jinc::io {

/// What a pipeline takes on a 32-bit board.
struct BoardCost {
  std::size_t workspace_bytes;  ///< Of a generated header's stream. A FixedPipeline takes no more.
  std::size_t table_bytes;
};

/// These throw std::invalid_argument, with the cure, for a pipeline that a header cannot hold.
BoardCost board_cost(const Pipeline& pipeline);

/// A C header that defines the pipeline as constant data, and quotes the `command` that made it.
std::string pipeline_text(const Pipeline& pipeline, std::string_view name,
                          std::string_view command);

}  // namespace jinc::io
