# From the program's flags or Python's keywords to a pipeline's options. It opens no file.
add_library(jinc_choice STATIC format_choice.cpp job.cpp kernel_choice.cpp option_table.cpp
            raw_geometry.cpp resize_arguments.cpp resize_choice.cpp ../io/pixel_formats.cpp)
target_include_directories(jinc_choice PUBLIC ${PROJECT_SOURCE_DIR}/src/host)
target_compile_definitions(jinc_choice PUBLIC _FILE_OFFSET_BITS=64)
target_link_libraries(jinc_choice PUBLIC jinc::jinc)
set_target_properties(jinc_choice PROPERTIES POSITION_INDEPENDENT_CODE ON)
jinc_target_options(jinc_choice)
