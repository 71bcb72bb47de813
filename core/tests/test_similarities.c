/* Distances and kernels at the edge of floating point, and sparse rows against dense ones. */
#include "base/random.h"
#include "objectives/similarity/similarity.h"
#include "support/problems.h"

enum { N = 37, COLUMNS = 6 };

typedef struct rows {
    double dense[N][COLUMNS], values[N * COLUMNS];
    uint32_t indices[N * COLUMNS];
    size_t starts[N + 1];
    smx_sparse_matrix sparse;
} rows;

/* Half of the entries are 0, and the first column lies at `offset` in all rows but one. */
static void draw_rows(rows *self, uint64_t seed, double offset, bool signs) {
    size_t count = self->starts[0] = 0;
    for (size_t i = 0; i < N; i++) {
        for (uint32_t k = 0; k < COLUMNS; k++) {
            double value =
                k == 1 || smx_random_below(&seed, 2) ? 1 + 8 * smx_random_unit(&seed) : 0;
            value = (signs && smx_random_below(&seed, 2) ? -value : value) +
                    (k == 0 && i != 5 ? offset : 0);
            self->dense[i][k] = self->values[count] = value;
            self->indices[count] = k;
            count += value != 0;
        }
        self->starts[i + 1] = count;
    }
    self->sparse = (smx_sparse_matrix){sizeof self->sparse, N,           COLUMNS, self->starts,
                                       self->indices,       self->values};
}

static double squared_distance(const rows *self, size_t a, size_t b) {
    double sum = 0;
    for (size_t k = 0; k < COLUMNS; k++)
        sum += pow(self->dense[a][k] - self->dense[b][k], 2);
    return sum;
}

static smx_similarity *compare(const rows *self, bool sparse, smx_similarity_settings settings) {
    smx_similarity *made;
    assert_ok(sparse
                  ? smx_similarity_from_sparse_features(&self->sparse, &settings, &made, NULL)
                  : smx_similarity_from_features(N, COLUMNS, *self->dense, &settings, &made, NULL));
    return made;
}

static void a_far_row_costs_the_others_no_accuracy(void **state) {
    (void)state;
    const double offsets[] = {0, 1e3, 1e6, 1.7e12, 1e15};
    for (uint64_t seed = 0; seed < 20; seed++) {
        rows points;
        draw_rows(&points, seed, offsets[seed % 5], true);
        smx_similarity_settings settings = {sizeof settings, SMX_METRIC_RBF, .gamma = 0.01,
                                            .neighbours = seed < 10 ? 0 : 4};
        smx_similarity *similarity = compare(&points, seed % 2, settings);
        for (size_t u = 0; u < N; u++) {
            smx_column column = smx_similarity_column(similarity, u);
            for (size_t k = 0; k < column.count; k++) {
                size_t client = smx_column_client(column, k), nearer = 0;
                double distance = squared_distance(&points, client, u);
                assert_close(smx_column_value(column, k), exp(-0.01 * distance));
                for (size_t v = 0; v < N; v++)
                    nearer += squared_distance(&points, client, v) < distance * (1 - 1e-9);
                assert_true(nearer < (settings.neighbours ? settings.neighbours : N));
            }
        }
        smx_similarity_free(similarity);
    }
}

/* Frees both. */
static void assert_same_function(smx_objective *a, smx_objective *b) {
    for (uint32_t mask = 1; mask < 1U << 30; mask = mask * 3 + 1)
        assert_close(mask_value(a, mask), mask_value(b, mask));
    smx_objective_free(a);
    smx_objective_free(b);
}

static void assert_same_facility(smx_similarity *first, smx_similarity *second) {
    smx_objective *a, *b;
    assert_ok(smx_objective_facility(first, &a, NULL));
    assert_ok(smx_objective_facility(second, &b, NULL));
    assert_same_function(a, b);
    smx_similarity_free(first);
    smx_similarity_free(second);
}

