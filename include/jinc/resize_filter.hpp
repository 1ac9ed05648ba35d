#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>
#include <cstdint>

namespace jinc {

/// The round kernels that resize. docs/resizing.md compares them.
enum class ResizeFilter : std::int32_t {
  lanczos_sharp,
  lanczos,
  lanczos2,
  lanczos2_sharp,
  lanczos4,
  lanczos4_sharpest,
  robidoux,
  robidoux_sharp,
};

inline constexpr std::array<ResizeFilter, 8> all_resize_filters{
    ResizeFilter::lanczos_sharp,  ResizeFilter::lanczos,       ResizeFilter::lanczos2,
    ResizeFilter::lanczos2_sharp, ResizeFilter::lanczos4,      ResizeFilter::lanczos4_sharpest,
    ResizeFilter::robidoux,       ResizeFilter::robidoux_sharp};

constexpr const char* name(ResizeFilter filter) {
  switch (filter) {
    case ResizeFilter::lanczos_sharp: return "lanczos-sharp";
    case ResizeFilter::lanczos: return "lanczos";
    case ResizeFilter::lanczos2: return "lanczos2";
    case ResizeFilter::lanczos2_sharp: return "lanczos2-sharp";
    case ResizeFilter::lanczos4: return "lanczos4";
    case ResizeFilter::lanczos4_sharpest: return "lanczos4-sharpest";
    case ResizeFilter::robidoux: return "robidoux";
    case ResizeFilter::robidoux_sharp: return "robidoux-sharp";
  }
  return "unknown";
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
