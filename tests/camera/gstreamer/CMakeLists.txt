find_package(PkgConfig REQUIRED)
pkg_check_modules(JINC_GSTREAMER_APP REQUIRED IMPORTED_TARGET gstreamer-app-1.0)

function(jinc_add_gstreamer_test name source)
  jinc_add_test(${name} ${source})
  target_link_libraries(${name}_test PRIVATE jinc_frame_model PkgConfig::JINC_GSTREAMER
                        PkgConfig::JINC_GSTREAMER_APP)
  add_dependencies(${name}_test gstjinc)
  # A registry of its own leaves the user's alone. A sanitized plugin loads only in the test's
  # own process, so no other may scan it.
  set(environment GST_PLUGIN_PATH=$<TARGET_FILE_DIR:gstjinc> GST_REGISTRY_FORK=no
                  GST_REGISTRY=${CMAKE_CURRENT_BINARY_DIR}/${name}.registry
                  LSAN_OPTIONS=fast_unwind_on_malloc=0:malloc_context_size=6:suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endfunction()

jinc_add_gstreamer_test(gstreamer_playing playing_test.cpp)
jinc_add_gstreamer_test(gstreamer_scaling scaling_test.cpp)

find_program(JINC_GST_LAUNCH gst-launch-1.0)
string(TOUPPER "CMAKE_CXX_FLAGS_${CMAKE_BUILD_TYPE}" build_type_flags)
if("${CMAKE_CXX_FLAGS} ${${build_type_flags}}" MATCHES "-fsanitize")
  message(STATUS "gst-launch-1.0 cannot load a sanitized plugin, so it is not tested here")
elseif(NOT JINC_GST_LAUNCH OR NOT TARGET jinc_tool)
  message(STATUS "Without gst-launch-1.0 and the jinc program, the two are not compared")
else()
  jinc_add_gstreamer_test(gstreamer_launch launch_test.cpp)
  add_dependencies(gstreamer_launch_test jinc_tool)
  target_compile_definitions(gstreamer_launch_test PRIVATE GST_LAUNCH="${JINC_GST_LAUNCH}"
                             JINC_PROGRAM="$<TARGET_FILE:jinc_tool>")
endif()
