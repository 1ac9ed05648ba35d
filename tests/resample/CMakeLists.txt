jinc_add_test(resample_component accuracy_test.cpp bound_test.cpp stream_test.cpp table_test.cpp)
jinc_add_test(resample_golden golden_test.cpp)

foreach(backend avx2 avx512 neon)
  if(TARGET jinc_backend_${backend}_resample)
    add_test(NAME resample_${backend}_code_is_private
             COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DENTRY_POINTS=Code<
                     -DOBJECT=$<TARGET_OBJECTS:jinc_backend_${backend}_resample>
                     -P ${PROJECT_SOURCE_DIR}/tests/core/check_private_code.cmake)
  endif()
endforeach()
