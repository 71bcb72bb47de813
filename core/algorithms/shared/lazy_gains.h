/* Upper bounds on the gains over a selection. While it only grows, a gain seen earlier bounds the
 * gain now, so an algorithm asks again only where the bound leaves its choice open. */
#pragma once

#include "algorithms/shared/selection.h"
#include "base/heap.h"

typedef struct smx_lazy_gains {
    smx_selection selection;
    double *bound;   /* INFINITY before the first query; -INFINITY rules an element out */
    uint64_t *asked; /* twice the selection's version at the last query, plus 1 for a true gain */
    smx_element *batch;
    double *answers;
    smx_heap heap;
} smx_lazy_gains;

/* Over an empty selection. False on a failed run. */
bool smx_lazy_open(smx_lazy_gains *lazy, smx_run *run);

/* Several of them, which start with the singleton gains; these are asked for once. */
bool smx_lazy_open_sides(smx_lazy_gains *sides, size_t count, smx_run *run);
void smx_lazy_submit_best(const smx_lazy_gains *sides, size_t count);

/* Whether the bound is the gain itself. */
static inline bool smx_lazy_is_fresh(const smx_lazy_gains *lazy, smx_element element) {
    return lazy->asked[element] == 2 * lazy->selection.version + 1;
}

/* Of the outsiders with a stale bound of at least `floor`, rules out those that the selection
 * cannot take, and tightens the bounds of the rest in one batch. Where the objective has cheap
 * estimates, the first call gives those, and the second the gains. */
void smx_lazy_refresh(smx_lazy_gains *lazy, smx_set outsiders, double floor);

/* Adds the outsider to the selection, and rules it out. */
void smx_lazy_take(smx_lazy_gains *lazy, smx_element outsider);

/* Goes through the candidates of positive gain, largest first, and lists the first `limit` that
 * fit into `room`, which takes them; all fit if it is NULL. Returns their number. One that does
 * not fit `room` as it was given is ruled out. */
size_t smx_lazy_heaviest(smx_lazy_gains *lazy, smx_set candidates, smx_matroid_cursor *room,
                         size_t limit, smx_element *heaviest);
