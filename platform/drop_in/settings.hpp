// What CMake otherwise settles for the library: the floating-point rules, the optimisation, and the
// back end. Both sources of the drop-in core start with this.

#if __cplusplus < 202002L
#error "jinc's sources need C++20: compile them with -std=c++20"
#endif
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(__ASSOCIATIVE_MATH__) || \
    defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "jinc's pixels need exact floating point: add -fno-fast-math for its two sources"
#endif
// 16 says only that half-precision arithmetic is not widened.
#if __FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16
#error "jinc's pixels need floats without excess precision: on x86, add -msse2 -mfpmath=sse"
#endif
static_assert(sizeof(0.5) == 8,
              "jinc needs 64-bit doubles: add -fno-single-precision-constant for its two sources");
static_assert(sizeof(int) >= 4, "jinc needs a CPU of at least 32 bits");

// A fused multiply and add rounds once, and so gives other pixels than a CPU without one.
#ifdef __clang__
#pragma clang fp contract(off)
#ifndef __OPTIMIZE__
#pragma message "jinc is tens of times slower at -O0: compile its two sources with -O2"
#endif
#else
// Row code is always optimised, since a debug build must keep up with the sensor too.
#if defined(JINC_ROW_CODE_ONLY)
#pragma GCC optimize("O2", "inline", "tree-vectorize", "vect-cost-model=dynamic", \
                     "no-schedule-insns")
#elif !defined(__OPTIMIZE__)
#pragma GCC optimize("Os", "inline")
#endif
#pragma GCC optimize("fp-contract=off", "no-trapping-math")
#endif

// The one back end, beside scalar, that the CPU flags allow.
#if defined(JINC_NO_SIMD) || defined(__ARM_BIG_ENDIAN)
#elif defined(__ARM_FEATURE_MVE)
#define JINC_HAS_HELIUM
#elif defined(__ARM_NEON) || (defined(__x86_64__) && defined(__SSE4_1__))
#if !__has_include(<xsimd/xsimd.hpp>)
#error "jinc's SIMD code for this CPU needs xsimd on the include path; -DJINC_NO_SIMD does without"
#elif defined(__ARM_NEON)
#define JINC_HAS_NEON
#elif defined(__AVX2__) && defined(__FMA__)
#define JINC_HAS_AVX2
#else
#define JINC_HAS_SSE4
#endif
#elif defined(__ARM_FEATURE_SIMD32) && defined(__ARM_FEATURE_UNALIGNED)
#define JINC_HAS_DSP
#elif defined(__x86_64__)
#pragma message \
    "jinc has no SIMD with these flags: add -msse4.1, or -mavx2 -mfma, or -DJINC_NO_SIMD"
#endif
