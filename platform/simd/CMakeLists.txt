include(Backends.cmake)
include(packing/Packing.cmake)
include(resample/Resample.cmake)
