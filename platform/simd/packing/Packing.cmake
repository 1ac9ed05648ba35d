# Vector code for camera formats, beside each back end that can use it.
if(TARGET jinc_backend_avx2)
  jinc_add_backend(avx2_packing ${CMAKE_CURRENT_LIST_DIR}/avx2.cpp -mavx2)
  jinc_add_backend(avx512_packing ${CMAKE_CURRENT_LIST_DIR}/avx512.cpp -mavx512f -mavx512bw)
elseif(TARGET jinc_backend_neon)
  jinc_add_backend(neon_packing ${CMAKE_CURRENT_LIST_DIR}/neon.cpp
                   $<$<NOT:$<BOOL:${JINC_TARGET_NEON}>>:-mfpu=neon>)
endif()
