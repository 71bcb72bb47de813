/* Each step takes a uniform element of the heaviest completion to a base, which dummies of gain 0
 * pad. Drawing the position first leaves only the completion's start to be found. */
#include "algorithms/shared/lazy_gains.h"

static void solve(smx_run *run) {
    size_t n = smx_run_size(run), rank = smx_run_rank(run);
    smx_element *elements = smx_run_alloc(run, n, sizeof *elements);
    smx_element *completion = smx_run_alloc(run, rank, sizeof *completion);
    smx_matroid_cursor *room = smx_matroid_cursor_open(run);
    smx_lazy_gains lazy;
    if (!smx_lazy_open(&lazy, run))
        return;
    smx_set all = {elements, smx_selection_outsiders(&lazy.selection, elements)};
    for (size_t step = 0; step < rank && smx_run_progress(run, (double)step / (double)rank);
         step++) {
        size_t position = smx_run_random_below(run, rank - step);
        smx_matroid_cursor_assign(room, smx_selection_set(&lazy.selection));
        size_t found = smx_lazy_heaviest(&lazy, all, room, position + 1, completion);
        if (found == 0)
            break;
        if (position < found)
            smx_lazy_take(&lazy, completion[position]);
    }
    smx_run_submit(run, smx_selection_set(&lazy.selection));
    smx_run_report(run, "guarantee",
                   smx_objective_is_monotone(smx_run_objective(run)) ? 0.5 : 0.25);
}

const smx_algorithm smx_algorithm_residual_random_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "residual-random-greedy",
    .solve = solve,
    .randomized = true,
    .summary = "takes a random element of the heaviest completion to a base",
    .guarantee = "1/4 in expectation; monotone f: 1/2",
    .cost = "O(n r) queries",
    .citation = "Buchbinder, Feldman, Naor and Schwartz, Submodular maximization with "
                "cardinality constraints, SODA 2014",
};
