include(Backends.cmake)
include(packing/Packing.cmake)
