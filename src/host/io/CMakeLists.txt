add_library(jinc_io STATIC
  c_source.cpp
  cell_table.cpp
  codecs.cpp
  conversion.cpp
  exif.cpp
  file_format.cpp
  gap.cpp
  image_file.cpp
  input_file.cpp
  jpeg_header.cpp
  kernel_file.cpp
  lost_metadata.cpp
  metadata.cpp
  netpbm_header.cpp
  netpbm_reader.cpp
  netpbm_text.cpp
  netpbm_writer.cpp
  number_cell.cpp
  output_file.cpp
  photo_trailer.cpp
  pipeline_file.cpp
  raw_reader.cpp
  raw_writer.cpp
  series.cpp
  table_file.cpp
  temporary_file.cpp
  text_encoding.cpp
  transfer_curve.cpp
  video.cpp
  xmp.cpp
  y4m_reader.cpp
  y4m_writer.cpp
)
target_include_directories(jinc_io PUBLIC ${PROJECT_SOURCE_DIR}/src/host PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(jinc_io PUBLIC _FILE_OFFSET_BITS=64)
target_link_libraries(jinc_io PUBLIC jinc::jinc)
jinc_target_options(jinc_io)

set_source_files_properties(codecs.cpp PROPERTIES COMPILE_DEFINITIONS
  "JINC_HAS_PNG=${JINC_HAS_PNG};JINC_HAS_JPEG=${JINC_HAS_JPEG};JINC_HAS_TIFF=${JINC_HAS_TIFF}")
if(JINC_HAS_PNG)
  target_sources(jinc_io PRIVATE band_compressor.cpp png_filter.cpp png_metadata.cpp png_reader.cpp
                 png_writer.cpp)
  target_link_libraries(jinc_io PRIVATE PNG::PNG ZLIB::ZLIB)
endif()
if(JINC_HAS_JPEG)
  target_sources(jinc_io PRIVATE jpeg_reader.cpp jpeg_source.cpp jpeg_writer.cpp)
  target_link_libraries(jinc_io PRIVATE JPEG::JPEG)
endif()
if(JINC_HAS_TIFF)
  target_sources(jinc_io PRIVATE tiff_file.cpp tiff_page.cpp tiff_reader.cpp tiff_rows.cpp
                 tiff_samples.cpp tiff_writer.cpp)
  target_link_libraries(jinc_io PRIVATE TIFF::TIFF)
endif()
