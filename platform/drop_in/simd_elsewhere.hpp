#pragma once

#include "convolve/backend_routine.hpp"
#include "cpu.hpp"
#include "pixels/row_routines.hpp"
#include "resample/row_code.hpp"

// jinc_core.cpp sees the templates of the scalar row code. This says that those for the SIMD back
// end are in jinc_simd.cpp, or the compiler would make them of the scalar ones.
namespace jinc::detail {

#define JINC_ELSEWHERE(id)                                                                     \
  extern template void backend_routine<built_backends[0], id>(const StreamState&, const void*, \
                                                              void*);
JINC_FOR_EACH_ROUTINE(JINC_ELSEWHERE)
#undef JINC_ELSEWHERE

#define JINC_ELSEWHERE(id) \
  extern template void row_routine<built_backends[0], static_cast<RowOp>(id)>(const RowArguments&);
JINC_FOR_EACH_ROW_OP(JINC_ELSEWHERE)
#undef JINC_ELSEWHERE

namespace resample {
JINC_RESAMPLE_CODE(extern, built_backends[0])
}

}  // namespace jinc::detail
