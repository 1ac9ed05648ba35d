target_sources(jinc PRIVATE all_code.cpp alpha_switch.cpp camera_plan.cpp camera_rows.cpp
               compiled_builder.cpp convolve_stage.cpp delay_stage.cpp executor.cpp fixed_graph.cpp
               frames.cpp one_plane_loop.cpp pad_stage.cpp pipeline.cpp plan_frames.cpp
               regrid_stage.cpp resample_stage.cpp runner.cpp)
