# The row ops of src/pixels, beside each back end that has vector code for them. Without traps the
# compiler may compute both sides of a choice, which lets it vectorise; no result changes.
function(jinc_add_pixel_backend name)
  jinc_add_backend(${name}_pixels ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${name}.cpp
                   -fno-trapping-math ${ARGN})
endfunction()

jinc_add_pixel_backend(scalar)
if(TARGET jinc_backend_avx2)
  jinc_add_pixel_backend(avx2 -mavx2)
  jinc_add_pixel_backend(avx512 -mavx512f -mavx512bw)
elseif(TARGET jinc_backend_neon)
  jinc_add_pixel_backend(neon $<$<NOT:$<BOOL:${JINC_TARGET_NEON}>>:-mfpu=neon>)
endif()
