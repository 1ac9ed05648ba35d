#include "convolve/dispatch.hpp"
#include "jinc/detail/pipeline/executor.hpp"
#include "pixels/row_routines.hpp"

namespace jinc::detail {

Routines any_convolver(const void* /*context*/, const std::uint32_t* table,
                       const StreamOptions& options) {
  return find_routines(table, options);
}

GraphCode all_code(Backend backend) {
  return {row_routines(backend), {&delay_code, &convolve_code, &regrid_code}, any_convolver};
}

}  // namespace jinc::detail
