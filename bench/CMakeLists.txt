find_package(Threads REQUIRED)

add_library(jinc_workload STATIC filter/workload.cpp resize/resizing.cpp)
target_include_directories(jinc_workload PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(jinc_workload PUBLIC jinc::jinc Threads::Threads)
jinc_target_options(jinc_workload)

# Static, so that its addresses in a trace are those of its disassembly.
add_executable(jinc_run_frames EXCLUDE_FROM_ALL instructions/run_frames.cpp)
target_link_libraries(jinc_run_frames PRIVATE jinc_workload -static)
jinc_target_options(jinc_run_frames)
if(NOT CMAKE_CROSSCOMPILING)
  add_library(jinc_count_plugin MODULE instructions/count_plugin.c)
  jinc_target_options(jinc_count_plugin)
endif()

add_executable(jinc_call_bench python/call_bench.cpp)
target_link_libraries(jinc_call_bench PRIVATE jinc_workload)
jinc_target_options(jinc_call_bench)

add_subdirectory(design)
add_subdirectory(resize)

find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  message(WARNING "Google Benchmark was not found for this target, so jinc_bench is not built")
  return()
endif()

add_executable(jinc_bench filter/main.cpp filter/measurements.cpp filter/peak.cpp
               filter/report.cpp)
target_link_libraries(jinc_bench PRIVATE jinc_workload benchmark::benchmark)
jinc_target_options(jinc_bench)

# Debian's packages of single OpenCV modules have no CMake files, and Halide's need all of LLVM's.
find_path(JINC_OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4)
find_library(JINC_OPENCV_CORE opencv_core)
find_library(JINC_OPENCV_IMGPROC opencv_imgproc)
find_path(JINC_HALIDE_INCLUDE_DIR Halide.h PATH_SUFFIXES halide14)
find_library(JINC_HALIDE NAMES Halide14 Halide)

# jinc_add_peer(<name> <source> <include directory> <library>...), if all were found.
function(jinc_add_peer name source headers)
  set(found true)
  if("${headers};${ARGN}" MATCHES "-NOTFOUND")
    set(found false)
  else()
    target_sources(jinc_bench PRIVATE ${source})
    target_include_directories(jinc_bench SYSTEM PRIVATE ${headers})
    target_link_libraries(jinc_bench PRIVATE ${ARGN})
  endif()
  target_compile_definitions(jinc_bench PRIVATE JINC_BENCH_${name}=${found})
endfunction()
jinc_add_peer(OPENCV filter/opencv_peer.cpp ${JINC_OPENCV_INCLUDE_DIR} ${JINC_OPENCV_IMGPROC}
              ${JINC_OPENCV_CORE})
if(JINC_OPENCV_INCLUDE_DIR AND JINC_OPENCV_IMGPROC AND JINC_OPENCV_CORE)
  add_executable(jinc_survey survey/chart.cpp survey/main.cpp filter/opencv_peer.cpp)
  target_include_directories(jinc_survey SYSTEM PRIVATE ${JINC_OPENCV_INCLUDE_DIR})
  target_link_libraries(jinc_survey PRIVATE jinc_workload ${JINC_OPENCV_IMGPROC} ${JINC_OPENCV_CORE})
  jinc_target_options(jinc_survey)
endif()
jinc_add_peer(HALIDE filter/halide_peer.cpp ${JINC_HALIDE_INCLUDE_DIR} ${JINC_HALIDE})

add_subdirectory(camera)
