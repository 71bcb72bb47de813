/* A user's program, as written against this release. It fills in every field of every struct, and
 * prints only what later releases promise to keep. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <submax/submax.h>

enum { N = 6, RANK = 3 };
static const double WEIGHT[N] = {1, 32, 4, 16, 2, 8};
static smx_error error;
static int destroyed;

static void check(smx_status status) {
    if (status != SMX_OK) {
        printf("failed with %d: %s\n", status, error.message);
        exit(1);
    }
}

static void count_destroyed(void *data) {
    (void)data;
    destroyed++;
}

/* A modular objective. Its cursors, forms and points all hold a probability for each element. */
typedef struct chances {
    double of[N];
    const struct chances *form;
} chances;

static smx_status total(void *data, const smx_element *set, size_t count, double *value) {
    (void)data;
    *value = 0;
    for (size_t i = 0; i < count; i++)
        *value += WEIGHT[set[i]];
    return SMX_OK;
}

static smx_status create(void *form, void **state) {
    chances *self = *state = calloc(1, sizeof *self);
    if (self)
        self->form = form;
    return self ? SMX_OK : SMX_OUT_OF_MEMORY;
}

static smx_status set_chance(void *state, smx_element element, double chance) {
    ((chances *)state)->of[element] = chance;
    return SMX_OK;
}

static smx_status add(void *state, smx_element element) {
    return set_chance(state, element, 1);
}

static smx_status drop(void *state, smx_element element) {
    return set_chance(state, element, 0);
}

static smx_status clear(void *state) {
    *(chances *)state = (chances){.form = ((chances *)state)->form};
    return SMX_OK;
}

static smx_status gains(void *state, const smx_element *outsiders, size_t count, double *out) {
    const chances *form = ((chances *)state)->form;
    for (size_t i = 0; i < count; i++)
        out[i] = WEIGHT[outsiders[i]] * (form ? 1 - form->of[outsiders[i]] : 1);
    return SMX_OK;
}

static smx_status expectation(void *state, double *value) {
    *value = 0;
    for (size_t u = 0; u < N; u++)
        *value += WEIGHT[u] * ((chances *)state)->of[u];
    return SMX_OK;
}

static smx_status create_form(void *data, int threads, void **form) {
    (void)threads;
    return create(data, form);
}

static smx_status add_sets(void *form, const smx_set *sets, size_t count, double probability) {
    double *of = ((chances *)form)->of;
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < sets[j].count; i++)
            of[sets[j].elements[i]] += probability * (1 - of[sets[j].elements[i]]);
    return SMX_OK;
}

static smx_status create_point(void *data, int threads, const double *x, void **point) {
    (void)x;
    return create_form(data, threads, point);
}

static smx_status slope(void *point, smx_element element, double *result) {
    (void)point;
    *result = WEIGHT[element];
    return SMX_OK;
}

static const smx_cursor_ops cursor = {sizeof cursor, create, free,  add,
                                      drop,          clear,  gains, expectation};
static const smx_cursor_ops form_cursor = {
    sizeof form_cursor, create, free, add, NULL, clear, gains, NULL};
static const smx_closed_form_ops closed_form = {
    sizeof closed_form, create_form,  free, add_sets,   expectation,
    &form_cursor,       create_point, free, set_chance, slope};
static const smx_objective_ops objective_ops = {
    sizeof objective_ops, total, count_destroyed, &cursor, &closed_form, true, true, 5};

/* A size bound. */
static smx_status independent(void *data, const smx_element *set, size_t count, bool *answer) {
    (void)data, (void)set;
    *answer = count <= RANK;
    return SMX_OK;
}

static smx_status can_add(void *state, smx_element outsider, bool *answer) {
    (void)outsider;
    double size = 0;
    for (size_t u = 0; u < N; u++)
        size += ((chances *)state)->of[u];
    *answer = size < RANK;
    return SMX_OK;
}

static smx_status can_swap(void *state, smx_element member, smx_element outsider, bool *answer) {
    (void)state, (void)member, (void)outsider;
    *answer = true;
    return SMX_OK;
}

static smx_status rank(void *data, size_t *result) {
    (void)data;
    *result = RANK;
    return SMX_OK;
}

static const smx_matroid_cursor_ops matroid_cursor = {
    sizeof matroid_cursor, create, free, add, drop, clear, can_add, can_swap};
static const smx_matroid_ops matroid_ops = {sizeof matroid_ops, independent, count_destroyed,
                                            &matroid_cursor, rank};

static bool go_on(void *answer, const char *phase, double fraction) {
    (void)phase, (void)fraction;
    return answer != NULL;
}

