#include "algorithms/greedy/greedy.h"
#include "algorithms/shared/lazy_gains.h"
#include "run/options.h"

#include <math.h>

static void solve(smx_run *run) {
    if (!smx_matroid_is_uniform(smx_run_matroid(run))) {
        smx_run_fail(run, SMX_UNSUPPORTED,
                     "stochastic-greedy needs a size bound, that is a uniform matroid; "
                     "threshold-greedy takes any matroid");
        return;
    }
    size_t n = smx_run_size(run), rank = smx_run_rank(run);
    double epsilon = smx_run_option(run, "epsilon");
    smx_element *pool = smx_run_alloc(run, n, sizeof *pool);
    smx_lazy_gains lazy;
    if (!smx_lazy_open(&lazy, run))
        return;
    size_t left = smx_selection_outsiders(&lazy.selection, pool);
    for (size_t step = 0; step < rank && smx_run_progress(run, (double)step / (double)rank);
         step++) {
        size_t count = (size_t)fmin(ceil(-log(epsilon) * (double)n / (double)rank), (double)left);
        smx_draw_to_front(run, pool, left, count);
        smx_element best = 0;
        if (!smx_lazy_heaviest(&lazy, (smx_set){pool, count}, NULL, 1, &best))
            continue;
        smx_lazy_take(&lazy, best);
        size_t position = 0;
        while (pool[position] != best)
            position++;
        pool[position] = pool[--left];
    }
    smx_run_submit(run, smx_selection_set(&lazy.selection));
    smx_run_report(run, "epsilon", epsilon);
    double ratio = smx_greedy_guarantee(run) - epsilon;
    if (ratio > 0)
        smx_run_report(run, "guarantee", ratio);
}

static const smx_option *const options[] = {
    SMX_OPTION("epsilon", "each step samples (n / r) ln(1 / epsilon) elements", SMX_OPTION_NUMBER,
               "1/10", .high = 1),
    NULL};

const smx_algorithm smx_algorithm_stochastic_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "stochastic-greedy",
    .solve = solve,
    .options = options,
    .randomized = true,
    .summary = "takes the best of a random sample at each step; size bound only",
    .guarantee = "monotone f: 1 - 1/e - epsilon in expectation",
    .cost = "O(n log(1 / epsilon)) queries",
    .citation = "Mirzasoleiman et al., Lazier than lazy greedy, arXiv:1409.7938",
};
