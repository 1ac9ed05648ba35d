add_library(jinc_board STATIC link.c scene.c semihosting.c sensor.c startup.c)
target_include_directories(jinc_board PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
jinc_target_options(jinc_board)
# Of the C library only memcpy and its kin are used, and there are no system calls to link.
target_link_options(jinc_board INTERFACE -T${CMAKE_CURRENT_SOURCE_DIR}/memory.ld -nostartfiles
                    --specs=nano.specs)
set_target_properties(jinc_board PROPERTIES
                      INTERFACE_LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/memory.ld)

# jinc_add_firmware(<name> <source>...) makes <name>.elf at the top of the build tree.
function(jinc_add_firmware name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE jinc::jinc jinc_board)
  jinc_target_options(${name})
  set_target_properties(${name} PROPERTIES SUFFIX .elf
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

jinc_add_firmware(example example.cpp)

# The same job in C. Its header needs the jinc program, so it is built only on request.
jinc_add_firmware(example_in_c example.c)
jinc_add_table(example_in_c job.h --raw yuyv --width 640 --height 480 --to 96x96
               --output-format grey --least-memory)
if(NOT JINC_BUILD_TESTS)
  set_target_properties(example_in_c PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
