# The core as one header and two sources, for a Makefile or an IDE. generate.cmake makes it.
set(folder ${PROJECT_BINARY_DIR}/drop-in)
file(GLOB_RECURSE inputs ${PROJECT_SOURCE_DIR}/include/* ${PROJECT_SOURCE_DIR}/src/*pp
     ${PROJECT_SOURCE_DIR}/platform/simd/*pp)
add_custom_command(OUTPUT ${folder}/jinc_core.h ${folder}/jinc_core.cpp ${folder}/jinc_simd.cpp
                   COMMAND ${CMAKE_COMMAND} -DTO=${folder} -P ${CMAKE_CURRENT_SOURCE_DIR}/generate.cmake
                   DEPENDS generate.cmake settings.hpp simd_elsewhere.hpp ${inputs} VERBATIM)
add_custom_target(jinc_drop_in ALL DEPENDS ${folder}/jinc_core.h)
install(DIRECTORY ${folder} DESTINATION ${CMAKE_INSTALL_DATADIR}/jinc COMPONENT library)
