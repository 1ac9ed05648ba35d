#include "resample/x86_lanes.hpp"

namespace jinc::detail::resample {
namespace {

struct Isa : X86Isa<Isa> {
  static constexpr Backend backend = Backend::avx512;
};

}  // namespace
}  // namespace jinc::detail::resample

#include "resample/rows/instantiate.hpp"
