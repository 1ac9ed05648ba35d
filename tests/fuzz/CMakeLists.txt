if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "The fuzzers need Clang (Debian: clang and libclang-rt-dev)")
endif()

# Builds every fuzzer, and nothing else.
add_custom_target(fuzzers)

# jinc_add_fuzzer(<name> <source in src/>...) makes the program <name>_fuzzer and the CTest test
# fuzz_<name>, a short run from seeds/<name>. It compiles the parser itself, with coverage.
function(jinc_add_fuzzer name)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/src/)
  add_executable(${name}_fuzzer ${name}_fuzzer.cpp ${ARGN})
  target_compile_features(${name}_fuzzer PRIVATE cxx_std_20)
  target_include_directories(${name}_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/include
                             ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/host)
  set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  target_compile_options(${name}_fuzzer PRIVATE ${sanitizers} -O1 -g1 -D_GLIBCXX_ASSERTIONS)
  target_link_options(${name}_fuzzer PRIVATE ${sanitizers})
  jinc_target_options(${name}_fuzzer)
  add_dependencies(fuzzers ${name}_fuzzer)

  # New inputs go to the first folder. The allocation limit catches a parser that trusts a header.
  set(corpus ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
  file(MAKE_DIRECTORY ${corpus})
  add_test(NAME fuzz_${name}
           COMMAND ${name}_fuzzer -seed=1 -runs=30000 -malloc_limit_mb=32 -close_fd_mask=2
                   ${corpus} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name})
  set_tests_properties(fuzz_${name} PROPERTIES LABELS fuzz)
endfunction()

set(image_sources codecs exif file_format gap input_file jpeg_header metadata netpbm_header
    netpbm_reader netpbm_text netpbm_writer output_file photo_trailer series temporary_file xmp)
list(TRANSFORM image_sources REPLACE ".+" "host/io/\\0.cpp")
jinc_add_fuzzer(image ${image_sources})
target_compile_definitions(image_fuzzer PRIVATE JINC_HAS_PNG=0 JINC_HAS_JPEG=0 JINC_HAS_TIFF=0)
jinc_add_fuzzer(table)
target_link_libraries(table_fuzzer PRIVATE jinc::jinc)
jinc_add_fuzzer(y4m host/io/input_file.cpp host/io/y4m_reader.cpp pixels/pixel_format.cpp)
jinc_add_fuzzer(kernel host/io/cell_table.cpp host/io/input_file.cpp host/io/kernel_file.cpp host/io/number_cell.cpp
                host/io/text_encoding.cpp)
