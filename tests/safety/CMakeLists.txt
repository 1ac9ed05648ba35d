find_package(Threads REQUIRED)

jinc_add_test(safety dangling_variables.cpp guard_pages_test.cpp kernel_lifetime_test.cpp
              temporaries.cpp)

jinc_add_test(safety_threads threads_test.cpp)
target_link_libraries(safety_threads_test PRIVATE Threads::Threads)
jinc_check_for_races(safety_threads "*")

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  add_test(NAME safety_dangling_variables
           COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -Xclang -verify -DDANGLE
                   -I${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR}/dangling_variables.cpp)
endif()
