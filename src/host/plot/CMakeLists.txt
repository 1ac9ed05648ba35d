add_library(jinc_plot STATIC)
if(JINC_HAS_DRAWING)
  target_sources(jinc_plot PRIVATE
    axes.cpp
    canvas.cpp
    color_scale.cpp
    kernel_panels.cpp
    response_panels.cpp
    sheet.cpp
  )
  target_link_libraries(jinc_plot PRIVATE PkgConfig::JINC_CAIRO)
else()
  target_sources(jinc_plot PRIVATE no_drawing.cpp)
endif()
target_link_libraries(jinc_plot PUBLIC jinc_analysis PRIVATE jinc_io)
set_target_properties(jinc_plot PROPERTIES JINC_DRAWS ${JINC_HAS_DRAWING})
jinc_target_options(jinc_plot)
