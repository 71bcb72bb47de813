/* logdet, features and revenue, and their cursors, against their formulas. */
#include "support/problems.h"

#include "base/random.h"
#include "objectives/shared/objective.h"

#include <string.h>

enum { N = 80, COLUMNS = 5, EDGES = 200 };

typedef struct model model;
struct model {
    size_t n;
    double alpha;
    double matrix[N][N]; /* the kernel, the features or the weights */
    double (*formula)(const model *m, const bool *in);
    smx_objective *objective;
};

static size_t list(const model *m, const bool *in, bool wanted, smx_element *out) {
    size_t count = 0;
    for (smx_element u = 0; u < m->n; u++)
        if (in[u] == wanted)
            out[count++] = u;
    return count;
}

static double logdet_formula(const model *m, const bool *in) {
    smx_element set[N];
    size_t count = list(m, in, true, set);
    double a[N][N], value = 0;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            a[i][j] = (i == j) + m->alpha * m->matrix[set[i]][set[j]];
    for (size_t k = 0; k < count; k++) {
        value += log(a[k][k]);
        for (size_t i = k + 1; i < count; i++)
            for (size_t j = k + 1; j < count; j++)
                a[i][j] -= a[i][k] * a[k][j] / a[k][k];
    }
    return value;
}

static double column_sum(const model *m, const bool *in, size_t column) {
    double sum = 0;
    for (size_t u = 0; u < m->n; u++)
        sum += in[u] * m->matrix[u][column];
    return sum;
}

static double features_formula(const model *m, const bool *in) {
    double value = 0;
    for (size_t k = 0; k < COLUMNS; k++)
        value += sqrt(column_sum(m, in, k));
    return value;
}

static double revenue_formula(const model *m, const bool *in) {
    double value = 0;
    for (size_t i = 0; i < m->n; i++)
        value += in[i] ? 0 : pow(column_sum(m, in, i), m->alpha);
    return value;
}

/* Every third row repeats the one before. */
static void draw_rows(size_t n, double rows[][COLUMNS], uint64_t *random) {
    for (size_t u = 0; u < n; u++)
        for (size_t k = 0; k < COLUMNS; k++)
            rows[u][k] = u % 3 == 2 ? rows[u - 1][k] : fmax(0, 3 * smx_random_unit(random) - 1);
}

static smx_status logdet_of(size_t clients, size_t n, const double *matrix, double alpha,
                            smx_objective **objective, smx_error *error) {
    smx_similarity *kernel = NULL;
    assert_ok(smx_similarity_from_matrix(clients, n, matrix, &kernel, NULL));
    smx_status status = smx_objective_logdet(kernel, alpha, objective, error);
    smx_similarity_free(kernel);
    return status;
}

static void make_logdet(model *m, uint64_t *random) {
    double rows[N][COLUMNS], flat[N * N];
    draw_rows(m->n, rows, random);
    for (size_t u = 0; u < m->n; u++)
        for (size_t v = 0; v < m->n; v++) {
            for (size_t k = 0; k < COLUMNS; k++)
                m->matrix[u][v] += rows[u][k] * rows[v][k];
            flat[u * m->n + v] = m->matrix[u][v];
        }
    m->formula = logdet_formula;
    assert_ok(logdet_of(m->n, m->n, flat, m->alpha, &m->objective, NULL));
}

static void make_features(model *m, uint64_t *random) {
    double rows[N][COLUMNS];
    draw_rows(m->n, rows, random);
    for (size_t u = 0; u < m->n; u++)
        memcpy(m->matrix[u], rows[u], sizeof rows[u]);
    m->formula = features_formula;
    assert_ok(smx_objective_features(m->n, COLUMNS, (double *)rows, &m->objective, NULL));
}

/* With loops, repeated edges and zero weights. */
static void make_revenue(model *m, uint64_t *random) {
    smx_edge edges[EDGES];
    for (size_t i = 0; i < 2 * m->n; i++) {
        smx_edge e = {.from = (smx_element)smx_random_below(random, m->n)};
        e.to = (smx_element)smx_random_below(random, m->n);
        e.weight = i % 7 ? smx_random_unit(random) : 0;
        m->matrix[e.from][e.to] += e.weight;
        m->matrix[e.to][e.from] += e.weight;
        edges[i] = e;
    }
    m->formula = revenue_formula;
    assert_ok(smx_objective_revenue(m->n, edges, 2 * m->n, m->alpha, &m->objective, NULL));
}

static void compare(const model *m, void *cursor, bool *in) {
    const smx_cursor_ops *ops = m->objective->ops.cursor;
    smx_element set[N];
    double expected = m->formula(m, in), value = 0, gains[N];
    assert_ok(smx_objective_value(m->objective, set, list(m, in, true, set), &value, NULL));
    assert_close(value, expected);
    assert_ok(ops->value(cursor, &value));
    assert_close(value, expected);
    size_t count = list(m, in, false, set);
    assert_ok(ops->gains(cursor, set, count, gains));
    for (size_t i = 0; i < count; i += 1 + m->n / 16) {
        in[set[i]] = true;
        assert_close(expected + gains[i], m->formula(m, in));
        in[set[i]] = false;
        assert_ok(ops->gains(cursor, set + i, 1, &value));
        assert_memory_equal(&value, gains + i, sizeof value);
    }
}

