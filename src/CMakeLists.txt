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
  # Planning runs once, and on a microcontroller the flash that it takes matters more than its time.
  set_source_files_properties(convolve/design/compiled_design.cpp pipeline/compiled_builder.cpp
                              resample/resample_planner.cpp PROPERTIES COMPILE_OPTIONS -Os)
endif()
if(JINC_BUILD_TOOL)
  add_subdirectory(host)
endif()
