#include "convolve/dispatch.hpp"
#include "jinc/detail/pipeline/executor.hpp"
#include "pixels/row_routines.hpp"

namespace jinc::detail {

GraphCode all_code(Backend backend) {
  return {row_routines(backend), {&delay_code, &convolve_code, &regrid_code}, find_routines};
}

}  // namespace jinc::detail
