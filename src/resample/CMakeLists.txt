target_sources(jinc PRIVATE resample_dispatch.cpp resample_planner.cpp resample_stream.cpp)
