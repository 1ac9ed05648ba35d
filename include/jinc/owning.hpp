#pragma once
#include "jinc/detail/hide_macros.h"

#include <memory>
#include <utility>
#include <vector>

#include "jinc/plan.hpp"

// Run-time kernels and plans that keep their data on the heap. The core does not use this header.
namespace jinc {

namespace detail {

/// What view() gives for a temporary OwnedKernel. It reads as a KernelView, and keeps the taps
/// alive.
struct SharedKernel {
  std::shared_ptr<const std::vector<double>> owner;
  std::span<const double> taps;
  Extent extent;
  Status status = Status::ok;

  operator KernelView() const JINC_VIEW_OF_THIS { return {taps, extent, status}; }
  double operator()(int x, int y) const { return KernelView(*this)(x, y); }
};

}  // namespace detail

/// Copies share the taps, and moving it keeps its views valid.
class OwnedKernel {
 public:
  explicit OwnedKernel(const Design& design) : extent_(kernel_extent(design)) {
    std::vector<double> taps(extent_.area());
    status_ = make_kernel(design, taps);
    taps_ = std::make_shared<const std::vector<double>>(std::move(taps));
  }
  /// Your own taps, row by row; planning checks them.
  OwnedKernel(std::vector<double> taps, Extent extent)
      : extent_(extent), taps_(std::make_shared<const std::vector<double>>(std::move(taps))) {}

  Status status() const { return status_; }
  KernelView view() const& { return {taps(), extent_, status_}; }
  detail::SharedKernel view() const&& { return {taps_, taps(), extent_, status_}; }
  operator KernelView() const JINC_VIEW_OF_THIS { return view(); }

 private:
  std::span<const double> taps() const { return taps_ ? *taps_ : std::span<const double>(); }

  Extent extent_;
  std::shared_ptr<const std::vector<double>> taps_;  // Null once moved from.
  Status status_ = Status::ok;
};

/// Moving it keeps its views valid.
class OwnedPlan {
 public:
  OwnedPlan(KernelView kernel, SampleType type, const PlanOptions& options = {})
      : table_(plan_table_size(kernel.extent)) {
    std::vector<double> scratch(plan_scratch_size(kernel.extent));
    plan_ = make_plan(kernel, type, options, table_, scratch);
  }
  OwnedPlan(const Design& design, SampleType type, const PlanOptions& options = {})
      : OwnedPlan(OwnedKernel(design), type, options) {}
  OwnedPlan(OwnedPlan&& other) noexcept
      : table_(std::move(other.table_)), plan_(std::exchange(other.plan_, {})) {}
  OwnedPlan& operator=(OwnedPlan other) noexcept {
    std::swap(table_, other.table_);
    std::swap(plan_, other.plan_);
    return *this;
  }

  Status status() const { return plan_.status(); }
  const Plan& view() const& { return plan_; }
  operator const Plan&() const& { return plan_; }
  // A view of a temporary would dangle.
  const Plan& view() const&& = delete;
  operator const Plan&() const&& = delete;

 private:
  std::vector<std::uint32_t> table_;
  Plan plan_;
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
