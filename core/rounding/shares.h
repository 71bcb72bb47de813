/* Marginals as whole numbers of shares, so that membership of the matroid polytope is exact and
 * no step needs a tolerance. */
#pragma once

#include "matroids/matroid.h"
#include "rounding/rounding.h"

typedef struct smx_shares {
    smx_run *run;
    const smx_history *history;
    smx_point *point;
    int64_t whole; /* the shares in a marginal of 1 */
    int64_t *held; /* by each element; never more than the history's steps give it */
    smx_set support;
    bool *relaxed;
    size_t relaxed_count;
    bool coarse; /* a share is a whole step, so rounding a marginal to shares matters */
} smx_shares;

/* Writes the union of a step's sets into `buffer`, which has room for all n elements. */
smx_set smx_history_step(const smx_history *history, size_t step, smx_element *buffer);

/* Gives each element all the shares of the steps that chose it. A share is a step if `coarse`,
 * and otherwise about 2^-53. False on a failed run. */
bool smx_shares_open(smx_shares *shares, smx_run *run, const smx_history *history, smx_point *point,
                     bool coarse);

/* Lowers the shares to the point's marginals, rounded up. As no share rises, no floating-point
 * error can carry them out of the polytope. */
void smx_shares_trim(smx_shares *shares);

static inline bool smx_shares_settled(const smx_shares *shares, smx_element element) {
    int64_t held = shares->held[element];
    return shares->relaxed[element] && (held == 0 || held == shares->whole);
}

/* The paper's Relax; it also reports progress. */
void smx_shares_relax(smx_shares *shares, smx_element element);

/* The calls below are for relaxed elements, and ignore SMX_NONE. */
void smx_shares_set(smx_shares *shares, smx_element element, int64_t held);

/* Whether F rises with the element's marginal. One extension query. */
bool smx_shares_wanted(smx_shares *shares, smx_element element);

/* A segment along e_u - e_v has one end where u holds `most_u`, and one where v holds `most_v`.
 * Returns whether F is larger at the first; a tie goes to v. Leaves `held` alone, but the point
 * stays at (most_u, most_v) until both elements are set. One extension query for each. */
bool smx_shares_prefer_first(smx_shares *shares, smx_element u, int64_t most_u, smx_element v,
                             int64_t most_v);

/* Submits the elements whose marginal is 1. */
void smx_shares_submit(smx_shares *shares);

/* Submits a rounded set after one query that checks it. */
void smx_submit_rounded(smx_run *run, smx_set set);

/* Fails the run, where answers have contradicted the exchange axiom. */
void smx_fail_not_matroid(smx_run *run);
