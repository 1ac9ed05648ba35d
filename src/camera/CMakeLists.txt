target_sources(jinc PRIVATE camera_frame.cpp camera_plan.cpp camera_stream.cpp components.cpp
               format_names.cpp packing.cpp pixel_format.cpp plane_stream.cpp registration.cpp
               row_codec.cpp)
