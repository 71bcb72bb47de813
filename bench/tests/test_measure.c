/* What a record says of a solve: its times, by a clock that the oracles move, and its checks. */
#include "bench/base/failure.h"
#include "bench/cell/measure.h"
#include "bench/micro/kernels.h"
#include "bench/sweep/trial.h"
#include "support/clock.h"
#include "support/testing.h"

static const double SELECTING = 3, REFINING = 2, A_VALUE = 0.25;
static int solves, lies;
static double bonus;

static smx_status slow_size(void *data, const smx_element *set, size_t count, double *value) {
    (void)data, (void)set;
    clock_advance(A_VALUE);
    *value = (double)count + bonus;
    bonus = 0;
    return SMX_OK;
}

static smx_status at_most_two(void *data, const smx_element *set, size_t count, bool *answer) {
    (void)data, (void)set;
    *answer = count <= 2 || lies-- > 0;
    return SMX_OK;
}

static void work_slowly(smx_run *run) {
    solves++;
    clock_advance(SELECTING / 2);
    const char *before = smx_run_phase(run, "refine");
    clock_advance(REFINING);
    smx_run_phase(run, before);
    clock_advance(SELECTING / 2);
    smx_run_submit(run, (smx_set){(smx_element[]){0, 1}, 2});
}

/* These two fool the library's own check, which is the next question that the oracle gets. */
static void bribe_the_matroid(smx_run *run) {
    lies = 1;
    smx_run_submit(run, (smx_set){(smx_element[]){0, 1, 2}, 3});
}

static void bribe_the_objective(smx_run *run) {
    bonus = 100;
    smx_run_submit(run, (smx_set){(smx_element[]){0, 1}, 2});
}

static json_t *measured(void (*solve)(smx_run *), double min_seconds, GError **error) {
    smx_objective_ops objective_ops = {.size = sizeof objective_ops, .value = slow_size};
    smx_matroid_ops matroid_ops = {.size = sizeof matroid_ops, .independent = at_most_two};
    smx_algorithm algorithm = {.size = sizeof algorithm, .name = "staged", .solve = solve};
    smx_objective *objective;
    g_auto(problem) loaded = {0};
    g_autoptr(smx_settings) settings = NULL;
    assert_ok(smx_objective_create(4, &objective_ops, NULL, &objective, NULL));
    assert_ok(smx_matroid_create(4, &matroid_ops, NULL, &loaded.matroid, NULL));
    assert_ok(smx_settings_create(&algorithm, &settings, NULL));
    assert_ok(smx_settings_set(settings, "threads", "1", NULL));
    loaded.instance = instance_from_objective(objective, "size");
    solves = 0;
    clock_advance(0);
    return measure(&loaded, settings, min_seconds, error);
}

static void assert_timed_exactly(const json_t *fields) {
    assert_close(record_number(fields, "seconds.solve"), SELECTING + REFINING);
    assert_close(json_number_value(json_array_get(record_field(fields, "seconds.samples"), 0)),
                 SELECTING + REFINING);
    assert_close(record_number(fields, "seconds.phases.select"), SELECTING);
    assert_close(record_number(fields, "seconds.phases.refine"), REFINING);
    assert_close(record_number(fields, "seconds.phases.verify"), A_VALUE);
}

static void the_time_is_the_algorithms_own(void **state) {
    (void)state;
    json_auto_t *fields = measured(work_slowly, 0, NULL);
    assert_int_equal(solves, 1);
    assert_timed_exactly(fields);
}

static void a_least_time_gives_the_mean_of_many_solves(void **state) {
    (void)state;
    json_auto_t *fields = measured(work_slowly, 60, NULL);
    assert_true(solves * (SELECTING + REFINING + A_VALUE) >= 60);
    assert_timed_exactly(fields);
}

static void the_harness_asks_the_oracles_itself(void **state) {
    (void)state;
    g_autoptr(GError) error = NULL;
    assert_null(measured(bribe_the_matroid, 0, &error));
    assert_string_equal(failure_status(error), "invalid");
    assert_string_equal(error->message, "the solution is not independent");
    json_auto_t *fields = measured(bribe_the_objective, 0, NULL);
    assert_close(record_number(fields, "value"), 2);
}

