/* Made-up outputs of dmcg, which are more varied than real ones, and a run to round them in. */
#pragma once

#include "support/problems.h"

#include "rounding/rounding.h"

enum { MOST_STEPS = 40, HISTORY_PARTS = 2, MOST_ELEMENTS = 128 };

typedef struct made_history {
    smx_history history;
    smx_vector *y; /* the caller frees it */
    size_t starts[MOST_STEPS + 1];
    uint32_t chosen[MOST_STEPS * HISTORY_PARTS];
} made_history;

/* Each step is a random base, cut in two. */
void make_history(made_history *made, const smx_matroid *matroid, size_t steps, uint64_t seed);

/* Solves with `body` as the algorithm. */
smx_status run_with(const smx_objective *objective, const smx_matroid *matroid,
                    void (*body)(smx_run *run, void *data), void *data, uint64_t seed,
                    smx_result **result, smx_error *error);
