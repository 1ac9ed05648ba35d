jinc_add_test(pixels names_test.cpp)
# A shared library does not export the row ops.
if(NOT BUILD_SHARED_LIBS)
  target_sources(pixels_test PRIVATE row_ops_test.cpp)
  target_include_directories(pixels_test PRIVATE ${PROJECT_SOURCE_DIR}/src)
endif()

foreach(backend sse4 avx2 avx512 neon)
  if(TARGET jinc_backend_${backend}_pixels)
    add_test(NAME pixels_${backend}_code_is_private
             COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DENTRY_POINTS=row_routine
                     -DOBJECT=$<TARGET_OBJECTS:jinc_backend_${backend}_pixels>
                     -P ${PROJECT_SOURCE_DIR}/tests/core/check_private_code.cmake)
  endif()
endforeach()
