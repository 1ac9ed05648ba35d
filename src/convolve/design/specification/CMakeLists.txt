target_sources(jinc PRIVATE candidate.cpp cheapest_design.cpp design_for.cpp
               deviation.cpp size_search.cpp spot_check.cpp tuner.cpp)
