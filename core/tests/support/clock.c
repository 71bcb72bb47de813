#include "support/clock.h"

#include <stdbool.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static const int64_t SECOND = 1000000000;
static bool stopped;
static int64_t nanoseconds;

void clock_advance(double seconds) {
    stopped = true;
    nanoseconds += (int64_t)(seconds * (double)SECOND);
}

int clock_gettime(clockid_t clock, struct timespec *now) { // NOLINT(readability-inconsistent-*)
    if (!stopped || (clock != CLOCK_MONOTONIC && clock != CLOCK_REALTIME))
        return (int)syscall(SYS_clock_gettime, clock, now);
    *now = (struct timespec){nanoseconds / SECOND, nanoseconds % SECOND};
    return 0;
}
