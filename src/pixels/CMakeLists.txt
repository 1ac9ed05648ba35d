target_sources(jinc PRIVATE format_names.cpp pixel_format.cpp row_routines.cpp)
