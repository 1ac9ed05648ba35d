find_package(Threads REQUIRED)

add_library(jinc_pipeline_model OBJECT exact_chain.cpp model_frame.cpp)
target_link_libraries(jinc_pipeline_model PRIVATE jinc_test_main)
jinc_target_options(jinc_pipeline_model)

jinc_add_test(pipeline chain_test.cpp manual_test.cpp meaning_test.cpp order_test.cpp refusal_test.cpp)
target_link_libraries(pipeline_test PRIVATE jinc_pipeline_model jinc_frame_model Threads::Threads)
jinc_check_for_races(pipeline "*thread*")

add_executable(c_pipeline_test c_pipeline_test.c)
target_link_libraries(c_pipeline_test PRIVATE jinc::jinc)
set_target_properties(c_pipeline_test PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
jinc_target_options(c_pipeline_test)
add_test(NAME c_pipeline COMMAND c_pipeline_test)

# The manual's examples, as they stand.
set(page ${PROJECT_SOURCE_DIR}/docs/pipeline.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} text)
foreach(language cpp c)
  string(REGEX MATCH "```${language}\n([^`]*)```" example "${text}")
  file(CONFIGURE OUTPUT example.${language} CONTENT "${CMAKE_MATCH_1}" @ONLY)
  target_sources(pipeline_test PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/example.${language})
endforeach()
