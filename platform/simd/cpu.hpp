#pragma once

#include "jinc/backend.hpp"

#if defined(JINC_HAS_NEON) && !defined(__ARM_NEON)
#include <sys/auxv.h>
#endif

// Which back ends this build has, and which of them this CPU can run.
namespace jinc::detail {

/// Fastest first.
inline constexpr Backend built_backends[] = {
#if defined(JINC_HAS_AVX)
    Backend::avx512, Backend::avx2,
#elif defined(JINC_HAS_NEON)
    Backend::neon,
#elif defined(JINC_HAS_HELIUM)
    Backend::helium,
#endif
    Backend::scalar};

/// Whether every CPU that this build runs on has the back end.
constexpr bool is_baseline(Backend backend) {
#if defined(JINC_HAS_HELIUM) || (defined(JINC_HAS_NEON) && defined(__ARM_NEON))
  if (backend == built_backends[0]) return true;
#endif
  return backend == Backend::scalar;
}

inline bool cpu_supports(Backend backend) {
#if defined(JINC_HAS_AVX)
  // Unlike xsimd 8, the compiler's check knows VNNI and asks whether the OS saves the registers.
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (backend == Backend::avx2) return avx2;
  if (backend == Backend::avx512) {
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vnni");
  }
#elif defined(JINC_HAS_NEON) && !defined(__ARM_NEON)
  constexpr unsigned long hwcap_neon = 1 << 12;
  if (backend == Backend::neon) return (getauxval(AT_HWCAP) & hwcap_neon) != 0;
#endif
  return is_baseline(backend);
}

}  // namespace jinc::detail