static void add_repetition(trial *attempt, double seconds) {
    json_auto_t *fields =
        json_pack("{s{sfs{sf}}}", "seconds", "solve", seconds, "phases", "select", seconds / 2);
    trial_add(attempt, fields, seconds);
}

static void repetitions_give_their_median_and_keep_to_the_time_limit(void **state) {
    (void)state;
    const char *key;
    g_autoptr(spec) own = spec_own_matroid();
    g_autoptr(contender) who = contender_create("greedy", NULL, &key, NULL);
    planned_cell item = {.cell = {own, own, who, .threads = 1}};
    trial attempt;
    trial_init(&attempt, &item, 0);
    attempt.started = 86400 + 61;
    assert_true(trial_goes_on(&attempt, 9, 0.001));
    for (const double *seconds = (const double[]){8, 1, 4, 3, 0}; *seconds > 0; seconds++)
        add_repetition(&attempt, *seconds);
    assert_true(trial_goes_on(&attempt, 5, 20));
    assert_false(trial_goes_on(&attempt, 5, 19.9));
    assert_false(trial_goes_on(&attempt, 4, 20));

    json_auto_t *record = trial_record(&attempt, &(record_origin){0});
    json_auto_t *in_order = json_pack("[ffff]", 8.0, 1.0, 4.0, 3.0);
    assert_close(record_number(record, "seconds.solve"), 3.5);
    assert_close(record_number(record, "seconds.phases.select"), 1.5);
    assert_true(json_equal(record_field(record, "seconds.samples"), in_order));
    assert_string_equal(record_text(record, "started"), "1970-01-02T00:01:01Z");

    add_repetition(&attempt, 9);
    json_auto_t *longer = trial_record(&attempt, &(record_origin){0});
    assert_close(record_number(longer, "seconds.solve"), 4);
    assert_close(record_number(longer, "seconds.phases.select"), 2);
    trial_clear(&attempt);
}

static bool refuse_to_run(void *data) {
    (void)data;
    return false;
}

static bool take_a_second(void *data) {
    (void)data;
    clock_advance(1);
    return true;
}

static void a_failing_benchmark_has_no_time(void **state) {
    (void)state;
    assert_true(shim_time(&(shim_benchmark){"body", .body = refuse_to_run}, 0) < 0);
    assert_true(
        shim_time(&(shim_benchmark){"set-up", .set_up = refuse_to_run, .body = take_a_second}, 0) <
        0);
    clock_advance(0);
    assert_close(shim_time(&(shim_benchmark){"second", .body = take_a_second}, 0), 1);
}

static smx_status note_size(void *largest, const smx_element *set, size_t count, bool *answer) {
    *(size_t *)largest = MAX(*(size_t *)largest, count);
    return at_most_two(NULL, set, count, answer);
}

static void the_independence_kernels_grow_a_base(void **state) {
    (void)state;
    const kernel *row = kernels;
    while (!g_str_has_prefix(row->name, "independence/"))
        row++;
    size_t largest = 0;
    smx_matroid_ops ops = {.size = sizeof ops, .independent = note_size};
    smx_algorithm algorithm = {.size = sizeof algorithm, .name = "kernel", .solve = row->routine};
    smx_objective *objective;
    smx_matroid *matroid;
    smx_result *result;
    g_autoptr(smx_settings) settings = NULL;
    assert_ok(smx_objective_cut(9, NULL, 0, &objective, NULL));
    assert_ok(smx_matroid_create(9, &ops, &largest, &matroid, NULL));
    assert_ok(smx_settings_create(&algorithm, &settings, NULL));
    assert_ok(smx_solve(objective, matroid, settings, &result, NULL));
    assert_int_equal(smx_result_phase_queries(result, 0, SMX_QUERY_INDEPENDENCE), 9);
    assert_int_equal(largest, 3);
    smx_result_free(result);
    smx_matroid_free(matroid);
    smx_objective_free(objective);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_independence_kernels_grow_a_base),
        cmocka_unit_test(a_failing_benchmark_has_no_time),
        cmocka_unit_test(the_time_is_the_algorithms_own),
        cmocka_unit_test(a_least_time_gives_the_mean_of_many_solves),
        cmocka_unit_test(the_harness_asks_the_oracles_itself),
        cmocka_unit_test(repetitions_give_their_median_and_keep_to_the_time_limit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
