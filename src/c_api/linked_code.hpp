#pragma once

#include "jinc/detail/pipeline/executor.hpp"
#include "jinc/detail/stored_pipeline.h"

// Each of these refers to a little code, and only a generated header refers to it.
struct jinc_code {
  jinc::detail::Routine (*find)(int id);  ///< Null if this code does not have it.
};

/// One of the pointers is set.
struct jinc_part {
  int id;  ///< A RowOp, a StageKind or a resample::Code.
  jinc::detail::RowRoutine row_routine = nullptr;
  const jinc::detail::FilterCode* stage = nullptr;
  jinc::detail::resample::Routines (*resampler)() = nullptr;
};

namespace jinc::c_api {

/// The convolver's routines on best_backend(), from a list that ends with a null. Fails if the list
/// lacks one.
Status gather_routines(const std::uint32_t* table, const StreamOptions& options,
                       const jinc_code* const* codes, detail::Routines& routines);

}  // namespace jinc::c_api
