# Defines the interface target jinc_xsimd where a back end can use it: on x86, and on any ARM that
# may have NEON.
# Only the library's own sources see it, so link it as $<BUILD_INTERFACE:jinc_xsimd>.
option(JINC_FETCH_XSIMD "Fetch the pinned xsimd release even if one is installed" OFF)

function(jinc_define_xsimd)
  jinc_target_has(JINC_CPU_SUITS_XSIMD "defined(__x86_64__) || defined(__aarch64__) || \
                  __ARM_ARCH_PROFILE == 'A' || (__ARM_ARCH == 6 && defined(__linux__))")
  if(NOT JINC_CPU_SUITS_XSIMD)
    return()
  endif()

  if(NOT JINC_FETCH_XSIMD)
    jinc_find_header_package(xsimd xsimd.hpp)
  endif()
  if(TARGET jinc_xsimd)
    return()
  endif()

  message(STATUS "jinc: fetching xsimd 14.3.0 (to avoid this, install libxsimd-dev)")
  include(FetchContent)
  # The headers' folder has no CMakeLists.txt, which keeps xsimd's targets and install rules out.
  FetchContent_Declare(jinc_xsimd GIT_REPOSITORY https://github.com/xtensor-stack/xsimd.git
                       GIT_TAG e88a72831858123924f7118f345dfe5d70d95991 SOURCE_SUBDIR include)
  FetchContent_MakeAvailable(jinc_xsimd)
  add_library(jinc_xsimd INTERFACE)
  target_include_directories(jinc_xsimd SYSTEM INTERFACE ${jinc_xsimd_SOURCE_DIR}/include)
endfunction()

if(JINC_SIMD)
  jinc_define_xsimd()
endif()
