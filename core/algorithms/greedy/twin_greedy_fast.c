#include "algorithms/greedy/threshold_scan.h"

static void solve(smx_run *run) {
    double epsilon = smx_run_option(run, "epsilon");
    smx_threshold_scan(run, 2, 1 / (1 + epsilon), epsilon);
    if (epsilon < 0.25)
        smx_run_report(run, "guarantee", 0.25 - epsilon);
}

const smx_algorithm smx_algorithm_twin_greedy_fast = {
    .size = sizeof(smx_algorithm),
    .name = "twin-greedy-fast",
    .solve = solve,
    .options = smx_threshold_options,
    .summary = "grows two disjoint sets by falling thresholds, and keeps the better",
    .guarantee = "1/4 - epsilon",
    .cost = "O((n / epsilon) log(r / epsilon)) queries",
    .citation = "Han, Cao, Cui and Wu, NeurIPS 2020, arXiv:2010.11420",
};
