pkg_check_modules(TRANSFER REQUIRED IMPORTED_TARGET libarchive libcurl zlib)

submax_sources(sources fuzz/)
add_library(submax_datasets STATIC ${sources})
target_link_libraries(submax_datasets PUBLIC submax_static PkgConfig::GLIB PkgConfig::JANSSON
                      PRIVATE PkgConfig::TRANSFER m)

option(SUBMAX_FUZZ "Build the libFuzzer program; datasets/fuzz/run sets this up" OFF)
if(SUBMAX_TESTS OR SUBMAX_FUZZ)
  add_library(datasets_fuzz_targets STATIC fuzz/targets.c)
  target_link_libraries(datasets_fuzz_targets PUBLIC submax_datasets m)
endif()
if(SUBMAX_FUZZ)
  add_executable(fuzzer fuzz/fuzzer.c)
  target_link_libraries(fuzzer PRIVATE datasets_fuzz_targets -fsanitize=fuzzer)
endif()

if(SUBMAX_TESTS)
  add_library(datasets_test_support STATIC tests/support.c tests/packing.c)
  target_link_libraries(datasets_test_support PUBLIC datasets_fuzz_targets PkgConfig::CMOCKA
                        PkgConfig::TRANSFER)
  submax_add_tests(datasets datasets_test_support)
  submax_add_script_tests(datasets tests)
endif()
