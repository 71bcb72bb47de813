# Only tests and tools: the sources here are part of submax_bench.
submax_add_tests(tracking submax_bench)
submax_add_script_tests(tracking tests)

# The program with a slowdown planted at link time, for bench/performance/ab-trials.sh.
add_executable(submax_slowed EXCLUDE_FROM_ALL ../main.c tests/slowdown.c)
set_target_properties(submax_slowed PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(submax_slowed PRIVATE $<TARGET_PROPERTY:submax,COMPILE_DEFINITIONS>)
target_link_libraries(submax_slowed PRIVATE submax_bench)
target_link_options(submax_slowed PRIVATE LINKER:--wrap=smx_solve)
