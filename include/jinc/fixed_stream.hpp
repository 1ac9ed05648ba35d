#pragma once
#include "jinc/detail/hide_macros.h"

#include <algorithm>
#include <array>

#include "jinc/stream.hpp"

namespace jinc {

/// A Stream for a compile-time plan that holds its own workspace. A static one lies in .bss and
/// needs no constructor, and only the code that the plan uses is linked.
template <FixedPlan ThePlan, int MaxWidth, int Channels = 1, int Decimation = 1>
class FixedStream {
  // A copy of the used words alone, so that the plan's spare capacity stays out of flash.
  static constexpr auto table = [] {
    constexpr auto whole = ThePlan;
    std::array<std::uint32_t, detail::used_words(ThePlan.words)> words{};
    detail::stop_build_on(whole.view().status());
    std::copy_n(whole.words.begin(), words.size(), words.begin());
    return words;
  }();

 public:
  using sample = typename decltype(ThePlan)::sample;
  static constexpr std::size_t workspace_size =
      Plan(table).workspace_size(MaxWidth, Channels, Decimation);
  static_assert(workspace_size != 0, "the width, channels or decimation is out of range");
  static_assert(Plan(table).sample_type() == sample_type_of<sample>,
                "the table was made for another sample type");

  /// Optional: without it rows are MaxWidth wide and the border is reflect101. Abandons the frame.
  [[nodiscard]] Status configure(int width, Border border = Border::reflect101,
                                 std::array<float, max_channels> border_value = {}) {
    if (width > MaxWidth) return Status::width_out_of_range;
    const StreamOptions options{Channels, border, border_value, Decimation};
#ifdef JINC_SHARED
    return stream_.init(Plan(table), width, options, workspace_);
#else
    constexpr detail::RoutineIds ids =
        detail::routine_ids(detail::read_header(table.data()), Channels, Decimation);
    return detail::start_stream(detail::StreamAccess::state(stream_), table.data(), width, options,
                                detail::linked_routines<ids>(), workspace_);
#endif
  }

  // These do what Stream's do.
  Status write(std::span<const sample> row) { return started().write(row); }
  Status close() { return started().close(); }
  bool ready() const { return stream_.ready(); }
  Status read(std::span<sample> destination) { return started().read(destination); }
  void reset() { stream_.reset(); }
  std::size_t input_length() { return started().input_length(); }
  std::size_t output_length() { return started().output_length(); }
  Backend backend() { return started().backend(); }

  template <RowSink<sample> Sink>
  Status push(std::span<const sample> row, Sink&& sink) {
    return started().push(row, sink);
  }

  template <RowSink<sample> Sink>
  Status finish(Sink&& sink) {
    return started().finish(sink);
  }

 private:
  Stream<sample>& started() {
    if (stream_.input_length() == 0) static_cast<void>(configure(MaxWidth));
    return stream_;
  }

  Stream<sample> stream_{};
  std::array<std::byte, workspace_size> workspace_{};
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
