#include "algorithms/shared/selection.h"

static void solve(smx_run *run) {
    size_t n = smx_run_size(run), rank = smx_run_rank(run);
    bool monotone = smx_objective_is_monotone(smx_run_objective(run));
    smx_element *order = smx_run_alloc(run, n, sizeof *order);
    smx_selection selection;
    if (!smx_selection_open(&selection, run))
        return;
    smx_draw_to_front(run, order, smx_selection_outsiders(&selection, order), n);
    for (size_t i = 0; i < n && smx_selection_set(&selection).count < rank; i++)
        if (smx_matroid_cursor_can_add(selection.matroid, order[i]) &&
            (monotone || smx_cursor_gain(selection.cursor, order[i]) >= 0))
            smx_selection_add(&selection, order[i]);
    smx_run_submit(run, smx_selection_set(&selection));
}

const smx_algorithm smx_algorithm_random = {
    .size = sizeof(smx_algorithm),
    .name = "random",
    .solve = solve,
    .randomized = true,
    .summary = "the floor: takes, in random order, each element that fits and does no harm",
    .cost = "O(n) queries, and no value query if f is monotone",
    .citation = "folklore",
};
