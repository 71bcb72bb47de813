/* CBC in a child process. It does not look at the clock during its first relaxation, it cannot be
 * cancelled, it prints, and it aborts when memory runs out; none of that reaches the caller. */
#pragma once

#include <submax/algorithm.h>

typedef struct exact_answer {
    smx_set solution; /* owned by the run; NULL elements if CBC found none */
    double bound;     /* on the optimum; INFINITY if CBC has none */
    bool proven;
} exact_answer;

/* Seconds on a monotonic clock. */
double exact_clock(void);

/* Looks for the optimum, which is known to reach `known` > 0, until the clock shows `deadline`. */
exact_answer exact_solver_run(smx_run *run, double known, double deadline);
