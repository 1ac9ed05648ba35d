find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)

add_library(jinc_io STATIC
  cell_table.cpp
  conversion.cpp
  exif.cpp
  file_format.cpp
  image_file.cpp
  input_file.cpp
  jpeg_reader.cpp
  jpeg_writer.cpp
  kernel_file.cpp
  netpbm_header.cpp
  netpbm_reader.cpp
  netpbm_text.cpp
  netpbm_writer.cpp
  number_cell.cpp
  output_file.cpp
  png_reader.cpp
  png_writer.cpp
  raw_reader.cpp
  raw_writer.cpp
  table_file.cpp
  temporary_file.cpp
  text_encoding.cpp
  y4m_reader.cpp
  y4m_writer.cpp
)
target_include_directories(jinc_io PUBLIC ${PROJECT_SOURCE_DIR}/src/host)
target_compile_definitions(jinc_io PUBLIC _FILE_OFFSET_BITS=64)
target_link_libraries(jinc_io PUBLIC jinc::jinc PRIVATE PNG::PNG JPEG::JPEG)
jinc_target_options(jinc_io)
