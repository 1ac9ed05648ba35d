add_library(jinc_analysis STATIC bands.cpp figures.cpp radial_profile.cpp report.cpp spectrum.cpp)
target_include_directories(jinc_analysis PUBLIC ${PROJECT_SOURCE_DIR}/src/host ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(jinc_analysis PUBLIC jinc::jinc)
jinc_target_options(jinc_analysis)
