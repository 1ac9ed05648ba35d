#pragma once

#include "jinc/backend.hpp"

#if defined(JINC_HAS_NEON) && !defined(__ARM_NEON)
#include <sys/auxv.h>
#endif

// Which back ends this build has, and which of them this CPU can run.
namespace jinc::detail {

/// Fastest first.
inline constexpr Backend built_backends[] = {
#ifdef JINC_HAS_AVX512
    Backend::avx512,
#endif
#ifdef JINC_HAS_AVX2
    Backend::avx2,
#endif
#ifdef JINC_HAS_SSE4
    Backend::sse4,
#endif
#ifdef JINC_HAS_NEON
    Backend::neon,
#endif
#ifdef JINC_HAS_HELIUM
    Backend::helium,
#endif
#ifdef JINC_HAS_DSP
    Backend::dsp,
#endif
    Backend::scalar};

constexpr bool is_built(Backend backend) {
  for (const Backend built : built_backends) {
    if (built == backend) return true;
  }
  return false;
}

/// Whether every CPU that this build runs on has the back end, if that is built.
constexpr bool is_baseline(Backend backend) {
#ifdef __ARM_NEON
  if (backend == Backend::neon) return true;
#endif
  return backend == Backend::helium || backend == Backend::dsp || backend == Backend::scalar;
}

inline bool cpu_supports(Backend backend) {
  if (!is_built(backend)) return false;
#if defined(__x86_64__)
  // Unlike xsimd 8, the compiler's check knows VNNI and asks whether the OS saves the registers.
  __builtin_cpu_init();
  if (backend == Backend::sse4) return __builtin_cpu_supports("sse4.1");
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
