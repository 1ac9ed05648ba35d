#include "convolve/design/specification/size_search.hpp"
#include "float_mode.hpp"
#include "jinc/specification.hpp"

namespace jinc {
namespace {

/// Double precision can vouch for no more than this, in dB.
constexpr double deepest_attenuation = 200;

Status check(const Specification& specification) {
  const double pass = specification.pass.fraction();
  const double stop = specification.stop.fraction();
  const bool valid = detail::within(pass, 0, 1) && pass > 0 && pass < 1 &&
                     detail::within(stop, pass, detail::corner_radius) && stop > pass &&
                     detail::is_finite(specification.attenuation) && specification.attenuation > 0;
  return valid ? detail::check_size(specification.max_size) : Status::specification_out_of_range;
}

}  // namespace

SpecifiedDesign design_for(const Specification& specification, std::span<double> scratch) {
  if (const Status status = check(specification); status != Status::ok) return {status};
  if (scratch.size() < specification_scratch_size(specification.max_size)) {
    return {Status::buffer_too_small};
  }
  const detail::FloatMode mode(detail::Subnormals::exact);
  const detail::Tuned best =
      detail::smallest_design({specification.pass.fraction(), specification.stop.fraction()},
                              std::min(specification.attenuation, deepest_attenuation),
                              specification.max_size, detail::Scratch(scratch));
  const bool met = best.attenuation >= specification.attenuation;
  return {met ? Status::ok : Status::specification_unreachable, best.design, best.attenuation};
}

}  // namespace jinc
