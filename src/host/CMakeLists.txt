include(OptionalParts.cmake)

add_subdirectory(io)
add_subdirectory(analysis)
add_subdirectory(plot)
add_subdirectory(cli)
