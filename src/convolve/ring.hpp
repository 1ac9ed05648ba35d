#pragma once

#include "jinc/detail/run/stream_state.hpp"

// The ring of rows and the position in the frame. The callers have checked the order of calls.
namespace jinc::detail {

void write_row(StreamState& state, const void* row);
void close_frame(StreamState& state);
/// The rows that follow, where the caller knows them. They are only prefetched.
struct NextRows {
  const void* source = nullptr;
  const void* destination = nullptr;
};

void read_row(StreamState& state, void* destination, NextRows next = {});

/// Starts a frame at an output row. Returns the first input row to write.
int seek_output_row(StreamState& state, int row);

}  // namespace jinc::detail
