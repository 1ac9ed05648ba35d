#pragma once

#include <algorithm>
#include <cstdint>

#include "jinc/component.hpp"
#include "jinc/frame.hpp"

namespace jinc::detail {

/// Cuts rows into stripes for threads that each take the next one whenever they are free.
///
/// Threads start late and run unevenly, so the last eighth goes in small pieces. But every stripe
/// first has to fill the filter with the rows above it, so no piece is shorter than those.
class Schedule {
 public:
  constexpr Schedule(Stripe rows, int threads, int warm_up_rows)
      : rows_(rows),
        threads_(std::clamp(threads, 1, std::max(rows.rows, 1))),
        piece_(std::max<std::int64_t>({rows.rows / (16 * threads_), warm_up_rows, 1})),
        pieces_(threads_ > 1 ? rows.rows / 8 / piece_ : 0) {
    // A lone piece would only keep the other threads waiting.
    if (pieces_ < threads_) pieces_ = 0;
  }

  constexpr int threads() const { return static_cast<int>(threads_); }

  /// Empty past the last.
  constexpr Stripe stripe(std::int64_t index) const {
    if (index < 0 || index >= threads_ + pieces_) return {};
    return {rows_.first_row + start_of(index), start_of(index + 1) - start_of(index)};
  }

 private:
  constexpr int start_of(std::int64_t index) const {
    const std::int64_t shared = rows_.rows - pieces_ * piece_;
    return static_cast<int>(index < threads_ ? shared * index / threads_
                                             : shared + (index - threads_) * piece_);
  }

  Stripe rows_;
  std::int64_t threads_;
  std::int64_t piece_;
  std::int64_t pieces_;
};

/// In output rows: about what a stripe reads before it can make its first.
constexpr int warm_up_rows(std::span<const Component> components, int decimation) {
  int rows = 0;
  for (const Component& component : components) rows = std::max(rows, 2 * component.plan.latency());
  return rows / decimation;
}

}  // namespace jinc::detail
