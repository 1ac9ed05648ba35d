include_guard(GLOBAL)

# Sets `result` to a jinc program that runs on the build machine, and `needs` to what makes it.
function(_jinc_host_program result needs)
  if(NOT JINC_PROGRAM AND TARGET jinc::program AND NOT CMAKE_CROSSCOMPILING)
    set(${result} $<TARGET_FILE:jinc::program> PARENT_SCOPE)
    set(${needs} jinc::program PARENT_SCOPE)
    return()
  endif()

  find_program(JINC_PROGRAM jinc DOC "A jinc program that runs on the build machine")
  if(JINC_PROGRAM)
    set(${result} ${JINC_PROGRAM} PARENT_SCOPE)
    set(${needs} ${JINC_PROGRAM} PARENT_SCOPE)
    return()
  endif()

  set(source ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/..)
  if(NOT EXISTS ${source}/src/host/cli)
    message(FATAL_ERROR "jinc_add_table needs a jinc program that runs on this machine. "
                        "Install one on the PATH, or name it with -DJINC_PROGRAM=<file>.")
  endif()
  set(build ${CMAKE_BINARY_DIR}/jinc-host)
  if(NOT TARGET jinc_host_program)
    message(STATUS "jinc: no jinc program found, so one will be built for generating tables")
    include(ExternalProject)
    # An SDK's environment describes the target, so the host's build must not see it.
    set(host_cmake ${CMAKE_COMMAND} -E env)
    if(CMAKE_CROSSCOMPILING)
      foreach(variable CC CXX CFLAGS CXXFLAGS LDFLAGS CMAKE_TOOLCHAIN_FILE PKG_CONFIG_LIBDIR
                       PKG_CONFIG_PATH PKG_CONFIG_SYSROOT_DIR)
        list(APPEND host_cmake --unset=${variable})
      endforeach()
    endif()
    list(APPEND host_cmake ${CMAKE_COMMAND})
    ExternalProject_Add(jinc_host_program SOURCE_DIR ${source} PREFIX ${build}
      CONFIGURE_COMMAND ${host_cmake} -S <SOURCE_DIR> -B <BINARY_DIR> -G ${CMAKE_GENERATOR}
                        -DJINC_SIMD=OFF -DJINC_BUILD_GSTREAMER=OFF -DJINC_WITH_DRAWING=OFF
                        -DJINC_WITH_PNG=OFF -DJINC_WITH_JPEG=OFF -DJINC_WITH_TIFF=OFF
                        -DCMAKE_INSTALL_PREFIX=${build}
      BUILD_COMMAND ${host_cmake} --build <BINARY_DIR> --config Release
      INSTALL_COMMAND ${host_cmake} --install <BINARY_DIR> --config Release
      EXCLUDE_FROM_ALL ON)
  endif()
  set(${result} ${build}/bin/jinc PARENT_SCOPE)
  set(${needs} jinc_host_program PARENT_SCOPE)
endfunction()

# jinc_add_table(<target> <name>.h|<name>.hpp <option of `jinc kernel`>...)
#
# Generates the header at build time, where <target>'s sources can include it. Call it in the
# directory that defines the target. A file given to --kernel is relative to that directory.
function(jinc_add_table target header)
  if(NOT header MATCHES "\\.(h|hpp)$")
    message(FATAL_ERROR "jinc_add_table: '${header}' must end in .h or .hpp")
  endif()
  _jinc_host_program(program needs)

  set(options ${ARGN})
  if(options MATCHES "(^|;)--kernel[;=]([^;]+)")
    set(given ${CMAKE_MATCH_0})
    get_filename_component(kernel ${CMAKE_MATCH_2} ABSOLUTE)
    string(REPLACE "${given}" ";--kernel;${kernel}" options "${options}")
    list(APPEND needs ${kernel})
  endif()

  set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_tables)
  get_filename_component(parent ${folder}/${header} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  add_custom_command(OUTPUT ${folder}/${header} COMMAND ${program} kernel ${options} -o ${header}
                     DEPENDS ${needs} WORKING_DIRECTORY ${folder} VERBATIM)
  target_sources(${target} PRIVATE ${folder}/${header})
  target_include_directories(${target} PRIVATE ${folder})
endfunction()
