#include "cli/parallel.hpp"

#include <algorithm>
#include <cstdint>
#include <future>
#include <vector>

#include "cli/kernel_choice.hpp"
#include "io/limits.hpp"

namespace jinc::cli {

StripeRunner::StripeRunner(int threads, std::size_t workspace_size)
    : workspace_size_(workspace_size),
      threads_(static_cast<int>(
          std::clamp<std::uint64_t>(io::max_buffered_bytes / (workspace_size + 1), 1, threads))),
      workspaces_(threads_ * workspace_size) {}

void StripeRunner::run(Stripe rows, const Work& work) const {
  const std::int64_t count = std::clamp(rows.rows, 1, threads_);
  const auto run_stripe = [&](std::int64_t index) {
    const auto first = static_cast<int>(rows.rows * index / count);
    const auto end = static_cast<int>(rows.rows * (index + 1) / count);
    return work({rows.first_row + first, end - first},
                workspaces_.span().subspan(index * workspace_size_, workspace_size_));
  };
  std::vector<std::future<Status>> others;
  // With this policy a stripe runs here if the system has no thread to give.
  constexpr auto policy = std::launch::async | std::launch::deferred;
  for (int index = 1; index < count; ++index)
    others.push_back(std::async(policy, run_stripe, index));
  require(run_stripe(0));
  for (std::future<Status>& other : others) require(other.get());
}

}  // namespace jinc::cli
