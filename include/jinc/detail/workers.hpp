#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace jinc::detail {

/// Threads that are started once, and then help with one job after another.
class Workers {
 public:
  Workers() = default;
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() {
    stopping_ = true;
    ++jobs_;
    wake();
    for (std::thread& thread : threads_) thread.join();
  }

  /// Calls job(0) here, and job(i) with i from 1 to below `threads` on each worker that wakes
  /// before that has returned. So job(0) must be able to do all of the work.
  void run(int threads, const std::function<void(int)>& job) {
    start(threads - 1);
    job_ = &job;
    wanted_ = threads;
    ++jobs_;
    wake();
    job(0);
    wanted_ = 0;
    await([this] { return helping_ == 0; });
  }

  /// A forked child has none of the threads, and must neither use nor destroy this.
  bool is_orphan() const { return process_ != this_process(); }

 private:
  static long this_process() {
#if __has_include(<unistd.h>)
    return ::getpid();
#else
    return 0;
#endif
  }

  void start(int count) {
    const auto add = [this] {
      threads_.emplace_back([this, index = static_cast<int>(threads_.size()) + 1,
                             seen = jobs_.load()] { serve(index, seen); });
    };
#ifdef __cpp_exceptions
    try {
      while (std::ssize(threads_) < count) add();
    } catch (const std::system_error&) {
      return;  // The threads that there are do the work.
    }
#else
    while (std::ssize(threads_) < count) add();
#endif
  }

  void serve(int index, unsigned seen) {
    while (!stopping_) {
      await([&] { return jobs_ != seen; });
      seen = jobs_;
      // Counted first, so that either run() waits for this thread or this thread sees the job
      // closed.
      ++helping_;
      if (index < wanted_) (*job_)(index);
      if (--helping_ == 0) wake();
    }
  }

  /// Waking a sleeping thread takes a tenth of a small filter's frame, so this polls a while first.
  template <class Condition>
  void await(Condition condition) {
    const auto until = std::chrono::steady_clock::now() + std::chrono::microseconds(200);
    while (!condition()) {
      if (std::chrono::steady_clock::now() < until) {
        std::this_thread::yield();
        continue;
      }
      std::unique_lock lock(mutex_);
      changed_.wait(lock, condition);
      return;
    }
  }

  void wake() {
    // Taking the lock means that no thread is between its last look and its sleep.
    { const std::lock_guard lock(mutex_); }
    changed_.notify_all();
  }

  long process_ = this_process();
  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable changed_;
  const std::function<void(int)>* job_ = nullptr;
  std::atomic<unsigned> jobs_ = 0;
  std::atomic<int> wanted_ = 0;
  std::atomic<int> helping_ = 0;
  std::atomic<bool> stopping_ = false;
};

}  // namespace jinc::detail
