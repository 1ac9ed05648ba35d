add_library(jinc)
add_library(jinc::jinc ALIAS jinc)
jinc_core_options(jinc)
target_include_directories(jinc PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

add_subdirectory(convolve)
add_subdirectory(resample)
add_subdirectory(pixels)
add_subdirectory(pipeline)
add_subdirectory(c_api)
if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
  # None of these sources runs for each pixel, and on a microcontroller their flash counts for more
  # than their time. Unoptimised, the planners alone would fill it.
  target_compile_options(jinc PRIVATE $<$<CONFIG:Release>:-Os>)
  set_source_files_properties(convolve/design/compiled_design.cpp pipeline/compiled_builder.cpp
                              resample/resample_planner.cpp PROPERTIES COMPILE_OPTIONS -Os)
endif()

jinc_compile_together()
if(JINC_BUILD_TOOL OR JINC_BUILD_PYTHON)
  add_subdirectory(host/choice)
endif()
if(JINC_BUILD_TOOL)
  add_subdirectory(host)
endif()
