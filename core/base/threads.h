#pragma once

#include <omp.h>

static inline int smx_threads_or_default(int threads) {
    return threads > 0 ? threads : omp_get_max_threads();
}

/* Starting a team costs microseconds, so small work stays on one thread. Sizes in between would
 * make the runtime end and restart its spare threads. */
static inline int smx_threads_for(int threads, double nanoseconds) {
    return nanoseconds >= 10000 + 500.0 * threads ? threads : 1;
}
