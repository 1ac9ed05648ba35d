#include "resample/rows/float_lanes.hpp"
#include "resample/scalar_lanes.hpp"

namespace jinc::detail::resample {
namespace {

struct Isa {
  static constexpr Backend backend = Backend::scalar;
  static constexpr int double_width = 2;
  using Int16 = ScalarInt16<Isa>;
  using Float32 = FloatLanes<Isa, 4, 1>;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
