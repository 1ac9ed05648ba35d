#include "cli/background.hpp"

#include <system_error>
#include <utility>

namespace jinc::cli {

Background::Background(bool threaded) {
  try {
    if (threaded) thread_ = std::thread([this] { serve(); });
  } catch (const std::system_error&) {
    return;  // The caller's thread does the work.
  }
}

Background::~Background() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_all();
  thread_.join();
}

void Background::post(std::function<void()> task) {
  if (!thread_.joinable()) return task();
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return !waiting_ || failure_; });
  if (failure_) std::rethrow_exception(failure_);
  waiting_ = std::move(task);
  changed_.notify_all();
}

void Background::finish() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return (!waiting_ && !running_) || failure_; });
  if (failure_) std::rethrow_exception(failure_);
}

void Background::serve() {
  std::unique_lock lock(mutex_);
  while (!failure_) {
    changed_.wait(lock, [this] { return waiting_ || stopping_; });
    if (!waiting_) return;
    const std::function<void()> task = std::exchange(waiting_, nullptr);
    running_ = true;
    changed_.notify_all();
    lock.unlock();
    std::exception_ptr failure;
    try {
      task();
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    failure_ = failure;
    running_ = false;
    changed_.notify_all();
  }
}

void BackgroundWriter::begin_image(const io::ImageInfo& info) {
  row_bytes_ = info.row_bytes();
  background_.post([this, info] { next_.begin_image(info); });
}

void BackgroundWriter::write_row(std::span<const std::byte> row) {
  if (!threaded_) return next_.write_row(row);
  // Enough that handing a batch over costs little, and little enough to stay in a cache.
  constexpr std::size_t batch_bytes = 1 << 18;
  batch().insert(batch().end(), row.begin(), row.end());
  if (batch().size() >= batch_bytes) send(false);
}

void BackgroundWriter::end_image() { send(true); }

void BackgroundWriter::send(bool ends_image) {
  background_.post([this, rows = std::span(batch()), size = row_bytes_, ends_image] {
    for (std::size_t start = 0; start < rows.size(); start += size)
      next_.write_row(rows.subspan(start, size));
    if (ends_image) next_.end_image();
  });
  ++batches_sent_;
  batch().clear();
}

}  // namespace jinc::cli
