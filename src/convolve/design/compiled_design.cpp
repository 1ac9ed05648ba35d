#include "float_mode.hpp"
#include "jinc/plan.hpp"

namespace jinc::compiled {
namespace {

/// Out of line, so that no arithmetic is moved across the change of mode.
template <class Work>
[[gnu::noinline]] Status run(const Work& work) {
  return work();
}

}  // namespace

Status make_kernel(const Design& design, std::span<double> taps) {
  const detail::FloatMode mode(detail::Subnormals::exact);
  return run([&] { return detail::compute_taps(design, taps); });
}

Status make_plan(const detail::PlanRequest& request, std::span<std::uint32_t> table,
                 std::span<double> scratch) {
  const detail::FloatMode mode(detail::Subnormals::exact);
  return run([&] { return detail::write_plan(request, table, scratch); });
}

}  // namespace jinc::compiled
