# Warnings for every target of this project. They are private, so none reaches a consumer.
function(jinc_target_options target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         # GCC for ARM notes at every turn how its version 6 passed arguments.
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>
                         $<$<BOOL:${JINC_WERROR}>:-Werror>)
endfunction()

# Options for code that ends up in the core library.
function(jinc_core_options target)
  jinc_target_options(${target})
  # CMake fails on a C++ feature in a project that has enabled only C.
  target_compile_features(${target} PRIVATE cxx_std_20
                          INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include
                             ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/platform/simd)
  # Fused or reordered floating point would give other pixels on other targets.
  target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=off -ffunction-sections
                         -fdata-sections -fno-rtti)
  # xsimd 8.1 does not compile with Clang under -fno-exceptions. Ignoring them also keeps the C++
  # run time out of the library.
  if(ARGV1 STREQUAL "XSIMD" AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    target_compile_options(${target} PRIVATE -fignore-exceptions)
  else()
    target_compile_options(${target} PRIVATE -fno-exceptions)
  endif()
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden
                        VISIBILITY_INLINES_HIDDEN ON)
  if(NOT CMAKE_SYSTEM_NAME STREQUAL "Generic")
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
endfunction()

# For the targets that follow. Most of a small source's time goes on its headers, so this more than
# halves theirs. The library keeps an object for each source, so that a program links few.
macro(jinc_compile_together)
  if(JINC_UNITY)
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 20)
  endif()
endmacro()