static void sparse_rows_give_what_dense_ones_do(void **state) {
    (void)state;
    rows points;
    for (uint64_t seed = 0; seed < 24; seed++) {
        draw_rows(&points, seed, 0, seed % 2);
        smx_similarity_settings settings = {sizeof settings, (smx_metric)(seed % 3),
                                            .neighbours = seed / 12 * 5};
        assert_same_facility(compare(&points, false, settings), compare(&points, true, settings));
    }
    draw_rows(&points, 1, 0, false);
    smx_objective *dense, *sparse;
    assert_ok(smx_objective_features(N, COLUMNS, *points.dense, &dense, NULL));
    assert_ok(smx_objective_sparse_features(&points.sparse, &sparse, NULL));
    assert_same_function(dense, sparse);

    smx_similarity *given[2];
    assert_ok(smx_similarity_from_matrix(N, COLUMNS, *points.dense, &given[0], NULL));
    assert_ok(smx_similarity_from_sparse(&points.sparse, &given[1], NULL));
    assert_ok(smx_objective_facility(given[0], &dense, NULL));
    assert_ok(smx_objective_facility(given[1], &sparse, NULL));
    for (uint32_t mask = 0; mask < 1U << COLUMNS; mask++)
        assert_close(mask_value(dense, mask), mask_value(sparse, mask));
    smx_objective_free(dense);
    smx_objective_free(sparse);
    smx_similarity_free(given[0]);
    smx_similarity_free(given[1]);
}

static void a_faulty_sparse_matrix_is_refused(void **state) {
    (void)state;
    smx_error error;
    smx_similarity *made;
    uint32_t indices[] = {0, 1};
    double values[] = {1, -1};
    size_t starts[] = {0, 2, 2};
    smx_sparse_matrix matrix = {sizeof matrix, 2, 2, starts, indices, values};
    assert_refused(smx_similarity_from_sparse(&matrix, &made, &error), "row 0, column 1 is -1");
    assert_refused(smx_similarity_from_sparse(NULL, &made, &error), "needs `size`");
    indices[1] = 0;
    assert_refused(smx_similarity_from_sparse_features(&matrix, NULL, &made, &error), "must rise");
    indices[1] = 2;
    assert_refused(smx_similarity_from_sparse_features(&matrix, NULL, &made, &error), "below 2");
    starts[2] = 1;
    assert_refused(smx_similarity_from_sparse_features(&matrix, NULL, &made, &error),
                   "starts fall");
}

static void a_gram_matrix_is_a_kernel_at_its_own_precision(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 6; seed++) {
        rows points;
        draw_rows(&points, seed, 0, true);
        double kernel[N][N] = {0}, step = seed % 2 ? 0.01 : 1e-9;
        for (size_t entry = 0; entry < (size_t)N * N; entry++) {
            double *product = &kernel[entry / N][entry % N];
            for (size_t k = 0; k < COLUMNS; k++)
                *product += points.dense[entry / N][k] * points.dense[entry % N][k];
            /* A hair's breadth decides which way each half of the matrix is rounded. */
            *product = step * round(*product / step + (entry % 7 ? 0 : entry % 2 ? 0.3 : -0.3));
        }
        smx_objective *f;
        smx_error error;
        assert_ok(smx_objective_logdet_from_matrix(N, *kernel, step, 2, &f, NULL));
        double both = kernel[0][1] + kernel[1][0];
        assert_close(mask_value(f, 3),
                     log((1 + 2 * kernel[0][0]) * (1 + 2 * kernel[1][1]) - both * both));
        assert_true(mask_value(f, (1U << 30) - 1) > mask_value(f, 3));
        smx_objective_free(f);
        assert_refused(smx_objective_logdet_from_matrix(N, *kernel, step / 100, 2, &f, &error),
                       "symmetric");
    }
}

/* Three elements, each pair of which is fine, hide among hundreds that are orthogonal. */
static void an_indefinite_corner_is_found(void **state) {
    (void)state;
    enum { LARGE = 450 };
    double(*kernel)[LARGE] = calloc(LARGE, sizeof *kernel);
    for (size_t u = 0; u < LARGE; u++)
        kernel[u][u] = 1;
    kernel[1][3] = kernel[3][1] = kernel[1][448] = kernel[448][1] = 0.72;
    smx_similarity *similarity;
    smx_objective *f;
    smx_error error;
    assert_ok(smx_similarity_from_matrix(LARGE, LARGE, *kernel, &similarity, NULL));
    assert_refused(smx_objective_logdet(similarity, 1, &f, &error),
                   "element 448 has a negative pivot");
    assert_refused(smx_objective_logdet_from_matrix(LARGE, *kernel, 1e-6, 1, &f, &error),
                   "semidefinite");
    smx_similarity_free(similarity);
    free(kernel);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_far_row_costs_the_others_no_accuracy),
        cmocka_unit_test(sparse_rows_give_what_dense_ones_do),
        cmocka_unit_test(a_faulty_sparse_matrix_is_refused),
        cmocka_unit_test(a_gram_matrix_is_a_kernel_at_its_own_precision),
        cmocka_unit_test(an_indefinite_corner_is_found)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
