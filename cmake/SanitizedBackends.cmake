# With every check, Clang takes minutes over the unrolled code of one back end. So that is optimised
# less, and the SIMD ones keep only ASan's bounds checks and UBSan's arithmetic ones. The scalar back
# end, which runs the same row algorithms, keeps all.
foreach(backend scalar sse4 avx2 avx512 neon)
  foreach(part "" _resample _pixels)
    if(TARGET jinc_backend_${backend}${part})
      target_compile_options(jinc_backend_${backend}${part} PRIVATE -O1 -fno-vectorize)
    endif()
  endforeach()
endforeach()
foreach(backend sse4 avx2 avx512 neon)
  if(TARGET jinc_backend_${backend})
    target_compile_options(jinc_backend_${backend} PRIVATE
                           -fno-sanitize=null,alignment,object-size,pointer-overflow
                           -fno-sanitize-address-use-after-scope
                           -fsanitize-address-outline-instrumentation)
  endif()
endforeach()
