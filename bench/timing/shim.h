/* Google Benchmark for C. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Only `body` is timed. The other two may be NULL; they run around each batch of iterations, so
 * more than once. A false answer fails the benchmark, and `tear_down` follows any `set_up`. */
typedef struct shim_benchmark {
    const char *name;
    void *data;
    bool (*set_up)(void *data);
    bool (*body)(void *data);
    void (*tear_down)(void *data);
} shim_benchmark;

/* Wall seconds for one call of the body: of a single call, or if `min_seconds` is positive, the
 * mean over enough calls to take that long. Negative if the benchmark failed. Prints nothing. */
double shim_time(const shim_benchmark *benchmark, double min_seconds);

enum { SHIM_BAD_FLAG = -1, SHIM_FAILED = -2 };

/* Runs and prints the benchmarks under Google Benchmark's own flags, apart from --help.
 * Returns how many the filter matched, or one of the above. */
int shim_main(int argc, char **argv, const shim_benchmark *benchmarks, size_t count);

#ifdef __cplusplus
}
#endif
