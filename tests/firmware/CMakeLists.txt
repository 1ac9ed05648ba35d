find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

jinc_add_firmware(designs designs.c)
jinc_add_firmware(instructions instructions.cpp)
foreach(job rgb565_cover yuyv_halved)
  jinc_add_firmware(${job} ${PROJECT_SOURCE_DIR}/platform/board/example.cpp)
  target_include_directories(${job} PRIVATE ${job})
endforeach()
jinc_add_firmware(grey_stream grey_stream.cpp)
jinc_add_firmware(example_in_c example_in_c.c)
jinc_add_table(example_in_c soften.h --cutoff 0.5 --size 11)

set(machine mps2-an386)
set(best_backend scalar)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "cortex-m55")
  set(machine mps3-an547)
  if(JINC_SIMD)
    set(best_backend helium)
  endif()
endif()

_jinc_host_program(program needs)
set(environment BUILD_DIR=${PROJECT_BINARY_DIR} LIBRARY=$<TARGET_FILE:jinc> NM=${CMAKE_NM}
    CC=${CMAKE_C_COMPILER} MACHINE=${machine} BEST_BACKEND=${best_backend} JINC_PROGRAM=${program})
foreach(name pixels footprint instructions pipelines)
  add_test(NAME firmware_${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(firmware_${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()
