#include "algorithms/shared/selection.h"

static void solve(smx_run *run) {
    size_t n = smx_run_size(run), count = 0;
    smx_element *sample = smx_run_alloc(run, n, sizeof *sample);
    smx_selection selection;
    if (!smx_selection_open(&selection, run))
        return;
    for (smx_element u = 0; u < n; u++)
        if (smx_run_random(run) < 0.5)
            sample[count++] = u;
    smx_selection_extend(&selection, &(smx_set){sample, count});
    smx_run_submit(run, smx_selection_set(&selection));
    smx_run_report(run, "guarantee", 0.25);
}

const smx_algorithm smx_algorithm_sample_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "sample-greedy",
    .solve = solve,
    .randomized = true,
    .summary = "greedy on a random half of the elements",
    .guarantee = "1/4 in expectation",
    .cost = "O(n r) queries",
    .citation = "Feldman, Harshaw and Karbasi, Greed is good, COLT 2017, arXiv:1704.01652",
};
