find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(JINC_GSTREAMER QUIET IMPORTED_TARGET GLOBAL gstreamer-video-1.0>=1.16)
endif()
if(NOT TARGET PkgConfig::JINC_GSTREAMER)
  message(STATUS "GStreamer was not found, so the jinc element is not built")
  return()
endif()

find_package(Threads REQUIRED)
add_library(gstjinc MODULE element.cpp negotiation.cpp properties.cpp video_filter.cpp)
jinc_target_options(gstjinc)
target_link_libraries(gstjinc PRIVATE jinc::jinc PkgConfig::JINC_GSTREAMER Threads::Threads)
target_compile_definitions(gstjinc PRIVATE JINC_VERSION="${PROJECT_VERSION}")
# Alone in its folder, because GStreamer loads everything on its plugin path.
set_target_properties(gstjinc PROPERTIES CXX_VISIBILITY_PRESET hidden
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/gstreamer-1.0)
if(BUILD_SHARED_LIBS)
  set_target_properties(gstjinc PROPERTIES INSTALL_RPATH "$ORIGIN/..")
endif()

if(NOT JINC_INSTALL)
  return()
endif()
set(folder ${CMAKE_INSTALL_LIBDIR}/gstreamer-1.0)
install(TARGETS gstjinc LIBRARY DESTINATION ${folder})

# Debian's GStreamer scans lib/<architecture>/gstreamer-1.0. A link there lets it find the plugin
# once the tree is installed under GStreamer's own prefix, as the .deb is.
pkg_get_variable(gstreamer_prefix gstreamer-1.0 prefix)
pkg_get_variable(scanned gstreamer-1.0 pluginsdir)
cmake_path(RELATIVE_PATH scanned BASE_DIRECTORY "${gstreamer_prefix}")
if(scanned MATCHES "^lib" AND NOT scanned STREQUAL folder AND NOT IS_ABSOLUTE ${folder})
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${scanned} OUTPUT_VARIABLE back_to_folder)
  set(file ${CMAKE_SHARED_MODULE_PREFIX}gstjinc${CMAKE_SHARED_MODULE_SUFFIX})
  file(CREATE_LINK ${back_to_folder}/${file} ${CMAKE_CURRENT_BINARY_DIR}/${file} SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file} DESTINATION ${scanned})
endif()
