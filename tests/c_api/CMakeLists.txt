add_executable(c_api_test default_size.c filtering.c main.c misuse.c plans.c)
target_link_libraries(c_api_test PRIVATE jinc::jinc)
set_target_properties(c_api_test PROPERTIES UNITY_BUILD OFF C_STANDARD 99 C_EXTENSIONS OFF)
jinc_target_options(c_api_test)
add_test(NAME c_api COMMAND c_api_test)

jinc_add_test(c_api_structs structs_test.cpp)
target_include_directories(c_api_structs_test PRIVATE ${PROJECT_SOURCE_DIR}/src)
