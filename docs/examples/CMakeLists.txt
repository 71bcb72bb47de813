# Also a project of its own, to copy: it then finds an installed libsubmax.
cmake_minimum_required(VERSION 3.21)
if(NOT TARGET submax::submax)
  project(submax_examples LANGUAGES C)
  find_package(submax REQUIRED)
endif()

foreach(example callbacks balanced_summary)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE submax::submax m)
endforeach()

if(SUBMAX_TESTS)
  submax_add_script_tests(examples tests)
endif()
