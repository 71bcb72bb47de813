/* From the fractional solution of dmcg to an independent set. Each routine submits its set. */
#pragma once

#include "extension/point.h"

/* The sets that dmcg chose. Step i chose the sets of y at the positions
 * chosen[starts[i] .. starts[i + 1]); they are disjoint, and their union is independent. */
typedef struct smx_history {
    const smx_vector *y;
    size_t steps; /* each had the probability 1 / steps */
    const size_t *starts;
    const uint32_t *chosen;
} smx_history;

/* Deterministic-Pipage, which relaxes lazily. */
void smx_round_pipage(smx_run *run, const smx_history *history, smx_point *point);

/* Deterministic swap rounding, which relaxes every element at once. */
void smx_round_swap(smx_run *run, const smx_history *history, smx_point *point);

/* The random decomposition, then swap rounding. Makes no value query. */
void smx_round_random_swap(smx_run *run, const smx_history *history);
