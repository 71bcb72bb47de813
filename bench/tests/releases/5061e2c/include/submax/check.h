/* Spot checks of a user's callbacks. A pass is evidence, not proof. */
#ifndef SUBMAX_CHECK_H
#define SUBMAX_CHECK_H

#include <submax/matroid.h>
#include <submax/objective.h>

/* Samples sets, and returns SMX_COUNTEREXAMPLE, with the sets in the message, if f is negative or
 * not submodular, falls though declared monotone, or disagrees with its cursor. */
SMX_API smx_status smx_check_objective(const smx_objective *objective, size_t samples,
                                       uint64_t seed, smx_error *error);

/* Likewise for the matroid axioms: the empty set, subsets and exchange; and for the cursor. */
SMX_API smx_status smx_check_matroid(const smx_matroid *matroid, size_t samples, uint64_t seed,
                                     smx_error *error);

#endif
