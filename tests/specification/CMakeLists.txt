jinc_add_test(specification specification_test.cpp)
target_include_directories(specification_test PRIVATE ${PROJECT_SOURCE_DIR}/src)
