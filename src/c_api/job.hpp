#pragma once

#include <span>

#include "c_api/plan.hpp"
#include "jinc/detail/run/sample_dispatch.hpp"
#include "jinc/stream_options.hpp"

namespace jinc::c_api {

/// The start of a workspace holds the jinc_stream. It is a fixed number so that a workspace has
/// the same size on every target.
inline constexpr std::size_t stream_bytes = JINC_STREAM_BYTES;

/// The checked arguments that stream and frame calls have in common.
struct Job {
  Plan plan;
  StreamOptions options;
  std::size_t workspace_size = 0;
  std::span<std::byte> rows;  ///< The workspace after the jinc_stream.

  Status describe(const jinc_plan* given_plan, int width, const jinc_stream_options* given_options);
  Status place(void* workspace, std::size_t size);
};

using detail::with_sample_type;

}  // namespace jinc::c_api
