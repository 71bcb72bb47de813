/* What every algorithm owes a user's callbacks. */
#include "run/cursor.h"
#include "support/problems.h"
#include "support/variants.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

enum { N = 10 };

typedef struct spy {
    smx_objective *objective, *spied_objective;
    smx_matroid *matroid, *spied_matroid;
    pthread_t caller;
    uint64_t values, independences;
    uint64_t fail_at; /* the call, of either kind, that goes wrong; 0 for none */
    bool with_nan, strayed;
} spy;

static bool goes_wrong(spy *self, uint64_t *counter) {
    self->strayed |= !pthread_equal(pthread_self(), self->caller);
    ++*counter;
    return self->values + self->independences == self->fail_at;
}

static smx_status value(void *data, const smx_element *set, size_t count, double *result) {
    spy *self = data;
    if (!goes_wrong(self, &self->values))
        return smx_objective_value(self->objective, set, count, result, NULL);
    *result = NAN;
    return self->with_nan ? SMX_OK : SMX_BAD_INPUT;
}

static smx_status independent(void *data, const smx_element *set, size_t count, bool *answer) {
    spy *self = data;
    if (goes_wrong(self, &self->independences))
        return SMX_CALLBACK_FAILED;
    return smx_matroid_independent(self->matroid, set, count, answer, NULL);
}

static int set_up(void **state) {
    spy *self = *state = calloc(1, sizeof *self);
    self->objective = random_objective(CUT, N, 5);
    self->caller = pthread_self();
    assert_ok(smx_matroid_uniform(N, 4, &self->matroid, NULL));
    smx_objective_ops objective = {.size = sizeof objective, .value = value, .gain_cost = 1e5};
    /* As compiled against a header in which the struct ended here. */
    smx_matroid_ops matroid = {
        .size = offsetof(smx_matroid_ops, destroy), .independent = independent, .destroy = free};
    assert_ok(smx_objective_create(N, &objective, self, &self->spied_objective, NULL));
    assert_ok(smx_matroid_create(N, &matroid, self, &self->spied_matroid, NULL));
    return 0;
}

static int tear_down(void **state) {
    spy *self = *state;
    smx_objective_free(self->spied_objective);
    smx_objective_free(self->objective);
    smx_matroid_free(self->spied_matroid);
    smx_matroid_free(self->matroid);
    free(self);
    return 0;
}

static smx_status run_spied(spy *self, variant run, uint64_t fail_at, smx_result **result) {
    char options[200];
    snprintf(options, sizeof options, "%s threads=3", run.options);
    self->values = self->independences = 0;
    self->fail_at = fail_at;
    return try_solve(self->spied_objective, self->spied_matroid, run.algorithm, options, result,
                     NULL);
}

static void counts_are_the_calls_made_and_failures_end_the_run(void **state) {
    spy *self = *state;
    variant run;
    for (size_t i = 0; variant_at(i, &run); i++) {
        smx_result *result;
        smx_status status = run_spied(self, run, 0, &result);
        bool unfit = needs_closed_form(run) || needs_size_bound(run);
        assert_int_equal(status, unfit ? SMX_UNSUPPORTED : SMX_OK);
        if (unfit)
            continue;
        assert_int_equal(smx_result_queries(result, SMX_QUERY_VALUE), self->values);
        assert_int_equal(smx_result_queries(result, SMX_QUERY_INDEPENDENCE), self->independences);
        smx_result_free(result);
        uint64_t calls = self->values + self->independences;
        for (uint64_t call = 1; call <= calls; call += 1 + calls / 150) {
            self->with_nan = !self->with_nan;
            assert_int_equal(run_spied(self, run, call, &result), SMX_CALLBACK_FAILED);
            assert_null(result);
        }
    }
    assert_false(self->strayed);
}

typedef struct watcher {
    size_t calls, stop_at;
    double furthest;
} watcher;

static bool watch(void *data, const char *phase, double fraction) {
    watcher *self = data;
    if (strcmp(phase, "select") == 0)
        self->furthest = fmax(self->furthest, fraction);
    return ++self->calls != self->stop_at;
}

static void runs_report_progress_and_can_be_cancelled(void **state) {
    spy *self = *state;
    const char *const algorithms[] = {"dmcg", "greedy"};
    for (size_t i = 0; i < 2; i++) {
        smx_settings *settings;
        smx_result *result;
        watcher whole = {0}, seen;
        assert_ok(smx_settings_create(smx_algorithm_find(algorithms[i]), &settings, NULL));
        smx_settings_set_progress(settings, watch, &whole);
        assert_ok(smx_solve(self->spied_objective, self->spied_matroid, settings, &result, NULL));
        smx_result_free(result);
        assert_true(whole.calls > 2);
        assert_true(i > 0 || (whole.furthest > 0.8 && whole.furthest <= 1));
        smx_settings_set_progress(settings, watch, &seen);
        for (size_t stop_at = 1; stop_at <= whole.calls; stop_at += 1 + whole.calls / 40) {
            seen = (watcher){.stop_at = stop_at};
            assert_int_equal(
                smx_solve(self->spied_objective, self->spied_matroid, settings, &result, NULL),
                SMX_CANCELLED);
            assert_int_equal(seen.calls, stop_at);
        }
        smx_settings_free(settings);
    }
}

