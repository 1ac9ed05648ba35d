find_package(Threads REQUIRED)

jinc_add_test(core_design design_test.cpp plan_test.cpp)
jinc_add_test(core_filter accuracy_test.cpp anti_ringing_test.cpp frame_test.cpp stream_test.cpp)
target_link_libraries(core_filter_test PRIVATE Threads::Threads)
jinc_add_test(core_spectral spectral_test.cpp tolerance_test.cpp)
jinc_add_test(core_property property_test.cpp)
jinc_add_test(core_golden golden_test.cpp)
target_compile_definitions(core_golden_test PRIVATE
                           JINC_ALL_BUILT=$<AND:$<BOOL:${JINC_SIMD}>,$<NOT:$<BOOL:${JINC_BACKENDS}>>>)

# As it stands the file compiles.
add_library(core_good_design OBJECT bad_design.cpp)
target_link_libraries(core_good_design PRIVATE jinc::jinc)
function(jinc_expect_compile_error name definition message)
  add_test(NAME core_rejects_${name}
           COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -I${PROJECT_SOURCE_DIR}/include
                   -D${definition} ${CMAKE_CURRENT_SOURCE_DIR}/bad_design.cpp)
  set_tests_properties(core_rejects_${name} PROPERTIES PASS_REGULAR_EXPRESSION ${message})
endfunction()
jinc_expect_compile_error(even_size SIZE=10 "the kernel size must be odd")
jinc_expect_compile_error(high_cutoff CUTOFF=3.2 cutoff_out_of_range)
jinc_expect_compile_error(nan_cutoff CUTOFF=not_a_number cutoff_out_of_range)
jinc_expect_compile_error(zero_sum CUTOFF=1e-80 sum_too_near_zero)

foreach(backend sse4 avx2 avx512 neon)
  if(TARGET jinc_backend_${backend})
    add_test(NAME core_${backend}_code_is_private
             COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DOBJECT=$<TARGET_OBJECTS:jinc_backend_${backend}>
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/check_private_code.cmake)
  endif()
endforeach()
