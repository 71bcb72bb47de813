/* submax micro */
#include "bench/base/failure.h"
#include "bench/commands/commands.h"
#include "bench/micro/kernels.h"

#include <stdio.h>

/* Google Benchmark parses the flags, but its own help does not say what they do. */
static const char help[] =
    "Usage:\n"
    "  submax micro [OPTION…]\n\n"
    "Time the library's kernels on fixed, generated inputs: gains, independence queries, the\n"
    "extension, similarities, and whole solves. Takes all of Google Benchmark's flags.\n\n"
    "Options:\n"
    "  -h, --help                           Show this help\n"
    "  --benchmark_list_tests               Name the kernels, and time none\n"
    "  --benchmark_filter=REGEX             Only the kernels that match\n"
    "  --benchmark_min_time=SECONDS         The least time to spend on each\n"
    "  --benchmark_repetitions=N            Repeat each, and add mean, median and deviation\n"
    "  --benchmark_format=console|json|csv  How to print\n"
    "  --benchmark_out=FILE                 Also write the results there, as JSON\n\n"
    "Examples:\n"
    "  submax micro --benchmark_filter=extension --benchmark_repetitions=5\n";

int command_micro(int argc, char **argv, GError **error) {
    for (int i = 1; i < argc; i++)
        if (g_str_equal(argv[i], "--help") || g_str_equal(argv[i], "-h"))
            return fputs(help, stdout) == EOF;

    size_t count = 0;
    while (kernels[count].name)
        count++;
    g_autofree fixture *fixtures = g_new(fixture, count);
    g_autofree shim_benchmark *benchmarks = g_new(shim_benchmark, count);
    for (size_t i = 0; i < count; i++)
        benchmarks[i] = kernel_benchmark(&kernels[i], &fixtures[i]);

    int matched = shim_main(argc, argv, benchmarks, count);
    if (matched == SHIM_FAILED)
        return 1;
    if (matched > 0)
        return 0;
    refuse(error, matched == 0 ? "see 'submax micro --benchmark_list_tests' for the kernels"
                               : "see 'submax micro --help' for the flags");
    return EXIT_BAD_INPUT;
}
