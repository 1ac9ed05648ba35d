# Makes sure that the C++ sources are built for the user's CPU, and says what that CPU has.
include(CheckCXXSourceCompiles)

# Sets `result` to the options in the text that choose a CPU or its ABI.
function(jinc_cpu_flags result text)
  string(REGEX MATCHALL "(^|[ ;:])-m[a-z][^ ;>]*" flags "${text}")
  list(TRANSFORM flags REPLACE "^[ :]" "")
  list(FILTER flags INCLUDE REGEX "^-m(cpu=|arch=|fpu=|float-abi=|abi=|thumb|arm|big-endian|no-unaligned)")
  set(${result} ${flags} PARENT_SCOPE)
endfunction()

# A project that is written in C names its CPU for the C compiler alone, and that of
# add_compile_options() reaches no check. Both go to the C++ flags of jinc's own directories.
string(TOUPPER "${CMAKE_BUILD_TYPE}" config)
get_directory_property(inherited COMPILE_OPTIONS)
jinc_cpu_flags(for_c "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${config}} ${inherited}")
jinc_cpu_flags(for_cxx "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${config}}")
if(CMAKE_CROSSCOMPILING)
  if(NOT for_cxx MATCHES "-m(cpu|arch)=")
    list(JOIN for_c " " c_text)
    set(CMAKE_CXX_FLAGS "${c_text} ${CMAKE_CXX_FLAGS}")
  endif()
  # A check does not see the flags of a build type either.
  list(JOIN for_cxx " " jinc_check_flags)
endif()

# jinc_target_has(<variable> <preprocessor condition> [compiler flag]...)
function(jinc_target_has result condition)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_REQUIRED_QUIET ON)
  list(JOIN ARGN " " flags)
  set(CMAKE_REQUIRED_FLAGS "${jinc_check_flags} ${flags}")
  check_cxx_source_compiles("#if !(${condition})\n#error\n#endif" ${result})
endfunction()

# What arm-none-eabi builds for when it is told nothing. Such code links, and faults on a Cortex-M.
if(CMAKE_CROSSCOMPILING AND NOT "${for_c};${for_cxx}" MATCHES "-m(cpu|arch)=")
  jinc_target_has(JINC_TARGET_UNNAMED "__ARM_ARCH == 4 && !defined(__linux__)")
  if(JINC_TARGET_UNNAMED)
    message(FATAL_ERROR
            "jinc would be built for ARMv4T, because no flag that it sees names your CPU. Options "
            "on your own target do not reach it: put -mcpu, -mthumb and -mfloat-abi in "
            "CMAKE_C_FLAGS, or in add_compile_options() before adding jinc.")
  endif()
endif()
