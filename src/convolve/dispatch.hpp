#pragma once

#include "jinc/detail/run/routines.hpp"

namespace jinc::detail {

/// For plans that are known only at run time; it links every routine. The back end is available.
Routines find_routines(const std::uint32_t* table, const StreamOptions& options);

}  // namespace jinc::detail