static void walk(const model *m, uint64_t *random) {
    const smx_cursor_ops *ops = m->objective->ops.cursor;
    void *cursor = NULL;
    bool in[N] = {false};
    assert_ok(ops->create(m->objective->data, &cursor));
    for (size_t step = 1; step <= 12 * m->n; step++) {
        smx_element u = (smx_element)smx_random_below(random, m->n);
        bool wanted = smx_random_unit(random) < (step < 5 * m->n ? 0.9 : 0.2);
        if (wanted != in[u])
            assert_ok((wanted ? ops->add : ops->remove)(cursor, u));
        in[u] = wanted;
        if (step == 9 * m->n) {
            assert_ok(ops->clear(cursor));
            memset(in, 0, sizeof in);
        }
        if (step % (1 + m->n / 4) == 0)
            compare(m, cursor, in);
    }
    ops->destroy(cursor);
}

static void values_and_cursors_match_the_formulas(void **state) {
    (void)state;
    static void (*const makers[])(model *, uint64_t *) = {make_logdet, make_features, make_revenue};
    for (uint64_t seed = 0; seed < 48; seed++) {
        uint64_t random = seed;
        model m = {.n = seed < 6 ? N : seed / 3 - 2, .alpha = (double)(1 + seed % 4) / 4};
        makers[seed % 3](&m, &random);
        walk(&m, &random);
        smx_objective_free(m.objective);
    }
}

static double after_removing_a_giant(const smx_objective *objective) {
    const smx_cursor_ops *ops = objective->ops.cursor;
    void *cursor = NULL;
    double value = 0;
    assert_ok(ops->create(objective->data, &cursor));
    assert_ok(ops->add(cursor, 0));
    assert_ok(ops->add(cursor, 1));
    assert_ok(ops->remove(cursor, 0));
    assert_ok(ops->value(cursor, &value));
    ops->destroy(cursor);
    return value;
}

static void a_huge_term_leaves_no_trace(void **state) {
    (void)state;
    smx_objective *features = NULL, *revenue = NULL;
    const smx_edge edges[] = {{0, 2, 1e20}, {1, 2, 0.25}};
    assert_ok(smx_objective_features(2, 1, (double[]){1e20, 0.25}, &features, NULL));
    assert_ok(smx_objective_revenue(3, edges, 2, 0.5, &revenue, NULL));
    assert_close(after_removing_a_giant(features), 0.5);
    assert_close(after_removing_a_giant(revenue), 0.5);
    smx_objective_free(features);
    smx_objective_free(revenue);
}

static void bad_input_is_refused_with_its_cause(void **state) {
    (void)state;
    smx_objective *f = NULL;
    smx_error error;
    const double ones[] = {1, 1, 1, 1};
    assert_refused(logdet_of(2, 2, (double[]){1, 0.5, 0.25, 1}, 1, &f, &error), "symmetric");
    assert_refused(logdet_of(2, 2, (double[]){1, 3, 3, 1}, 1, &f, &error), "semidefinite");
    assert_refused(logdet_of(1, 2, ones, 1, &f, &error), "square");
    assert_refused(logdet_of(2, 2, ones, 0, &f, &error), "alpha");
    assert_refused(logdet_of(2, 2, ones, NAN, &f, &error), "alpha");
    assert_refused(smx_objective_features(2, 1, (double[]){1, -1}, &f, &error), "row 1");
    assert_refused(smx_objective_features(1, 1, (double[]){NAN}, &f, &error), "finite");
    assert_refused(smx_objective_features(2, 1, (double[]){1e308, 1e308}, &f, &error), "1e280");
    assert_refused(smx_objective_revenue(2, &(smx_edge){0, 1, 1}, 1, 1.5, &f, &error), "alpha");
    assert_refused(smx_objective_revenue(2, &(smx_edge){0, 1, -1}, 1, 1, &f, &error), "-1");
    assert_null(f);
}

/* The constructor's trial takes the even elements, and so misses the fault between 1 and 3. */
static void a_late_sign_of_an_indefinite_kernel_ends_the_solve(void **state) {
    (void)state;
    /* Too many to factor; these three are left out of it, and each pair of them is fine. */
    const size_t n = 2600, a = 25, b = 51, c = 77;
    double *matrix = test_calloc(n * n, sizeof *matrix);
    matrix[a * n + a] = matrix[b * n + b] = matrix[c * n + c] = 100;
    matrix[a * n + b] = matrix[b * n + a] = matrix[a * n + c] = matrix[c * n + a] = 75;
    smx_objective *objective = NULL;
    smx_matroid *matroid = NULL;
    smx_result *result = NULL;
    smx_error error;
    assert_ok(logdet_of(n, n, matrix, 1, &objective, NULL));
    assert_ok(smx_matroid_uniform(n, 3, &matroid, NULL));
    assert_int_equal(try_solve(objective, matroid, "lazy-greedy", "", &result, &error),
                     SMX_NUMERICAL);
    assert_non_null(strstr(error.message, "semidefinite"));
    smx_matroid_free(matroid);
    smx_objective_free(objective);
    test_free(matrix);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_and_cursors_match_the_formulas),
        cmocka_unit_test(a_huge_term_leaves_no_trace),
        cmocka_unit_test(bad_input_is_refused_with_its_cause),
        cmocka_unit_test(a_late_sign_of_an_indefinite_kernel_ends_the_solve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
