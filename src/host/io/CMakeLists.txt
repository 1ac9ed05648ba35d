find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(ZLIB REQUIRED)

add_library(jinc_io STATIC
  band_compressor.cpp
  cell_table.cpp
  codecs.cpp
  conversion.cpp
  exif.cpp
  file_format.cpp
  gap.cpp
  image_file.cpp
  input_file.cpp
  jpeg_header.cpp
  jpeg_reader.cpp
  jpeg_source.cpp
  jpeg_writer.cpp
  kernel_file.cpp
  metadata.cpp
  netpbm_header.cpp
  netpbm_reader.cpp
  netpbm_text.cpp
  netpbm_writer.cpp
  number_cell.cpp
  output_file.cpp
  photo_trailer.cpp
  png_filter.cpp
  png_metadata.cpp
  png_reader.cpp
  png_writer.cpp
  raw_reader.cpp
  raw_writer.cpp
  series.cpp
  table_file.cpp
  temporary_file.cpp
  text_encoding.cpp
  video.cpp
  xmp.cpp
  y4m_reader.cpp
  y4m_writer.cpp
)
target_include_directories(jinc_io PUBLIC ${PROJECT_SOURCE_DIR}/src/host)
target_compile_definitions(jinc_io PUBLIC _FILE_OFFSET_BITS=64 PRIVATE JINC_HAS_PNG=1 JINC_HAS_JPEG=1)
target_link_libraries(jinc_io PUBLIC jinc::jinc PRIVATE PNG::PNG JPEG::JPEG ZLIB::ZLIB)
jinc_target_options(jinc_io)
