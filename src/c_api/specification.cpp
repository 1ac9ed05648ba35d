#include "jinc/specification.hpp"

#include "c_api/design.hpp"

using namespace jinc;
using namespace jinc::c_api;

namespace {

Status read_specification(const jinc_specification* given, Specification& specification) {
  jinc_specification c;
  if (const Status status = read_struct(given, c); status != Status::ok) return status;
  specification = {.pass = Cutoff::nyquist(c.pass),
                   .stop = Cutoff::nyquist(c.stop),
                   .attenuation = c.attenuation,
                   .max_size = c.max_size == 0 ? max_kernel_size : static_cast<int>(c.max_size)};
  return detail::check_size(specification.max_size);
}

jinc_design design_to_c(const Design& design) {
  jinc_design c{};
  c.size = design.size;
  c.cutoff = design.cutoff.fraction();
  c.window = static_cast<jinc_window>(design.window);
  c.beta = design.beta;
  return c;
}

jinc_status memory_size(const jinc_specification* specification, size_t* size,
                        std::size_t (*doubles_for)(int max_size)) {
  if (size == nullptr) return JINC_NULL_POINTER;
  Specification wanted;
  const Status status = read_specification(specification, wanted);
  if (status == Status::ok) *size = doubles_for(wanted.max_size) * sizeof(double);
  return to_c(status);
}

/// Checks the arguments, and hands back what search(specification, scratch) finds.
template <class Search>
jinc_status find_design(jinc_design* design, double* attenuation,
                        const jinc_specification* specification, void* memory, size_t size,
                        const Search& search) {
  if (attenuation == nullptr) return JINC_NULL_POINTER;
  Specification wanted;
  Status status = check_struct_size(design);
  if (status == Status::ok) status = read_specification(specification, wanted);
  if (status == Status::ok) status = check_pointer(memory, JINC_ALIGNMENT);
  if (status != Status::ok) return to_c(status);

  const SpecifiedDesign found =
      search(wanted, std::span{static_cast<double*>(memory), size / sizeof(double)});
  if (found.status == Status::ok || found.status == Status::specification_unreachable) {
    write_struct(design_to_c(found.design), design);
    *attenuation = found.attenuation;
  }
  return to_c(found.status);
}

}  // namespace

jinc_status jinc_specification_memory_size(const jinc_specification* specification, size_t* size) {
  return memory_size(specification, size, specification_scratch_size);
}

jinc_status jinc_design_for(jinc_design* design, double* attenuation,
                            const jinc_specification* specification, void* memory, size_t size) {
  return find_design(design, attenuation, specification, memory, size, design_for);
}

jinc_status jinc_cheapest_design_memory_size(const jinc_specification* specification,
                                             size_t* size) {
  return memory_size(specification, size, cheapest_design_scratch_size);
}

jinc_status jinc_cheapest_design_for(jinc_design* design, double* attenuation,
                                     const jinc_specification* specification, jinc_sample_type type,
                                     const jinc_plan_options* options, void* memory, size_t size) {
  if (type < JINC_SAMPLE_U8 || type > JINC_SAMPLE_F32) return JINC_UNKNOWN_ENUMERATOR;
  PlanOptions plan_options;
  if (const Status status = from_c(options, plan_options); status != Status::ok)
    return to_c(status);
  return find_design(design, attenuation, specification, memory, size,
                     [&](const Specification& wanted, std::span<double> scratch) {
                       return cheapest_design_for(wanted, static_cast<SampleType>(type),
                                                  plan_options, scratch);
                     });
}
