#pragma once
#include "jinc/detail/hide_macros.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <memory>
#include <thread>
#include <vector>

#include "jinc/camera.hpp"
#include "jinc/detail/workers.hpp"
#include "jinc/pipeline.hpp"

// Frames on std::thread. The core does not use this header; link your platform's threads.
namespace jinc {

namespace detail {
class ThreadedStream;
}

/// Runs frames as stripes on several threads, with the result of one. The threads start with the
/// first frame and stay, as do their workspaces. One thread at a time may call it, and is one of
/// those that work. To filter in place on several threads it copies the source.
class StripeScheduler {
 public:
  explicit StripeScheduler(int threads) : threads_(threads) {}
  StripeScheduler(const StripeScheduler&) = delete;
  StripeScheduler& operator=(const StripeScheduler&) = delete;
  ~StripeScheduler() { forget_orphans(); }

  void set_threads(int threads) { threads_ = threads; }

  [[nodiscard]] Status run(const Pipeline& pipeline, const FrameView<const std::byte>& source,
                           const FrameView<std::byte>& destination) {
    return run_frame(pipeline.options().source, source, destination, pipeline.workspace_size(),
                     detail::PipelineAccess::planned(pipeline).warm_up_rows,
                     [&](const auto& from, Stripe stripe, std::span<std::byte> workspace) {
                       return pipeline.run_stripe(from, destination, stripe, workspace);
                     });
  }

  [[nodiscard]] Status run(const CameraPlan& plan, const FrameView<const std::byte>& source,
                           const FrameView<std::byte>& destination) {
    return run_frame({plan.options().format}, source, destination,
                     plan.workspace_size(source.width),
                     detail::warm_up_rows(plan.components(), plan.options().decimation),
                     [&](const auto& from, Stripe stripe, std::span<std::byte> workspace) {
                       return filter_stripe(plan, from, destination, stripe, workspace);
                     });
  }

  template <Sample T>
  [[nodiscard]] Status run(const Plan& plan, std::type_identity_t<ImageView<const T>> source,
                           ImageView<T> destination, const StreamOptions& options) {
    const FrameFormat format{.pixels = {.bits = sizeof(T) == 2 ? 16 : 8},
                             .encoding = sizeof(T) == 4 ? Encoding::float32 : Encoding::integer,
                             .channels = options.channels};
    return run_frame(format, detail::as_frame(source), detail::as_frame(destination),
                     plan.workspace_size(source.width, options.channels, options.decimation),
                     2 * plan.latency() / std::max(options.decimation, 1),
                     [&](const auto& from, Stripe stripe, std::span<std::byte> workspace) {
                       const ImageView<const T> image{reinterpret_cast<const T*>(from.data[0]),
                                                      from.width, from.height, from.stride[0]};
                       return filter_stripe<T>(plan, image, destination, stripe, options,
                                               workspace);
                     });
  }

 private:
  friend detail::ThreadedStream;

  /// Memory that costs nothing until it is used, unlike a vector, which fills it.
  class Buffer {
   public:
    std::span<std::byte> with_size(std::size_t size) {
      if (size > size_) bytes_.reset(new std::byte[size]);
      size_ = std::max(size_, size);
      return {bytes_.get(), size};
    }

   private:
    std::unique_ptr<std::byte[]> bytes_;
    std::size_t size_ = 0;
  };

  /// Calls work(stripe, workspace) for every stripe.
  template <class Work>
  void share(Stripe rows, std::size_t workspace_size, int warm_up_rows, const Work& work) {
    const detail::Schedule schedule(rows, threads_, warm_up_rows);
    const auto threads = static_cast<std::size_t>(schedule.threads());
    workspaces_.resize(std::max(workspaces_.size(), threads));
    for (std::size_t i = 0; i < threads; ++i) workspaces_[i].with_size(workspace_size);
    if (threads == 1) return work(rows, workspaces_[0].with_size(workspace_size));

    forget_orphans();
    if (!workers_) workers_ = std::make_unique<detail::Workers>();
    std::atomic<int> next = 0;
    workers_->run(schedule.threads(), [&](int thread) {
      const std::span workspace =
          workspaces_[static_cast<std::size_t>(thread)].with_size(workspace_size);
      for (Stripe stripe; (stripe = schedule.stripe(next++)).rows > 0;) work(stripe, workspace);
    });
  }

  template <class RunStripe>
  Status run_frame(const FrameFormat& format, FrameView<const std::byte> source,
                   const FrameView<std::byte>& destination, std::size_t workspace_size,
                   int warm_up_rows, const RunStripe& run_stripe) {
    if (workspaces_.empty()) workspaces_.emplace_back();
    // An empty stripe checks the arguments before anything is written.
    const Status status = run_stripe(source, Stripe{}, workspaces_[0].with_size(workspace_size));
    if (status != Status::ok) return status;
    Buffer copy;
    for (int plane = 0; plane < format.plane_count() && threads_ > 1; ++plane) {
      const auto index = static_cast<std::size_t>(plane);
      if (source.data[index] == destination.data[index]) source = copied(format, source, copy);
    }
    share({0, destination.height}, workspace_size, warm_up_rows,
          [&](Stripe stripe, std::span<std::byte> workspace) {
            static_cast<void>(run_stripe(source, stripe, workspace));
          });
    return Status::ok;
  }

  static FrameView<const std::byte> copied(const FrameFormat& format,
                                           const FrameView<const std::byte>& frame,
                                           Buffer& buffer) {
    const FrameLayout layout = format.frame_layout({frame.width, frame.height});
    const FrameView<std::byte> copy = layout.view(buffer.with_size(layout.size).data());
    for (int plane = 0; plane < format.plane_count(); ++plane) {
      const std::size_t bytes = format.row_bytes(plane, frame.width);
      for (int y = 0, rows = format.plane_rows(plane, frame.height); y < rows; ++y)
        std::memcpy(copy.row(plane, y), frame.row(plane, y), bytes);
    }
    return copy;
  }

  void forget_orphans() {
    // NOLINTNEXTLINE(bugprone-unused-return-value): it must not be destroyed.
    if (workers_ && workers_->is_orphan()) static_cast<void>(workers_.release());
  }

  int threads_;
  std::vector<Buffer> workspaces_;
  std::unique_ptr<detail::Workers> workers_;
};

namespace detail {
inline StripeScheduler& scheduler_of_this_thread() {
  thread_local StripeScheduler scheduler(1);
  return scheduler;
}
}  // namespace detail

/// filter_frame() by a StripeScheduler that each calling thread keeps until it ends.
template <Sample T>
[[nodiscard]] Status filter_frame_threaded(const Plan& plan,
                                           std::type_identity_t<ImageView<const T>> source,
                                           ImageView<T> destination, const StreamOptions& options,
                                           int threads) {
  StripeScheduler& scheduler = detail::scheduler_of_this_thread();
  scheduler.set_threads(threads);
  return scheduler.run<T>(plan, source, destination, options);
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
