#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

#include "jinc/frame.hpp"

namespace jinc::cli {

/// Memory that costs nothing until it is used, unlike a vector, which fills it.
class Memory {
 public:
  explicit Memory(std::size_t size) : bytes_(new std::byte[size]), size_(size) {}
  std::span<std::byte> span() const { return {bytes_.get(), size_}; }

 private:
  std::unique_ptr<std::byte[]> bytes_;
  std::size_t size_;
};

/// Runs stripes of a frame at the same time, each in a workspace of its own.
class StripeRunner {
 public:
  using Work = std::function<Status(Stripe stripe, std::span<std::byte> workspace)>;

  /// Uses fewer threads if their workspaces would pass the limit on memory.
  StripeRunner(int threads, std::size_t workspace_size);

  /// Splits `rows` evenly. Throws as require() does if a stripe fails.
  void run(Stripe rows, const Work& work) const;

 private:
  std::size_t workspace_size_;
  int threads_;
  Memory workspaces_;
};

}  // namespace jinc::cli
