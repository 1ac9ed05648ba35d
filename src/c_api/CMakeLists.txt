target_sources(jinc PRIVATE constants.cpp design.cpp frame.cpp job.cpp plan.cpp planning.cpp
               specification.cpp stream.cpp camera/c_filter.cpp camera/c_format.cpp
               camera/c_plan.cpp pipeline/c_frame_format.cpp pipeline/c_pipeline_plan.cpp
               pipeline/c_pipeline_rows.cpp pipeline/c_pipeline_stream.cpp
               pipeline/c_stored_pipeline.cpp)
# A shared library has all of the row code in any case.
if(NOT BUILD_SHARED_LIBS)
  target_sources(jinc PRIVATE table_code.cpp pipeline/c_parts.cpp)
endif()
