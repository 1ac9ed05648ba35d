#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

#include "io/image.hpp"

// With several threads, reading, filtering and writing each have one, and hand their work on.
namespace jinc::cli {

/// Runs tasks in their order on a thread of its own. One may wait while another runs, so when
/// post() returns, the task before the previous one is done.
class Background {
 public:
  /// Those two, and the one that the caller is preparing.
  static constexpr std::size_t tasks_in_flight = 3;

  /// Unless `threaded`, or if the system has no thread to give, post() runs the task itself.
  explicit Background(bool threaded);
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;
  /// Runs what was posted, so that frames which were read whole are written whatever follows them.
  ~Background();

  /// These two throw what a task threw; no task runs after that.
  void post(std::function<void()> task);
  void finish();

 private:
  void serve();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::function<void()> waiting_;
  bool running_ = false;
  bool stopping_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

/// Passes images on to `next` in the background, several rows at a time.
class BackgroundWriter final : public io::ImageWriter {
 public:
  BackgroundWriter(io::ImageWriter& next, bool threaded)
      : next_(next), threaded_(threaded), background_(threaded) {}

  void begin_image(const io::ImageInfo& info) override;
  void write_row(std::span<const std::byte> row) override;
  void end_image() override;
  void finish() { background_.finish(); }

 private:
  std::vector<std::byte>& batch() { return batches_[batches_sent_ % batches_.size()]; }
  void send(bool ends_image);

  io::ImageWriter& next_;
  bool threaded_;
  std::size_t row_bytes_ = 0;
  std::array<std::vector<std::byte>, Background::tasks_in_flight> batches_;
  std::size_t batches_sent_ = 0;
  Background background_;  // Last, so that its tasks end before the batches do.
};

}  // namespace jinc::cli
