#pragma once
#include "jinc/detail/hide_macros.h"

#include <array>

#include "jinc/detail/export.h"

namespace jinc {

/// An instruction set. All of them give the same integer output.
enum class Backend { automatic, scalar, avx2, avx512, neon, helium, sse4, dsp };

/// Fastest first.
inline constexpr std::array<Backend, 7> all_backends{
    Backend::avx512, Backend::avx2, Backend::sse4,  Backend::neon,
    Backend::helium, Backend::dsp,  Backend::scalar};

constexpr const char* name(Backend backend) {
  switch (backend) {
    case Backend::automatic: return "automatic";
    case Backend::scalar: return "scalar";
    case Backend::avx2: return "avx2";
    case Backend::avx512: return "avx512";
    case Backend::neon: return "neon";
    case Backend::helium: return "helium";
    case Backend::sse4: return "sse4";
    case Backend::dsp: return "dsp";
  }
  return "unknown";
}

/// Whether this build has the back end and this CPU can run it.
JINC_API bool is_available(Backend backend);

/// What Backend::automatic stands for.
JINC_API Backend best_backend();

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
