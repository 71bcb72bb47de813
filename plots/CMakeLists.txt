# The page's style and script become arrays of bytes, so that the program needs no other file.
foreach(language css js)
  set(asset ${CMAKE_CURRENT_SOURCE_DIR}/page/report.${language})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset})
  file(READ ${asset} bytes HEX)
  # A browser hashes the script after reading CRLF as LF.
  string(REGEX REPLACE "(..)" "0x\\1," bytes ${bytes})
  string(REPLACE "0x0d," "" bytes ${bytes})
  string(APPEND assets "const unsigned char report_${language}[] = {${bytes}0};\n")
endforeach()
file(CONFIGURE OUTPUT assets.c CONTENT "${assets}" @ONLY)

submax_sources(sources)
add_library(submax_plots STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/assets.c)
target_link_libraries(submax_plots PUBLIC submax_records)

if(SUBMAX_TESTS)
  file(GLOB support CONFIGURE_DEPENDS tests/support/*.c)
  add_library(plots_test_support STATIC ${support})
  target_link_libraries(plots_test_support PUBLIC submax_plots PkgConfig::CMOCKA)
  submax_add_tests(plots plots_test_support)
  submax_add_script_tests(plots tests)
endif()
