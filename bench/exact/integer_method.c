#include "bench/exact/integer_method.h"

#include "bench/exact/program.h"
#include "bench/exact/solver.h"

#include <math.h>

/* Above this many terms CBC rarely finishes its first relaxation within minutes. */
#define MOST_TERMS 1000000
/* Pair terms relax badly, so up to this rank branch and bound is the quicker way with them. */
#define SMALL_RANK 10

bool exact_integer_method_suits(smx_run *run) {
    exact_census census;
    if (exact_program_census(smx_run_objective(run), smx_run_matroid(run), &census, NULL) != SMX_OK)
        return false;
    return census.pairs + census.choices <= MOST_TERMS &&
           (census.pairs == 0 || smx_run_rank(run) > SMALL_RANK);
}

/* Branch and bound, stopped at its root, gives polished greedy and a first bound. They stand
 * wherever CBC has nothing better by the time limit. */
static smx_result *first_answer(smx_run *run) {
    smx_settings *settings = NULL;
    smx_result *result = NULL;
    smx_error error;
    if (smx_settings_create(smx_algorithm_find("exact"), &settings, &error) != SMX_OK ||
        smx_settings_set_number(settings, "time-limit", 1e-300, &error) != SMX_OK ||
        smx_settings_set_number(settings, "threads", smx_run_threads(run), &error) != SMX_OK ||
        smx_solve(smx_run_objective(run), smx_run_matroid(run), settings, &result, &error) !=
            SMX_OK)
        smx_run_fail(run, error.status, "%s", error.message);
    smx_settings_free(settings);
    return result;
}

static void improve(smx_run *run, double deadline, double value, double bound) {
    if (bound > value) {
        exact_answer answer = exact_solver_run(run, value, deadline);
        bound = fmin(bound, answer.bound);
        if (answer.solution.elements && smx_run_independent(run, answer.solution)) {
            double found = smx_run_value(run, answer.solution);
            if (found > value)
                smx_run_submit(run, answer.solution);
            value = fmax(value, found);
            bound = answer.proven ? value : bound;
        }
    }
    bool proven = bound <= value;
    smx_run_report(run, "proven", proven);
    smx_run_report(run, "upper_bound", proven ? value : bound);
    smx_run_report(run, "guarantee", proven ? 1 : NAN);
}

void exact_integer_method(smx_run *run) {
    double deadline = exact_clock() + smx_run_option(run, "time-limit");
    exact_census census;
    smx_error error;
    smx_status status =
        exact_program_census(smx_run_objective(run), smx_run_matroid(run), &census, &error);
    if (status != SMX_OK) {
        smx_run_fail(run, status, "%s; the method branch-and-bound takes any problem",
                     error.message);
        return;
    }
    smx_result *first = first_answer(run);
    if (!first)
        return;
    smx_run_report_text(run, "access", "closed-form");
    smx_run_submit(run, smx_result_solution(first));
    improve(run, deadline, smx_result_value(first), smx_result_number(first, "upper_bound"));
    smx_result_free(first);
}
