/* A sum of non-negative terms that come and go. A root or a power magnifies whatever a removal
 * leaves behind, so the sum carries its rounding error along, and is exactly zero when empty. */
#pragma once

#include <stddef.h>

typedef struct smx_tally {
    double sum, error;
    size_t terms;
} smx_tally;

/* Adds a positive term, or takes one back if given its negative. Zero changes nothing. */
static inline void smx_tally_add(smx_tally *tally, double term) {
    tally->terms = tally->terms + (term > 0) - (term < 0);
    double sum = tally->sum + term, absorbed = sum - tally->sum;
    tally->error += (tally->sum - (sum - absorbed)) + (term - absorbed);
    tally->sum = sum;
    if (tally->terms == 0)
        *tally = (smx_tally){0};
}

static inline double smx_tally_total(const smx_tally *tally) {
    double total = tally->sum + tally->error;
    return total > 0 ? total : 0;
}
