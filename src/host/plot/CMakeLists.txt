find_package(PkgConfig REQUIRED)
pkg_check_modules(JINC_CAIRO REQUIRED IMPORTED_TARGET cairo fontconfig)

add_library(jinc_plot STATIC
  axes.cpp
  canvas.cpp
  color_scale.cpp
  kernel_panels.cpp
  response_panels.cpp
  sheet.cpp
)
target_link_libraries(jinc_plot PUBLIC jinc_analysis PRIVATE jinc_io PkgConfig::JINC_CAIRO)
jinc_target_options(jinc_plot)
