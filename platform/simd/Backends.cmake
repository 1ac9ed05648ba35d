# Picks the back ends for the target's CPU and adds each to the library as an object of its own.
include(CheckCXXSourceCompiles)

function(jinc_target_has result condition flags)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_REQUIRED_FLAGS ${flags})
  check_cxx_source_compiles("#if !(${condition})\n#error\n#endif" ${result})
endfunction()

# jinc_add_backend(<name> <source> [compiler flag]...)
function(jinc_add_backend name source)
  set(target jinc_backend_${name})
  add_library(${target} OBJECT ${source})
  if(TARGET jinc_xsimd AND NOT name STREQUAL "scalar")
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

jinc_add_backend(scalar scalar/scalar.cpp)
if(NOT JINC_SIMD)
  return()
endif()

jinc_target_has(JINC_TARGET_X86_64 "defined(__x86_64__)" "")
jinc_target_has(JINC_TARGET_NEON "defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)" "")
jinc_target_has(JINC_TARGET_HELIUM "defined(__ARM_FEATURE_MVE) && !defined(__ARM_BIG_ENDIAN)" "")
if(JINC_TARGET_X86_64)
  jinc_add_backend(avx2 x86/avx2.cpp -mavx2 -mfma)
  jinc_add_backend(avx512 x86/avx512.cpp -mavx2 -mfma -mavx512f -mavx512cd -mavx512dq -mavx512bw
                   -mavx512vl -mavx512vnni)
  target_compile_definitions(jinc PRIVATE JINC_HAS_AVX)
elseif(JINC_TARGET_HELIUM)
  jinc_add_backend(helium helium/helium.cpp)
  # Beside Helium it is only a reference, and run-time planning must fit both in 512 KiB of flash.
  target_compile_options(jinc_backend_scalar PRIVATE -fno-tree-vectorize)
  target_compile_definitions(jinc PRIVATE JINC_HAS_HELIUM)
elseif(TARGET jinc_xsimd)
  # Debian's armhf baseline has no NEON. Linux can say at run time whether the CPU has it.
  jinc_target_has(JINC_TARGET_OPTIONAL_NEON
                  "defined(__arm__) && defined(__linux__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)"
                  -mfpu=neon)
  if(JINC_TARGET_NEON)
    jinc_add_backend(neon arm/neon.cpp)
  elseif(JINC_TARGET_OPTIONAL_NEON)
    jinc_add_backend(neon arm/neon.cpp -mfpu=neon)
  endif()
  if(TARGET jinc_backend_neon)
    target_compile_definitions(jinc PRIVATE JINC_HAS_NEON)
  endif()
endif()
