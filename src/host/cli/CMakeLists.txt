find_package(Threads REQUIRED)
find_package(CLI11 2.1 CONFIG QUIET)
if(NOT CLI11_FOUND AND CMAKE_CROSSCOMPILING)
  # It is only headers, so the build machine's copy will do.
  jinc_find_header_package(CLI App.hpp)
  if(TARGET jinc_CLI)
    add_library(CLI11::CLI11 ALIAS jinc_CLI)
  endif()
endif()
if(NOT TARGET CLI11::CLI11)
  message(FATAL_ERROR "The program needs CLI11 (Debian: libcli11-dev); "
                      "-DJINC_BUILD_TOOL=OFF builds the library alone")
endif()

# The commands.
add_library(jinc_cli STATIC
  backends_command.cpp
  background.cpp
  filter_command.cpp
  filter_job.cpp
  filter_stills.cpp
  filter_video.cpp
  image_sink.cpp
  kernel_command.cpp
  plan_report.cpp
  planning.cpp
  progress.cpp
  response_command.cpp
  video_output.cpp
)
target_link_libraries(jinc_cli PUBLIC jinc_choice jinc_io PRIVATE jinc_plot Threads::Threads)
jinc_target_options(jinc_cli)

add_executable(jinc_tool arguments.cpp main.cpp)
add_executable(jinc::program ALIAS jinc_tool)
set_target_properties(jinc_tool PROPERTIES OUTPUT_NAME jinc
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(jinc_tool PRIVATE JINC_VERSION_TEXT="${PROJECT_VERSION}")
# The parser runs once, and CLI11 is slow to optimise.
target_compile_options(jinc_tool PRIVATE -O1)
target_link_libraries(jinc_tool PRIVATE jinc_cli CLI11::CLI11)
jinc_target_options(jinc_tool)
