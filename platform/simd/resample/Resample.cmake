# The resampler's row code, beside each of the convolver's back ends and with the same flags.
foreach(backend scalar avx2 avx512 neon helium)
  if(TARGET jinc_backend_${backend})
    get_target_property(flags jinc_backend_${backend} COMPILE_OPTIONS)
    list(FILTER flags INCLUDE REGEX "^-m")
    jinc_add_backend(${backend}_resample ${CMAKE_CURRENT_LIST_DIR}/resample_${backend}.cpp ${flags})
  endif()
endforeach()
