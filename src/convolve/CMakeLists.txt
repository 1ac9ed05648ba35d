target_sources(jinc PRIVATE design/compiled_design.cpp dispatch.cpp ring.cpp stream.cpp
               spectral/twiddles.cpp stream_setup.cpp)
add_subdirectory(design/specification)
