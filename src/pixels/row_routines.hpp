#pragma once

#include "jinc/backend.hpp"
#include "jinc/detail/pixels/row_ops.hpp"

namespace jinc::detail {

/// Defined in each back end's own source file.
template <Backend TheBackend, RowOp Op>
void row_routine(const RowArguments& arguments);

/// A routine for every op, by its number. It links them all.
const RowRoutine* row_routines(Backend backend);

}  // namespace jinc::detail

// Explicit instantiation has no loop. This calls X with every number below row_op_count.
// clang-format off
#define JINC_ROW_OPS_5(X, n) X(n) X((n) + 1) X((n) + 2) X((n) + 3) X((n) + 4)
#define JINC_ROW_OPS_25(X, n) JINC_ROW_OPS_5(X, n) JINC_ROW_OPS_5(X, (n) + 5) \
  JINC_ROW_OPS_5(X, (n) + 10) JINC_ROW_OPS_5(X, (n) + 15) JINC_ROW_OPS_5(X, (n) + 20)
#define JINC_FOR_EACH_ROW_OP(X) JINC_ROW_OPS_25(X, 0) JINC_ROW_OPS_25(X, 25) JINC_ROW_OPS_5(X, 50)
// clang-format on
static_assert(jinc::detail::row_op_count == 55);
