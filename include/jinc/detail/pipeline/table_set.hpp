#pragma once

#include <utility>

#include "jinc/detail/pipeline/components.hpp"
#include "jinc/detail/pipeline/regrid_table.hpp"

namespace jinc::detail {

/// For two fields: luma and chroma, and the same premultiplied with their alpha.
inline constexpr std::size_t max_components = 10;

/// What one component's filter is to be.
struct FilterRequest {
  Design design{};  ///< Not used with a kernel.
  KernelView kernel{};
  SampleType type{};
  PlanOptions options{};
  StageOptions stage{};
};

/// The options' filter for one component, on samples with these levels and with no offset.
constexpr FilterRequest request_for(const PipelineOptions& options, const Components& components,
                                    PartKind kind, int phase, const Levels& levels) {
  return {has_own_kernel(options.kernel) ? Design{} : components.design(kind, phase),
          options.kernel,
          levels.type,
          {.max_value = levels.max_value,
           .anti_ringing = options.anti_ringing,
           .tolerance = options.tolerance,
           .least_memory = options.least_memory}};
}

/// Makes the filter leave `level` alone. Where its gain is known to be 1 or 0 that takes nothing or
/// a plain offset, so that chroma can still share a table with luma.
constexpr void filter_about(double level, FilterRequest& request) {
  const double gain = has_own_kernel(request.kernel)       ? snapped(TapSums(request.kernel).sum)
                      : !request.design.normalize          ? -1
                      : removes_flat_areas(request.design) ? 0
                                                           : 1;
  if (gain != 1) (gain == 0 ? request.options.offset : request.stage.neutral) = level;
}

/// A plan, and what its exact taps add up to.
struct PlannedFilter {
  const Plan* plan = nullptr;
  double sum = 1;
  double magnitude = 1;
};

/// Writes a pipeline's tables one after another. Without memory it plans nothing, and only counts
/// the most that they can need.
class TableSet {
 public:
  /// `components` receives a name and a plan for each filter.
  constexpr explicit TableSet(std::span<Component> components, std::span<std::uint32_t> tables = {},
                              std::span<double> scratch = {})
      : components_(components), tables_(tables), scratch_(scratch) {}

  constexpr bool counts_only() const { return tables_.data() == nullptr; }
  constexpr const std::uint32_t* tables() const { return tables_.data(); }
  constexpr std::size_t words() const { return words_; }
  constexpr std::size_t scratch_needed() const { return scratch_needed_; }
  constexpr std::size_t component_count() const { return count_; }
  /// The first failure. Nothing is planned after it.
  constexpr Status status() const { return status_; }

  /// Components with the same filter share a table, as all Bayer phases do without decimation.
  constexpr PlannedFilter filter(const char* name, const FilterRequest& request, int decimation) {
    const std::size_t index = count_++;
    keys_[index] = key_of(request);
    const auto alike = static_cast<std::size_t>(
        std::find(keys_.begin(), keys_.end(), keys_[index]) - keys_.begin());
    Plan& plan = components_[index].plan;
    components_[index].name = name;
    plan = alike < index ? components_[alike].plan : Plan();
    filters_[index] = alike < index ? filters_[alike] : write_plan(request, decimation, plan);
    filters_[index].plan = &plan;
    return filters_[index];
  }

  /// Returns the table's first word.
  constexpr std::uint32_t regrid(const RegridPlanner& planner, RegridPlanner::Accuracy& accuracy) {
    const std::size_t first = words_;
    words_ += planner.header().table_words();
    if (!counts_only()) accuracy = planner.write(tables_.data() + first);
    return static_cast<std::uint32_t>(first);
  }

  // For the planners that are not the convolver's.
  struct Room {
    std::span<std::uint32_t> table;
    std::span<double> scratch;
  };

  /// Room for a table that starts at a multiple of `alignment` words; empty while counting.
  constexpr Room room(std::size_t capacity, std::size_t scratch, std::size_t alignment) {
    scratch_needed_ = std::max(scratch_needed_, scratch);
    if (counts_only()) {
      words_ += capacity + alignment - 1;
      return {};
    }
    while (words_ % alignment != 0) tables_[words_++] = 0;
    return {tables_.subspan(words_, capacity), scratch_};
  }

  /// Keeps what was written to the room. Like copy(), it returns the table's first word.
  constexpr std::uint32_t keep(int words) {
    return static_cast<std::uint32_t>(
        std::exchange(words_, words_ + static_cast<std::size_t>(words)));
  }

  constexpr std::uint32_t copy(std::span<const std::uint32_t> words) {
    if (!counts_only()) std::copy(words.begin(), words.end(), tables_.subspan(words_).begin());
    return keep(static_cast<int>(words.size()));
  }

  constexpr void fail(Status status) {
    if (status_ == Status::ok) status_ = status;
  }

 private:
  /// All that can differ between the requests of one pipeline.
  using Key = std::array<double, 12>;

  static constexpr Key key_of(const FilterRequest& request) {
    const Sampling& sampling = request.design.sampling;
    return {1.0 + static_cast<int>(request.type),
            static_cast<double>(request.kernel.extent.area()),
            request.kernel.taps.empty() ? 0 : request.kernel.taps[0],
            static_cast<double>(request.design.size),
            static_cast<double>(sampling.step_x),
            static_cast<double>(sampling.step_y),
            sampling.shift_x,
            sampling.shift_y,
            request.options.offset,
            request.options.tolerance,
            static_cast<double>(request.options.max_value),
            request.stage.neutral};
  }

  constexpr PlannedFilter write_plan(const FilterRequest& request, int decimation, Plan& plan) {
    const bool designed = !has_own_kernel(request.kernel);
    if (designed && status_ == Status::ok) status_ = validate(request.design);
    if (status_ != Status::ok) return {};
    KernelView kernel = request.kernel;
    if (designed) kernel.extent = kernel_extent(request.design);
    const std::size_t taps = designed ? kernel.extent.area() : 0;
    const std::size_t capacity = plan_table_size(kernel.extent);
    scratch_needed_ = std::max(scratch_needed_, taps + plan_scratch_size(kernel.extent));
    if (counts_only()) {
      words_ += capacity;
      return {};
    }

    if (designed) {
      status_ = compute_component_taps(request.design, decimation, scratch_.first(taps));
      if (status_ != Status::ok) return {};
      kernel.taps = scratch_.first(taps);
    }
    PlanRequest asked{kernel, request.type, request.options, request.stage};
    for (;; asked.options.tolerance = std::min(1.0, 4 * asked.options.tolerance)) {
      plan = make_plan(asked, tables_.subspan(words_, capacity), scratch_.subspan(taps));
      // Linear light can ask for more than floats hold. The error bound then says what it got.
      if (plan.status() != Status::gain_too_large || asked.options.tolerance >= 1) break;
    }
    status_ = plan.status();
    if (status_ != Status::ok) return {};
    words_ += plan.table().size();
    const TapSums sums(kernel);
    return {&plan, sums.sum, sums.magnitude};
  }

  std::span<Component> components_;
  std::span<std::uint32_t> tables_;
  std::span<double> scratch_;
  std::array<Key, max_components> keys_{};
  std::array<PlannedFilter, max_components> filters_{};
  std::size_t count_ = 0;
  std::size_t words_ = 0;
  std::size_t scratch_needed_ = 0;
  Status status_ = Status::ok;
};

}  // namespace jinc::detail
