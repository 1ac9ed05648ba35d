include(Backends.cmake)
include(resample/Resample.cmake)
include(pixels/Pixels.cmake)
