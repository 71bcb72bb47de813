#include "algorithms/greedy/greedy.h"
#include "algorithms/shared/selection.h"

static void solve(smx_run *run) {
    smx_selection selection;
    if (!smx_selection_open(&selection, run))
        return;
    smx_selection_extend(&selection, NULL);
    smx_run_submit(run, smx_selection_set(&selection));
    smx_run_report(run, "guarantee", smx_greedy_guarantee(run));
}

const smx_algorithm smx_algorithm_lazy_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "lazy-greedy",
    .solve = solve,
    .summary = "greedy's own set, skipping the gains that earlier ones rule out",
    .guarantee = SMX_GREEDY_GUARANTEE,
    .cost = "O(n r) queries at worst, and usually a few n",
    .citation =
        "Minoux, Accelerated greedy algorithms for maximizing submodular set functions (1978)"};
