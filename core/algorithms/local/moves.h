/* Add, drop and swap moves under any matroid. */
#pragma once

#include "algorithms/shared/selection.h"
#include "base/heap.h"

/* A smaller share of the value is not told from rounding error. */
#define SMX_LEAST_IMPROVEMENT 1e-12

/* Moves until no addition gains anything, and no drop or swap more than `share` of the value.
 * Elements enter from `allowed`, which must include the selection, or from all if it is NULL. */
void smx_local_optimum(smx_selection *selection, const smx_set *allowed, double share);

/* Drops members until no drop gains more than `threshold`, and tells whether any went. If none
 * did, `members` lists them with their losses, in rising order. */
bool smx_drop_harmful(smx_selection *selection, double threshold, smx_heap_entry *members);
