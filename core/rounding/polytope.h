/* The paper's Hit-Constraint. A polytope holds a certificate that the shares lie in the matroid
 * polytope, and repairs it by augmenting paths as they move. */
#pragma once

#include "rounding/shares.h"

typedef struct smx_polytope smx_polytope;

/* Released with the run. It keeps its own count, so the caller updates the shares. */
struct smx_polytope {
    /* Moves shares to u from v, or from nowhere if v is SMX_NONE, and returns how many: `most`, or
     * the least rank(A) - x(A) over the sets A with u and without v. In that case `tight` is such
     * a set; it may reach outside the minor, and is valid until the next call. `minor` is the
     * ground set of a minor that holds u and v, and `most` keeps both within [0, 1]. */
    int64_t (*hit)(smx_polytope *polytope, smx_set minor, smx_element u, smx_element v,
                   int64_t most);
    void (*lower)(smx_polytope *polytope, smx_element element, int64_t amount);
    smx_set tight;
};

/* For a matroid with `slots`: a flow, and no queries. NULL on a failed run. */
smx_polytope *smx_flow_open(const smx_shares *shares);

/* For any matroid, with coarse shares: one independent set for each step. NULL on a failed run. */
smx_polytope *smx_combination_open(const smx_shares *shares);
