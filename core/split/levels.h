/* AcceleratedSplit's thresholds τ_k = (1 - ε/2)^k τ_0 for k = 1 … count, each with a bucket of the
 * elements that cannot pass an earlier one. Buckets take the place of scanning all elements. */
#pragma once

#include "run/run.h"

typedef struct smx_levels {
    size_t n, count;
    double top;             /* τ_0 */
    double *decay;          /* (1 - ε/2)^k */
    double per_bit;         /* levels in a factor of two */
    double top_bits;        /* roughly log2 τ_0 */
    uint32_t *heads, *next; /* linked lists of an element plus one, ending with 0 */
    smx_element *drained;
    uint64_t *sort_scratch;
} smx_levels;

smx_levels *smx_levels_open(smx_run *run, double epsilon, size_t rank);

/* Sets τ_0, which must be positive, and empties the buckets. */
void smx_levels_start(smx_levels *self, double top);

static inline double smx_levels_threshold(const smx_levels *self, size_t level) {
    return self->top * self->decay[level];
}

/* The first level whose threshold the bound reaches, or count + 1. */
size_t smx_levels_find(const smx_levels *self, double bound);

/* Files the element under that level, if there is one. */
void smx_levels_file(smx_levels *self, smx_element element, double bound);

/* Empties a bucket into a list by rising element, which is valid until the next call. */
smx_set smx_levels_drain(smx_levels *self, size_t level);
