set(sources all_code.cpp alpha_switch.cpp camera_plan.cpp camera_rows.cpp compiled_builder.cpp
    convolve_stage.cpp delay_stage.cpp executor.cpp fixed_graph.cpp frames.cpp one_plane_loop.cpp
    pad_stage.cpp pipeline.cpp plan_frames.cpp regrid_stage.cpp resample_stage.cpp runner.cpp)
target_sources(jinc PRIVATE ${sources})

# None of this runs for each pixel, and on a microcontroller its flash counts for more than its time.
if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
  set_source_files_properties(${sources} TARGET_DIRECTORY jinc PROPERTIES
                              COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
endif()
