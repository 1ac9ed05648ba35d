#pragma once
#include "jinc/detail/hide_macros.h"

#include <concepts>
#include <cstddef>
#include <span>

#include "jinc/detail/run/stream_state.hpp"
#include "jinc/plan.hpp"
#include "jinc/stream_options.hpp"

namespace jinc {

template <class Sink, class T>
concept RowSink = std::invocable<Sink&, std::span<const T>>;

/// Filters frames of any height row by row, in a workspace that the caller provides.
///
/// push() and finish() hand each output row to a callback. To name the destination instead, use
/// write(), and close() at the end of the frame, and after each call read() while ready().
/// Once a frame's last row is out, the next frame can start.
template <Sample T>
class JINC_API Stream {
 public:
  constexpr Stream() = default;
  // A copy would share the workspace.
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;

  /// `workspace` has plan.workspace_size(width, channels, decimation) bytes or more. It and the
  /// plan's table must outlive the stream's use.
  [[nodiscard]] Status init(const Plan& plan, int width, const StreamOptions& options,
                            std::span<std::byte> workspace);

  /// Takes input_length() samples, which may be overwritten as soon as the call returns.
  Status write(std::span<const T> row);
  /// Ends the frame, which makes its remaining rows ready.
  Status close();
  bool ready() const { return state_.position.ready; }
  /// Computes the next output row straight into output_length() samples at `destination`.
  Status read(std::span<T> destination);
  /// Abandons the frame.
  void reset();

  /// Gives the sink at most one row, which is valid until the sink returns.
  template <RowSink<T> Sink>
  Status push(std::span<const T> row, Sink&& sink) {
    return drain(write(row), sink);
  }

  /// Gives the sink the remaining rows of the frame.
  template <RowSink<T> Sink>
  Status finish(Sink&& sink) {
    return drain(close(), sink);
  }

  /// In samples: width times channels.
  std::size_t input_length() const { return state_.layout.input_length; }
  std::size_t output_length() const { return state_.layout.output_length; }
  /// The back end whose code runs.
  Backend backend() const { return state_.routines.backend; }

 private:
  friend detail::StreamAccess;

  template <class Sink>
  Status drain(Status status, Sink& sink) {
    const std::span<T> row(state_.template at<T>(state_.layout.output_row), output_length());
    while (status == Status::ok && ready()) {
      status = read(row);
      sink(std::span<const T>(row));
    }
    return status;
  }

  detail::StreamState state_{};
};

extern template class Stream<std::uint8_t>;
extern template class Stream<std::uint16_t>;
extern template class Stream<float>;

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
