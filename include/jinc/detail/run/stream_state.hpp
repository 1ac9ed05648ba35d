#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "jinc/detail/run/routines.hpp"
#include "jinc/detail/run/workspace.hpp"

namespace jinc::detail {

/// Bytes from the row being written to the source and destination rows that come next. Only a
/// frame call knows them; as zeros they are harmless.
struct Lookahead {
  std::uintptr_t source = 0;
  std::uintptr_t destination = 0;
};

struct FramePosition {
  // 64 bits, because a line-scan camera's frame never ends.
  std::int64_t rows_in = 0;
  std::int64_t next_row = 0;  ///< The input row at the centre of the next output.
  int next_slot = 0;          ///< Where the ring takes the next row.
  bool closed = false;
  bool ready = false;
  bool has_output = false;  ///< Whether the row before the next one was read from this frame.
};

/// A stream of any sample type. It starts as all zeros, so that a static one costs no flash.
struct StreamState {
  const std::uint32_t* table = nullptr;
  std::byte* memory = nullptr;
  TableHeader header{};
  Stages stages{};
  Layout layout{};
  Routines routines{};
  int output_lift = 0;
  int slide_count = 0;  ///< 0 unless the horizontal sums slide.
  Border border{};
  /// The constant border's pixel, in samples.
  alignas(float) std::byte border_pixel[max_channels * sizeof(float)]{};

  FramePosition position{};
  Lookahead lookahead{};

  template <class T>
  [[gnu::always_inline]] T* at(std::size_t offset) const {
    return reinterpret_cast<T*>(memory + offset);
  }
};

/// Checks the arguments, and only then changes the state. The table is one that Plan accepts.
/// A `shared_tile` has the size that StreamMemory gives, and lies in one array with the workspace.
Status start_stream(StreamState& state, const std::uint32_t* table, int width,
                    const StreamOptions& options, const Routines& routines,
                    std::span<std::byte> workspace, std::byte* shared_tile = nullptr);

struct StreamAccess {
  template <class Stream>
  static StreamState& state(Stream& stream) {
    return stream.state_;
  }
};

}  // namespace jinc::detail
