#include "scalar/scalar_lanes.hpp"

namespace jinc::detail {
namespace {

struct Isa {
  static constexpr Backend backend = Backend::scalar;
  using Int16 = ScalarInt16<Isa>;
  using Float32 = RealLanes<ScalarOps<Isa, float>>;
  using Fused32 = Float32;
  using Float64 = RealLanes<ScalarOps<Isa, double>>;
};

}  // namespace
}  // namespace jinc::detail

#include "convolve/rows/instantiate.hpp"
