#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <cstdint>
#include <span>

#include "jinc/detail/plan/planner.hpp"
#include "jinc/detail/plan/table_check.hpp"
#include "jinc/detail/run/workspace.hpp"
#include "jinc/kernel.hpp"
#include "jinc/method.hpp"
#include "jinc/plan_options.hpp"
#include "jinc/sample.hpp"

namespace jinc {

/// The format of the plan tables that this release writes.
inline constexpr int table_version = detail::current_table_version;

/// A kernel made ready for one sample type: a checked view of a table that someone else owns.
/// The table must outlive the plan and every stream that uses it. Any number may share it.
class Plan {
 public:
  constexpr Plan() = default;
  /// A plan that failed, and why.
  constexpr explicit Plan(Status failure)
      : status_(failure == Status::ok ? Status::not_initialized : failure) {}
  /// Opens a stored table; status() says whether it is whole and of a known version.
  constexpr explicit Plan(std::span<const std::uint32_t> table)
      : status_(detail::check_table(table)) {
    if (status_ != Status::ok) return;
    header_ = detail::read_header(table.data());
    table_ = table.first(static_cast<std::size_t>(header_.words));
  }

  constexpr Status status() const { return status_; }
  /// Plain data, the same on every target.
  constexpr std::span<const std::uint32_t> table() const { return table_; }

  constexpr SampleType sample_type() const { return header_.sample_type; }
  /// 0 for float samples.
  constexpr int max_value() const { return header_.max_value; }
  constexpr Extent extent() const { return {2 * header_.radius_x + 1, 2 * header_.radius_y + 1}; }
  constexpr Algorithm algorithm() const { return header_.algorithm; }
  constexpr Arithmetic arithmetic() const { return header_.arithmetic; }
  /// The number of separable terms; 0 for the algorithms that have none.
  constexpr int rank() const { return header_.rank; }
  /// The worst error for any input, before anti-ringing. For integers it is in levels, final
  /// rounding included, and below 1. For floats it is relative to the largest input magnitude,
  /// and leaves out the rounding that an offset adds.
  constexpr double error_bound() const { return static_cast<double>(header_.error_bound); }
  /// Output row y is ready once input row y + latency() is in.
  constexpr int latency() const { return header_.radius_y; }

  /// The bytes, at any alignment, that a stream or frame call needs. It is the same on every
  /// target, never shrinks as the width grows, and is 0 if an argument is out of range.
  constexpr std::size_t workspace_size(int width, int channels = 1, int decimation = 1) const {
    if (status_ != Status::ok) return 0;
    return detail::workspace_size(header_, {width, channels, decimation});
  }

 private:
  Status status_ = Status::not_initialized;
  detail::TableHeader header_{};
  std::span<const std::uint32_t> table_{};
};

/// Words enough for the table of any kernel of this extent.
constexpr std::size_t plan_table_size(Extent extent) { return detail::table_capacity(extent); }

/// Doubles that make_plan() needs while it runs.
constexpr std::size_t plan_scratch_size(Extent extent) { return detail::planner_scratch(extent); }

namespace compiled {
JINC_API Status make_plan(const detail::PlanRequest& request, std::span<std::uint32_t> table,
                          std::span<double> scratch);
}

namespace detail {
constexpr Plan make_plan(const PlanRequest& request, std::span<std::uint32_t> table,
                         std::span<double> scratch) {
  Status status = __builtin_is_constant_evaluated() ? write_plan(request, table, scratch)
                                                    : compiled::make_plan(request, table, scratch);
  return status == Status::ok ? Plan(table) : Plan(status);
}
}  // namespace detail

/// Writes the cheapest plan that keeps the accuracy promise into `table`.
constexpr Plan make_plan(KernelView kernel, SampleType type, const PlanOptions& options,
                         std::span<std::uint32_t> table, std::span<double> scratch) {
  return detail::make_plan({kernel, type, options}, table, scratch);
}

/// A plan that holds its table, and can be a template argument.
template <Sample T, std::size_t Capacity>
struct FixedPlan {
  using sample = T;

  std::array<std::uint32_t, Capacity> words{};
  Status status = Status::ok;

  constexpr Plan view() const& { return status == Status::ok ? Plan(words) : Plan(status); }
  constexpr operator Plan() const& { return view(); }
  // A view of a temporary would dangle.
  Plan view() const&& = delete;
  operator Plan() const&& = delete;
};

/// In a constant expression a failure is a compile error that names the cause. At run time the
/// planner's scratch is on the stack; make_plan() lets you place it.
template <Sample T, int Width, int Height>
constexpr auto plan(const Kernel<Width, Height>& kernel, const PlanOptions& options = {}) {
  FixedPlan<T, plan_table_size({Width, Height})> result;
  std::array<double, plan_scratch_size({Width, Height})> scratch{};
  result.status = make_plan(kernel, sample_type_of<T>, options, result.words, scratch).status();
  detail::stop_build_on(result.status);
  return result;
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
