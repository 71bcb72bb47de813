#include "algorithms/greedy/greedy.h"
#include "algorithms/shared/selection.h"

#include <math.h>

/* The best number of rounds for one matroid. */
#define ROUNDS 2

/* Deterministic double greedy: a subset worth a third of the best subset of `set`. */
static void offer_subset(smx_run *run, smx_set set, double *record) {
    smx_cursor *kept = smx_cursor_open(run), *undropped = smx_cursor_open(run);
    if (!kept || !undropped)
        return;
    for (size_t i = 0; i < set.count; i++)
        smx_cursor_add(undropped, set.elements[i]);
    for (size_t i = 0; i < set.count; i++) {
        smx_element u = set.elements[i];
        double gain = smx_cursor_gain(kept, u);
        if (gain >= -smx_cursor_loss(undropped, u))
            smx_cursor_add(kept, u);
        else
            smx_cursor_remove(undropped, u);
    }
    smx_submit_if_better(run, smx_cursor_set(kept), record);
    smx_cursor_close(kept);
    smx_cursor_close(undropped);
}

static void solve(smx_run *run) {
    smx_element *unused = smx_run_alloc(run, smx_run_size(run), sizeof *unused);
    smx_selection selection;
    if (!smx_selection_open(&selection, run))
        return;
    double record = -INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        smx_set candidates = {unused, smx_selection_outsiders(&selection, unused)};
        smx_selection_assign(&selection, (smx_set){0});
        smx_selection_extend(&selection, &candidates);
        smx_submit_if_better(run, smx_selection_set(&selection), &record);
        offer_subset(run, smx_selection_set(&selection), &record);
    }
    smx_run_report(run, "guarantee", fmax(1.0 / 7, smx_greedy_guarantee(run)));
}

const smx_algorithm smx_algorithm_repeated_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "repeated-greedy",
    .solve = solve,
    .summary = "greedy twice on disjoint elements, each set also thinned by double greedy",
    .guarantee = "1/7; monotone f: that of greedy",
    .cost = "O(n r) queries",
    .citation = "Feldman, Harshaw and Karbasi, Greed is good, COLT 2017, arXiv:1704.01652",
};
