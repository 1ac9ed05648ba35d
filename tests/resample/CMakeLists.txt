jinc_add_test(resample_component accuracy_test.cpp bound_test.cpp stream_test.cpp table_test.cpp)
jinc_add_test(resample_golden golden_test.cpp)
jinc_add_test(resample_frames fit_test.cpp pitfalls_test.cpp)
target_link_libraries(resample_frames_test PRIVATE jinc_pipeline_model)

add_executable(c_resize_test c_resize_test.c)
target_link_libraries(c_resize_test PRIVATE jinc::jinc)
set_target_properties(c_resize_test PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
jinc_target_options(c_resize_test)
add_test(NAME c_resize COMMAND c_resize_test)

foreach(backend sse4 avx2 avx512 neon)
  if(TARGET jinc_backend_${backend}_resample)
    add_test(NAME resample_${backend}_code_is_private
             COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DENTRY_POINTS=Code<
                     -DOBJECT=$<TARGET_OBJECTS:jinc_backend_${backend}_resample>
                     -P ${PROJECT_SOURCE_DIR}/tests/core/check_private_code.cmake)
  endif()
endforeach()
