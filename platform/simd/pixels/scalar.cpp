#include <cstddef>

#include "jinc/backend.hpp"

namespace jinc::detail {
namespace {

struct PixelIsa {
  static constexpr Backend backend = Backend::scalar;
  static constexpr std::size_t blocks = 0;
  [[maybe_unused]] static constexpr bool masks_blocks = false;
  [[maybe_unused]] static constexpr bool interleaves_in_memory = false;
};

}  // namespace
}  // namespace jinc::detail

#include "pixels/rows/instantiate.hpp"
