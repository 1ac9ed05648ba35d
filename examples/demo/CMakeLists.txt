get_target_property(draws jinc_plot JINC_DRAWS)
if(NOT draws)
  return()
endif()

add_executable(jinc_demo main.cpp resizing.cpp)
set_target_properties(jinc_demo PROPERTIES UNITY_BUILD OFF
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(jinc_demo PRIVATE jinc_io jinc_plot)
jinc_target_options(jinc_demo)
