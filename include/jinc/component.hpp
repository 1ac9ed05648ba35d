#pragma once
#include "jinc/detail/hide_macros.h"

#include "jinc/plan.hpp"

namespace jinc {

/// Samples that are filtered together: luma, chroma, one field of either, or a Bayer phase.
struct Component {
  const char* name = "";
  Plan plan;
};

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