typedef struct pace {
    const spy *watched;
    uint64_t last, longest;
} pace;

static bool note_pace(void *data, const char *phase, double fraction) {
    (void)phase, (void)fraction;
    pace *self = data;
    uint64_t since = self->watched->values - self->last;
    self->longest = since > self->longest ? since : self->longest;
    self->last = self->watched->values;
    return true;
}

/* The most value queries between two calls of the progress callback. */
static uint64_t longest_silence(const spy *self, const smx_algorithm *algorithm) {
    smx_settings *settings;
    smx_result *result;
    pace seen = {self, self->values, 0};
    assert_ok(smx_settings_create(algorithm, &settings, NULL));
    assert_ok(smx_settings_set(settings, "threads", "1", NULL));
    smx_settings_set_progress(settings, note_pace, &seen);
    assert_ok(smx_solve(self->spied_objective, self->matroid, settings, &result, NULL));
    smx_result_free(result);
    smx_settings_free(settings);
    return seen.longest;
}

/* As AcceleratedSplit does when it looks ahead on many parts. */
static void ask_in_short_requests(smx_run *run) {
    enum { REQUESTS = 50 };
    static const smx_element pair[] = {0, 1};
    smx_request requests[REQUESTS];
    double answers[REQUESTS][2];
    smx_cursor *cursor = smx_cursor_open(run);
    for (size_t i = 0; i < REQUESTS; i++)
        requests[i] = (smx_request){cursor, {pair, 2}, answers[i]};
    smx_cursors_estimates(requests, REQUESTS);
    assert_close(answers[REQUESTS - 1][1], smx_cursor_gain(cursor, 1));
    smx_run_submit(run, (smx_set){NULL, 0});
}

static void a_slow_oracle_is_never_left_alone_for_long(void **state) {
    (void)state;
    enum { MANY = 400 };
    spy self = {.objective = random_objective(COVERAGE, MANY, 1)};
    /* Thread-safe, so that AcceleratedSplit asks ahead about whole blocks on all its parts. */
    smx_objective_ops ops = {
        .size = sizeof ops, .value = value, .thread_safe = true, .gain_cost = 1e6};
    assert_ok(smx_objective_create(MANY, &ops, &self, &self.spied_objective, NULL));
    assert_ok(smx_matroid_uniform(MANY, 40, &self.matroid, NULL));
    const char *const algorithms[] = {"accelerated-split", "greedy", "lazy-greedy"};
    for (size_t i = 0; i < 3; i++)
        assert_in_range(longest_silence(&self, smx_algorithm_find(algorithms[i])), 1, 30);
    const smx_algorithm looking_ahead = {sizeof looking_ahead, "ahead",
                                         .solve = ask_in_short_requests};
    assert_in_range(longest_silence(&self, &looking_ahead), 1, 30);
    smx_matroid_free(self.matroid);
    assert_ok(smx_matroid_uniform(MANY, 4, &self.matroid, NULL));
    assert_in_range(longest_silence(&self, smx_algorithm_find("dmcg")), 1, 300);
    smx_matroid_free(self.matroid);
    smx_objective_free(self.spied_objective);
    smx_objective_free(self.objective);
}

static void submit_nothing(smx_run *run) {
    (void)run;
}

static void submit_too_many(smx_run *run) {
    smx_run_submit(run, (smx_set){(smx_element[]){0, 1, 2, 3, 4}, 5});
}

static void submit_a_repeat(smx_run *run) {
    smx_run_submit(run, (smx_set){(smx_element[]){1, 1}, 2});
}

static void add_a_stranger(smx_run *run) {
    smx_cursor_add(smx_cursor_open(run), N);
    smx_run_submit(run, (smx_set){NULL, 0});
}

static void ask_about_a_stranger(smx_run *run) {
    smx_run_value(run, (smx_set){(smx_element[]){N}, 1});
    smx_run_submit(run, (smx_set){NULL, 0});
}

static void a_faulty_algorithm_is_caught(void **state) {
    spy *self = *state;
    void (*const faulty[])(smx_run *) = {submit_nothing, submit_too_many, submit_a_repeat,
                                         add_a_stranger, ask_about_a_stranger};
    for (size_t i = 0; i < sizeof faulty / sizeof *faulty; i++) {
        smx_algorithm algorithm = {.size = sizeof algorithm, .name = "faulty", .solve = faulty[i]};
        smx_settings *settings;
        smx_result *result;
        assert_ok(smx_settings_create(&algorithm, &settings, NULL));
        assert_int_equal(smx_solve(self->objective, self->matroid, settings, &result, NULL),
                         SMX_INVALID_SOLUTION);
        smx_settings_free(settings);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(counts_are_the_calls_made_and_failures_end_the_run, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(runs_report_progress_and_can_be_cancelled, set_up,
                                        tear_down),
        cmocka_unit_test(a_slow_oracle_is_never_left_alone_for_long),
        cmocka_unit_test_setup_teardown(a_faulty_algorithm_is_caught, set_up, tear_down)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
