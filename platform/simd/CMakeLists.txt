# Picks the back ends for the target's CPU and adds each to the library as an object of its own.

# jinc_add_row_code(<name> <source> [compiler flag]...)
function(jinc_add_row_code name source)
  set(target jinc_backend_${name})
  add_library(${target} OBJECT ${source})
  if(TARGET jinc_xsimd AND NOT name MATCHES "^(scalar|dsp)$")
    jinc_core_options(${target} XSIMD)
    target_link_libraries(${target} PRIVATE jinc_xsimd)
  else()
    jinc_core_options(${target})
  endif()
  # Optimised in every build type: a helper left out of line would be a copy built for this
  # instruction set, which the linker may pick for every caller.
  target_compile_options(${target} PRIVATE -O2 -ftree-vectorize ${ARGN})
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Scheduling before register allocation hoists loads until the sums spill.
    target_compile_options(${target} PRIVATE -fvect-cost-model=dynamic -fno-var-tracking
                           -fno-schedule-insns)
  endif()
  target_sources(jinc PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

# jinc_add_backend(<name> <convolver's source> [compiler flag]...) also adds the resampler's row code
# and the row ops, where the back end has its own.
function(jinc_add_backend name source)
  if(JINC_BACKENDS AND NOT name IN_LIST JINC_BACKENDS AND NOT name STREQUAL "scalar")
    return()
  endif()
  jinc_add_row_code(${name} ${source} ${ARGN})
  if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/resample/resample_${name}.cpp)
    jinc_add_row_code(${name}_resample resample/resample_${name}.cpp ${ARGN})
  endif()
  if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/pixels/${name}.cpp)
    # Without traps the compiler may compute both sides of a choice, which lets it vectorise; no
    # result changes.
    jinc_add_row_code(${name}_pixels pixels/${name}.cpp -fno-trapping-math ${ARGN})
  endif()
  string(TOUPPER JINC_HAS_${name} macro)
  target_compile_definitions(jinc PRIVATE ${macro})
endfunction()

foreach(name IN LISTS JINC_BACKENDS)
  if(NOT name MATCHES "^(scalar|sse4|avx2|avx512|neon|helium|dsp)$")
    message(FATAL_ERROR "JINC_BACKENDS: '${name}' is not sse4, avx2, avx512, neon, helium or dsp")
  endif()
endforeach()

jinc_add_backend(scalar scalar/scalar.cpp)
if(NOT JINC_SIMD)
  return()
endif()

set(little_arm "!defined(__ARM_BIG_ENDIAN)")
jinc_target_has(JINC_TARGET_X86_64 "defined(__x86_64__)")
jinc_target_has(JINC_TARGET_NEON "defined(__ARM_NEON) && ${little_arm}")
jinc_target_has(JINC_TARGET_HELIUM "defined(__ARM_FEATURE_MVE) && ${little_arm}")
jinc_target_has(JINC_TARGET_DSP
                "defined(__ARM_FEATURE_SIMD32) && defined(__ARM_FEATURE_UNALIGNED) && ${little_arm}")
if(JINC_TARGET_X86_64)
  jinc_add_backend(sse4 x86/sse4.cpp -msse4.1)
  jinc_add_backend(avx2 x86/avx2.cpp -mavx2 -mfma)
  jinc_add_backend(avx512 x86/avx512.cpp -mavx2 -mfma -mavx512f -mavx512cd -mavx512dq -mavx512bw
                   -mavx512vl -mavx512vnni)
elseif(JINC_TARGET_HELIUM)
  jinc_add_backend(helium helium/helium.cpp)
  # Beside Helium it is only a reference, and run-time planning must fit both in 512 KiB of flash.
  target_compile_options(jinc_backend_scalar PRIVATE -fno-tree-vectorize)
elseif(JINC_TARGET_NEON)
  jinc_add_backend(neon arm/neon.cpp)
else()
  if(JINC_TARGET_DSP)
    jinc_add_backend(dsp arm/dsp.cpp)
  endif()
  # Debian's armhf baseline has no NEON, and that of Raspberry Pi OS is ARMv6. Linux can say at run
  # time whether the CPU has it, and every one that does is at least an ARMv7.
  jinc_target_has(JINC_TARGET_ARMV7 "__ARM_ARCH >= 7")
  set(neon_flags -mfpu=neon)
  if(NOT JINC_TARGET_ARMV7)
    list(APPEND neon_flags -march=armv7-a)
  endif()
  jinc_target_has(JINC_TARGET_OPTIONAL_NEON
                  "defined(__linux__) && defined(__ARM_NEON) && ${little_arm}" ${neon_flags})
  if(JINC_TARGET_OPTIONAL_NEON AND TARGET jinc_xsimd)
    jinc_add_backend(neon arm/neon.cpp ${neon_flags})
  endif()
endif()
