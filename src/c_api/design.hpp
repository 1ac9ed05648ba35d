#pragma once

#include "c_api/arguments.hpp"
#include "jinc/design.hpp"
#include "jinc/plan_options.hpp"

namespace jinc::c_api {

/// Also validates the design.
Status from_c(const jinc_design* given, Design& design);

/// For a design that does not fit. Release 1.0.0 took a band-pass's default size from its upper
/// edge, and callers have fixed their buffers for that, so this goes back to it.
void shorten_default_size(const jinc_design& given, Design& design);

Status from_c(const jinc_plan_options* given, PlanOptions& options);

}  // namespace jinc::c_api