static void solve_with_callbacks(const smx_objective *f, const smx_matroid *matroid) {
    smx_settings *settings;
    smx_result *result;
    check(smx_settings_create(smx_algorithm_find("dmcg"), &settings, &error));
    check(smx_settings_set(settings, "epsilon", "1/4", &error));
    check(smx_settings_set_number(settings, "threads", 2, &error));
    printf("refused: %d\n", smx_settings_set(settings, "epsilon", "2", &error));
    printf("worst terms: %g\n", smx_dmcg_worst_terms(settings, N, false));
    smx_settings_set_progress(settings, go_on, NULL);
    printf("cancelled: %d\n", smx_solve(f, matroid, settings, &result, &error));
    smx_settings_set_progress(settings, go_on, settings);
    check(smx_solve(f, matroid, settings, &result, &error));
    uint64_t step;
    double value, proven;
    bool traced = smx_result_trace(result, 0, &step, &value, &proven);
    printf("dmcg: F(y) %.6f by %s, from %s, traced %d\n",
           smx_result_number(result, "fractional_value"), smx_result_text(result, "access"),
           smx_result_phase_name(result, 0), traced);
    printf("sound: %d %d %d\n",
           smx_result_value(result) >= smx_result_number(result, "fractional_value"),
           smx_result_number(result, "upper_bound") >= 56,
           smx_result_queries(result, SMX_QUERY_EXTENSION) > 0);
    smx_result_free(result);
    smx_settings_free(settings);
}

static void evaluate_the_extension(const smx_objective *f) {
    smx_vector *y;
    check(smx_vector_create(N, &y, &error));
    check(smx_vector_add(y, (smx_set){(smx_element[]){1, 3}, 2}, 0.5, &error));
    check(smx_vector_add(y, (smx_set){(smx_element[]){3, 5}, 2}, 0.25, &error));
    smx_extension_settings settings = smx_extension_defaults();
    for (settings.evaluator = SMX_EVALUATOR_AUTO; settings.evaluator <= SMX_EVALUATOR_CLOSED_FORM;
         settings.evaluator++) {
        double value;
        check(smx_extension_value(f, y, &settings, &value, &error));
        printf("F(y) by evaluator %d: %g\n", settings.evaluator, value);
    }
    smx_vector_free(y);
}

static void print_optimum(const char *name, smx_objective *f, const smx_matroid *matroid) {
    smx_settings *settings;
    smx_result *result;
    check(smx_settings_create(smx_algorithm_find("exact"), &settings, &error));
    check(smx_solve(f, matroid, settings, &result, &error));
    printf("%s: %.6f\n", name, smx_result_value(result));
    smx_result_free(result);
    smx_settings_free(settings);
    smx_objective_free(f);
}

static void add_linear(void *sum, smx_element element, double weight) {
    (void)element;
    *(double *)sum += weight;
}

static void add_pair(void *sum, smx_element first, smx_element second, double penalty) {
    (void)first, (void)second;
    *(double *)sum -= penalty;
}

static void add_best(void *sum, const smx_element *elements, const double *weights, size_t count) {
    (void)elements;
    double best = 0;
    for (size_t i = 0; i < count; i++)
        best = fmax(best, weights[i]);
    *(double *)sum += best;
}

static void use_built_in_problems(void) {
    static const double rows[2 * N] = {0, 0, 1, 0, 0, 2, 5, 5, 6, 5, 9, 1};
    static const smx_edge edges[] = {{0, 1, 2}, {1, 2, 3}, {2, 3, 1},
                                     {3, 4, 5}, {4, 0, 1}, {5, 1, 4}};
    static const smx_term_visitor visitor = {sizeof visitor, add_linear, add_pair, add_best};
    smx_matroid *pairs;
    check(smx_matroid_partition(N, (uint32_t[]){0, 0, 1, 1, 2, 2}, 3, (size_t[]){1, 1, 0}, &pairs,
                                &error));
    smx_similarity_settings settings = smx_similarity_defaults();
    settings.metric = SMX_METRIC_RBF;
    settings.gamma = 0.125;
    smx_similarity *similarity;
    check(smx_similarity_from_features(N, 2, rows, &settings, &similarity, &error));
    smx_objective *f;
    check(smx_objective_summary(similarity, &f, &error));
    double whole = 0;
    check(smx_objective_visit_terms(f, &visitor, &whole, &error));
    printf("terms of the whole set: %.6f\n", whole);
    print_optimum("summary", f, pairs);
    check(smx_objective_logdet(similarity, 2, &f, &error));
    print_optimum("logdet", f, pairs);
    check(smx_objective_cut(N, edges, 6, &f, &error));
    print_optimum("cut", f, pairs);
    smx_similarity_free(similarity);
    smx_matroid_free(pairs);
}

int main(void) {
    smx_objective *f;
    smx_matroid *matroid;
    check(smx_objective_create(N, &objective_ops, NULL, &f, &error));
    check(smx_matroid_create(N, &matroid_ops, NULL, &matroid, &error));
    check(smx_check_objective(f, 32, 1, &error));
    check(smx_check_matroid(matroid, 32, 1, &error));
    printf("monotone %d, closed form %d\n", smx_objective_is_monotone(f),
           smx_objective_has_closed_form(f));
    solve_with_callbacks(f, matroid);
    evaluate_the_extension(f);
    print_optimum("modular", f, matroid);
    smx_matroid_free(matroid);
    printf("destroyed: %d\n", destroyed);
    use_built_in_problems();
    return 0;
}
