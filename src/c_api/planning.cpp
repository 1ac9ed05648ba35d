// Planning at run time. It has a file of its own so that a program with a stored table links none
// of it.
#include "c_api/design.hpp"
#include "jinc/plan.hpp"

using namespace jinc;
using namespace jinc::c_api;

namespace {

/// Splits the caller's block into the table, the planner's scratch and room for a design's taps.
class PlanningMemory {
 public:
  PlanningMemory(Extent extent, std::size_t taps)
      : words_((plan_table_size(extent) + 1) / 2 * 2),
        scratch_(plan_scratch_size(extent)),
        taps_(taps) {}

  std::size_t size() const {
    return words_ * sizeof(std::uint32_t) + (scratch_ + taps_) * sizeof(double);
  }

  Status place(void* memory, std::size_t bytes) {
    const Status status = check_pointer(memory, JINC_ALIGNMENT);
    if (status != Status::ok) return status;
    start_ = static_cast<std::uint32_t*>(memory);
    return bytes < size() ? Status::buffer_too_small : Status::ok;
  }

  std::span<std::uint32_t> table() const { return {start_, words_}; }
  std::span<double> scratch() const { return {doubles(), scratch_}; }
  std::span<double> taps() const { return {doubles() + scratch_, taps_}; }

 private:
  double* doubles() const { return reinterpret_cast<double*>(start_ + words_); }

  std::size_t words_, scratch_, taps_;
  std::uint32_t* start_ = nullptr;
};

PlanningMemory memory_for(const Design& design) {
  const Extent extent = kernel_extent(design);
  return {extent, extent.area()};
}

Status check_extent(Extent extent) {
  const Status status = detail::check_size(extent.width);
  return status == Status::ok ? detail::check_size(extent.height) : status;
}

Status check_request(const jinc_plan* plan, jinc_sample_type type, const jinc_plan_options* given,
                     PlanOptions& options) {
  if (plan == nullptr) return Status::null_pointer;
  if (type < JINC_SAMPLE_U8 || type > JINC_SAMPLE_F32) return Status::unknown_enumerator;
  return from_c(given, options);
}

Status write_plan(jinc_plan& plan, KernelView kernel, jinc_sample_type type,
                  const PlanOptions& options, const PlanningMemory& memory) {
  const Plan made =
      make_plan(kernel, static_cast<SampleType>(type), options, memory.table(), memory.scratch());
  if (made.status() == Status::ok) plan = {made.table().data(), made.table().size()};
  return made.status();
}

}  // namespace

jinc_status jinc_design_memory_size(const jinc_design* design, size_t* size) {
  if (size == nullptr) return JINC_NULL_POINTER;
  Design converted;
  if (const Status status = from_c(design, converted); status != Status::ok) return to_c(status);
  *size = memory_for(converted).size();
  return JINC_OK;
}

jinc_status jinc_taps_memory_size(int width, int height, size_t* size) {
  if (size == nullptr) return JINC_NULL_POINTER;
  const Status status = check_extent({width, height});
  if (status == Status::ok) *size = PlanningMemory({width, height}, 0).size();
  return to_c(status);
}

jinc_status jinc_plan_from_design(jinc_plan* plan, const jinc_design* design, jinc_sample_type type,
                                  const jinc_plan_options* options, void* memory, size_t size) {
  Design converted;
  PlanOptions plan_options;
  Status status = check_request(plan, type, options, plan_options);
  if (status == Status::ok) status = from_c(design, converted);
  if (status != Status::ok) return to_c(status);

  if (size < memory_for(converted).size()) shorten_default_size(*design, converted);
  const Extent extent = kernel_extent(converted);
  PlanningMemory parts = memory_for(converted);
  status = parts.place(memory, size);
  if (status == Status::ok) status = make_kernel(converted, parts.taps());
  if (status != Status::ok) return to_c(status);
  return to_c(write_plan(*plan, {parts.taps(), extent}, type, plan_options, parts));
}

jinc_status jinc_plan_from_taps(jinc_plan* plan, const double* taps, int width, int height,
                                jinc_sample_type type, const jinc_plan_options* options,
                                void* memory, size_t size) {
  const Extent extent{width, height};
  PlanOptions plan_options;
  Status status = check_request(plan, type, options, plan_options);
  if (status == Status::ok) status = check_pointer(taps, alignof(double));
  if (status == Status::ok) status = check_extent(extent);
  if (status != Status::ok) return to_c(status);

  PlanningMemory parts(extent, 0);
  status = parts.place(memory, size);
  if (status != Status::ok) return to_c(status);
  return to_c(write_plan(*plan, {{taps, extent.area()}, extent}, type, plan_options, parts));
}
