# These run the program itself, FFmpeg and ImageMagick.
jinc_add_test(program alpha_test.cpp conversion_test.cpp files_test.cpp firmware_test.cpp
              linear_test.cpp live_test.cpp pictures.cpp resize_test.cpp stills_test.cpp
              usage_test.cpp video_test.cpp)
target_link_libraries(program_test PRIVATE jinc_test_scratch jinc_io)
add_dependencies(program_test jinc_tool)
