#include "float_mode.hpp"
#include "jinc/detail/resample/planner.hpp"

namespace jinc::detail::resample {
namespace {

/// Out of line, so that no arithmetic is moved across the change of mode.
[[gnu::noinline]] Status plan(const Request& request, std::span<std::uint32_t> table,
                              std::span<double> scratch) {
  return write_plan_inline(request, table, scratch);
}

}  // namespace

Status write_plan_compiled(const Request& request, std::span<std::uint32_t> table,
                           std::span<double> scratch) {
  const FloatMode mode(Subnormals::exact);
  return plan(request, table, scratch);
}

}  // namespace jinc::detail::resample
