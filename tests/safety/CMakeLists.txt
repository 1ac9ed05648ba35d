find_package(Threads REQUIRED)

jinc_add_test(safety dangling_variables.cpp guard_pages_test.cpp kernel_lifetime_test.cpp
              temporaries.cpp)

add_library(safety_arduino_macros OBJECT arduino_macros.cpp)
target_link_libraries(safety_arduino_macros PRIVATE jinc::jinc)
# A sketch may include any one header, so each that includes more must hide the macros itself.
file(GLOB headers ${PROJECT_SOURCE_DIR}/include/jinc/*.hpp)
list(FILTER headers EXCLUDE REGEX "/jinc.hpp$")
foreach(header IN LISTS headers)
  file(STRINGS ${header} includes REGEX "^#include .*(>|pp\"|_macros.h\")")
  if(includes AND NOT includes MATCHES "^[^;]*hide_macros.*restore_macros[^;]*$")
    message(SEND_ERROR "${header} must start with hide_macros.h and end with restore_macros.h")
  endif()
endforeach()

jinc_add_test(safety_threads threads_test.cpp)
target_link_libraries(safety_threads_test PRIVATE Threads::Threads)
jinc_check_for_races(safety_threads "*")

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  add_test(NAME safety_dangling_variables
           COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -Xclang -verify -DDANGLE
                   -I${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR}/dangling_variables.cpp)
endif()
