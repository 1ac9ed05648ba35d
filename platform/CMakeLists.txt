add_subdirectory(simd)

option(JINC_BUILD_GSTREAMER "Build the GStreamer element, if GStreamer is found" ${host_default})
if(JINC_BUILD_GSTREAMER)
  add_subdirectory(gstreamer)
endif()
