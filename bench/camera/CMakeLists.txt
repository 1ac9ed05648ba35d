find_package(benchmark REQUIRED)
add_executable(jinc_camera_bench formats_bench.cpp)
target_link_libraries(jinc_camera_bench PRIVATE jinc::jinc benchmark::benchmark)
jinc_target_options(jinc_camera_bench)

find_package(Threads REQUIRED)
add_executable(jinc_pipeline_bench pipeline_bench.cpp)
target_link_libraries(jinc_pipeline_bench PRIVATE jinc::jinc Threads::Threads)
jinc_target_options(jinc_pipeline_bench)
