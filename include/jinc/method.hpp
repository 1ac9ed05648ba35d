#pragma once
#include "jinc/detail/hide_macros.h"

#include <cstdint>

// How a plan computes. Later releases may add enumerators; the numbers are stored in plan tables.
namespace jinc {

enum class Algorithm : std::int32_t {
  folded,     ///< Adds the up to 8 pixels that share a tap, then multiplies once.
  low_rank,   ///< A short sum of separable filters.
  multirate,  ///< Low rank on horizontally decimated rows, interpolated back.
  direct,     ///< Every tap, for kernels without such structure.
  spectral,   ///< Rows are transformed, and each frequency gets a vertical filter of its own.
};

enum class Arithmetic : std::int32_t { int16, float32, float64 };

constexpr const char* name(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::folded: return "folded";
    case Algorithm::low_rank: return "low-rank";
    case Algorithm::multirate: return "multirate";
    case Algorithm::direct: return "direct";
    case Algorithm::spectral: return "spectral";
  }
  return "unknown";
}

constexpr const char* name(Arithmetic arithmetic) {
  switch (arithmetic) {
    case Arithmetic::int16: return "int16";
    case Arithmetic::float32: return "float32";
    case Arithmetic::float64: return "float64";
  }
  return "unknown";
}

}  // namespace jinc

#include "jinc/detail/restore_macros.h"
