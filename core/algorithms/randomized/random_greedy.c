#include "algorithms/randomized/random_walk.h"

#include <math.h>

static void solve(smx_run *run) {
    double record = -INFINITY;
    smx_random_walk(run, (smx_set){0}, 0, &record);
    bool monotone = smx_objective_is_monotone(smx_run_objective(run));
    smx_run_report(run, "guarantee", smx_random_walk_guarantee(smx_run_rank(run), 0, 0, monotone));
}

const smx_algorithm smx_algorithm_random_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "random-greedy",
    .solve = solve,
    .randomized = true,
    .summary = "swaps in a random element of the heaviest base outside the set, r times",
    .guarantee = "at least 0.283 in expectation, by the rank; monotone f: 0.432",
    .cost = "O(n r) value queries, O(n r + r^3) independence queries",
    .citation = "Buchbinder, Feldman, Naor and Schwartz, Submodular maximization with "
                "cardinality constraints, SODA 2014",
};
