#include "filter/peak.hpp"

namespace jinc::bench {

bool has_peak_loop(Backend backend) {
  return backend == Backend::avx2 || backend == Backend::avx512;
}

// In assembly, so that no compiler shortens it. Twelve sums hide the latency. Every vector register
// is the caller's to save, and the function does nothing else with them.
[[gnu::noinline]] void run_peak_loop([[maybe_unused]] Backend backend) {
#ifdef __x86_64__
  const int lanes = backend == Backend::avx512 ? 32 : 16;
  for (int left = peak_loop_multiply_adds / (12 * lanes); left > 0; --left) {
    // NOLINTNEXTLINE(bugprone-branch-clone): the check does not read assembly.
    if (backend == Backend::avx512) {
      asm volatile(".irp n,0,1,2,3,4,5,6,7,8,9,10,11\n vpdpwssd %zmm14, %zmm15, %zmm\\n\n .endr");
    } else {
      asm volatile(
          ".irp n,0,1,2,3,4,5,6,7,8,9,10,11\n vpmaddwd %ymm14, %ymm15, %ymm13\n vpaddd %ymm13, "
          "%ymm\\n, %ymm\\n\n .endr");
    }
  }
  asm volatile("vzeroupper");
#endif
}

}  // namespace jinc::bench
