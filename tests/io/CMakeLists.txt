find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)

# For every test that works with files or runs the program.
add_library(jinc_test_scratch STATIC ../support/scratch.cpp)
target_link_libraries(jinc_test_scratch PUBLIC jinc_test_main)
target_compile_definitions(jinc_test_scratch PUBLIC JINC_PROGRAM_DIRECTORY="$<TARGET_FILE_DIR:jinc_tool>")
jinc_target_options(jinc_test_scratch)

jinc_add_test(formats jpeg_test.cpp made_files.cpp metadata_test.cpp netpbm_test.cpp png_test.cpp
              raw_test.cpp series_test.cpp tiff_test.cpp y4m_test.cpp)
add_dependencies(formats_test jinc_tool)
target_link_libraries(formats_test PRIVATE jinc_io jinc_test_scratch JPEG::JPEG ZLIB::ZLIB)
