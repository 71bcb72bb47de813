#include "algorithms/greedy/greedy.h"
#include "algorithms/greedy/threshold_scan.h"

static void solve(smx_run *run) {
    double epsilon = smx_run_option(run, "epsilon");
    smx_threshold_scan(run, 1, 1 - epsilon, epsilon);
    double ratio = smx_greedy_guarantee(run) - epsilon;
    if (ratio > 0)
        smx_run_report(run, "guarantee", ratio);
}

const smx_algorithm smx_algorithm_threshold_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "threshold-greedy",
    .solve = solve,
    .options = smx_threshold_options,
    .summary = "takes every element whose gain reaches a falling threshold",
    .guarantee = "monotone f: 1/2 - epsilon, or 1 - 1/e - epsilon under a size bound",
    .cost = "O((n / epsilon) log(r / epsilon)) queries",
    .citation = "Badanidiyuru and Vondrák, Fast algorithms for maximizing submodular functions, "
                "SODA 2014",
};
