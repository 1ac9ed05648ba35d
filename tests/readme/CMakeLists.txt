# Builds the README's example as it stands, and runs it.
set(readme ${PROJECT_SOURCE_DIR}/README.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${readme})
file(READ ${readme} text)
string(REGEX MATCH "```cpp\n([^`]*)```" example "${text}")
file(CONFIGURE OUTPUT example.cpp CONTENT "${CMAKE_MATCH_1}" @ONLY)
add_executable(readme_example ${CMAKE_CURRENT_BINARY_DIR}/example.cpp)
target_link_libraries(readme_example PRIVATE jinc::jinc)
jinc_target_options(readme_example)

# Rows of "x" and newline are at the Nyquist limit, so 8 rows come out as their mean, which is "A".
add_test(NAME readme COMMAND sh -c "test \"$(yes x | head -c 5120 | \"$@\" | tr -cd A | wc -c)\" = 5120"
         sh ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:readme_example>)

# The firmware guide's first example in each language must compile.
set(guide ${PROJECT_SOURCE_DIR}/docs/firmware.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${guide})
file(READ ${guide} text)
add_library(firmware_guide_examples OBJECT)
foreach(language cpp c)
  string(REGEX MATCH "```${language}\n([^`]*)```" example "${text}")
  file(CONFIGURE OUTPUT guide.${language} CONTENT "${CMAKE_MATCH_1}" @ONLY)
  target_sources(firmware_guide_examples PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/guide.${language})
endforeach()
jinc_add_table(firmware_guide_examples job.h --raw yuyv --width 640 --height 480 --to 96x96
               --output-format grey --least-memory)
target_link_libraries(firmware_guide_examples PRIVATE jinc::jinc)
jinc_target_options(firmware_guide_examples)
