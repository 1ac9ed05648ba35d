target_sources(jinc PRIVATE candidate.cpp design_for.cpp deviation.cpp tuner.cpp)
