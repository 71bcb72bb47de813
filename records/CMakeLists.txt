submax_sources(sources)
add_library(submax_records STATIC ${sources})
target_link_libraries(submax_records PUBLIC PkgConfig::GLIB PkgConfig::JANSSON m)

if(SUBMAX_TESTS)
  submax_add_tests(records submax_records)
endif()
