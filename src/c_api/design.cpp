#include "c_api/design.hpp"

#include "jinc/detail/design/default_size.hpp"

namespace jinc::c_api {

Status from_c(const jinc_design* given, Design& design) {
  jinc_design c;
  if (const Status status = read_struct(given, c); status != Status::ok) return status;
  design = {.cutoff = Cutoff::nyquist(c.cutoff),
            .size = static_cast<int>(c.size),
            .shape = static_cast<Shape>(c.shape),
            .window = static_cast<Window>(c.window),
            .beta = c.beta,
            .normalize = c.no_normalize == 0,
            .band = static_cast<Band>(c.band),
            .lower_cutoff = Cutoff::nyquist(c.lower_cutoff),
            .amount = c.amount,
            .sampling = {or_one(c.step_x), or_one(c.step_y), c.shift_x, c.shift_y}};
  if (c.size == 0) design.size = detail::default_size(design);
  // A shift may leave no room for a band-pass's full size.
  if (validate(design) == Status::sampling_out_of_range) shorten_default_size(*given, design);
  return validate(design);
}

void shorten_default_size(const jinc_design& given, Design& design) {
  if (given.size == 0) design.size = suggested_size(design.cutoff);
}

Status from_c(const jinc_plan_options* given, PlanOptions& options) {
  jinc_plan_options c;
  if (const Status status = read_options(given, c); status != Status::ok) return status;
  if (c.reserved != 0) return Status::struct_size_unknown;
  options = {.max_value = c.max_value,
             .offset = c.offset,
             .anti_ringing = c.anti_ringing,
             .tolerance = c.tolerance == 0 ? 1 : c.tolerance,
             .least_memory = c.least_memory != 0};
  return Status::ok;
}

}  // namespace jinc::c_api
