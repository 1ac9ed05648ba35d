find_package(Threads REQUIRED)
# Each source stands for a program of its own.
set(CMAKE_UNITY_BUILD OFF)

function(jinc_add_release_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE jinc::jinc)
  set_target_properties(${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  jinc_target_options(${name})
  # A C struct that has grown leaves a released program's initialisers short, which is allowed.
  target_compile_options(${name} PRIVATE $<$<COMPILE_LANGUAGE:C>:-Wno-missing-field-initializers>)
endfunction()

jinc_add_test(release_cpp c/layouts.cpp cpp/aggregates_test.cpp cpp/camera_test.cpp
              cpp/enumerators.cpp cpp/filter_test.cpp manual_test.cpp tables_test.cpp
              manual/api.c manual/api.cpp manual/camera.c manual/camera.cpp manual/firmware.c
              manual/firmware.cpp)
target_link_libraries(release_cpp_test PRIVATE Threads::Threads)
# These test what compiles and links, so optimising them would only cost time.
target_compile_options(release_cpp_test PRIVATE -O0)
set_property(SOURCE manual/api.c PROPERTY COMPILE_DEFINITIONS soften=c_soften)
set_property(SOURCE manual/firmware.c PROPERTY COMPILE_DEFINITIONS send=c_send on_line=c_on_line
             on_frame_end=c_on_frame_end)

jinc_add_release_program(release_readme manual/readme.cpp)
# Rows of "x" and newline are at the Nyquist limit, so 8 rows come out as their mean, which is "A".
add_test(NAME release_readme
         COMMAND sh -c "test \"$(yes x | head -c 5120 | \"$@\" | tr -cd A | wc -c)\" = 5120"
                 sh ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:release_readme>)

jinc_add_release_program(release_specification manual/specification.cpp)
jinc_add_release_program(release_c_source c/surface.c)
jinc_add_release_program(release_c_binary c/surface.c)
target_compile_definitions(release_c_binary PRIVATE RELEASED_HEADERS)
jinc_add_release_program(release_table_codes c/table_codes.c)
foreach(name release_specification release_c_source release_c_binary release_table_codes)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

add_test(NAME release_symbols
         COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:jinc>
                 -DDYNAMIC=$<$<BOOL:${BUILD_SHARED_LIBS}>:--dynamic>
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/c/check_symbols.cmake)

jinc_add_release_program(release_memory memory/cases.cpp memory/check.cpp)
target_compile_options(release_memory PRIVATE -O0)
add_test(NAME release_memory COMMAND release_memory ${CMAKE_CURRENT_SOURCE_DIR}/memory/released.txt)

add_custom_target(release_tests DEPENDS release_cpp_test release_readme release_specification
                  release_c_source release_c_binary release_table_codes release_memory)

if(JINC_BUILD_TOOL)
  find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
  add_test(NAME release_program
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/program/check_hashes.py
                   $<TARGET_FILE:jinc_tool>)
  add_dependencies(release_tests jinc_tool)
  if(CMAKE_CXX_FLAGS_DEBUG MATCHES "-fsanitize=thread")
    add_test(NAME races_release_program
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/program/check_hashes.py
                     $<TARGET_FILE:jinc_tool> --only=--threads)
  endif()
endif()
