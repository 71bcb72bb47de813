/* With forbidden pairs marked in any way, a proven set is the cheapest, by brute force. */
#include "bench/cell/contender.h"
#include "bench/cell/measure.h"
#include "datasets/tests/support.h"
#include "records/records.h"

enum { CLIENTS = 14, SITES = 9, RANK = 3 };

/* Marks apart from the rest, so that neither rounds the other away. */
typedef struct bill {
    double unserved, marked, ordinary;
} bill;

static bill bill_of(double costs[CLIENTS][SITES], unsigned mask) {
    bill sum = {0};
    for (size_t i = 0; i < CLIENTS; i++) {
        double least = INFINITY;
        for (size_t j = 0; j < SITES; j++)
            least = mask >> j & 1 ? fmin(least, costs[i][j]) : least;
        *(isinf(least)  ? &sum.unserved
          : least > 1e3 ? &sum.marked
                        : &sum.ordinary) += isinf(least) ? 1 : least;
    }
    return sum;
}

static bool is_cheaper(bill a, bill b) {
    return a.unserved != b.unserved
               ? a.unserved < b.unserved
               : (a.marked - b.marked) + (a.ordinary - b.ordinary) < -1e-6 * b.ordinary;
}

static void draw_costs(double costs[CLIENTS][SITES], guint32 seed) {
    static const double marks[] = {INFINITY, 1e20, 1e12, 1e9, 99999, 1e12, 1e15};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) text = g_string_new(NULL);
    size_t kind = seed % G_N_ELEMENTS(marks);
    for (size_t k = 0; k < (size_t)CLIENTS * SITES; k++) {
        double cost = g_rand_double_range(random, 1, 100), mark = marks[kind];
        cost = seed % 2 ? round(cost) : cost;
        mark = kind == 5 ? mark + round(cost) : kind == 6 ? mark * cost : mark;
        costs[k / SITES][k % SITES] = g_rand_double(random) < (seed % 3 ? 0.3 : 0.7) ? mark : cost;
        g_string_append_printf(text, "%.17g%c", costs[k / SITES][k % SITES],
                               (k + 1) % SITES ? ',' : '\n');
    }
    save_text("costs.csv", text->str);
}

static json_t *solved_by(const char *method) {
    const char *key;
    json_auto_t *options = json_pack("{ss}", "method", method);
    json_auto_t *request = request_of("costs.csv", "similarity=distance", NULL);
    json_auto_t *matroid = matroid_request_parse("uniform:3", NULL);
    g_autoptr(contender) who = contender_create("exact", options, &key, NULL);
    g_autoptr(smx_settings) settings = contender_settings(who, 1, 1, NULL);
    g_auto(problem) loaded = {0};
    assert_true(problem_load(&loaded, request, matroid, NULL, 1, NULL));
    return measure(&loaded, settings, 0, NULL);
}

static void a_proven_set_is_the_cheapest(void **state G_GNUC_UNUSED) {
    for (guint32 seed = 0; seed < 84; seed++) {
        double costs[CLIENTS][SITES];
        draw_costs(costs, seed);
        json_auto_t *fields = solved_by(seed < 42 ? "auto" : "branch-and-bound");
        unsigned chosen = 0;
        for (size_t i = 0; i < json_array_size(record_field(fields, "solution")); i++)
            chosen |= 1U << json_integer_value(json_array_get(record_field(fields, "solution"), i));
        bill paid = bill_of(costs, chosen);
        if (paid.unserved > 0)
            assert_close(record_number(fields, "unserved"), paid.unserved);
        else
            assert_close(record_number(fields, "original_cost"), paid.marked + paid.ordinary);
        /* Only marks of many sizes, where one must be paid, may be left unproven. */
        if (record_number(fields, "details.proven") != 1) {
            assert_true(seed % 7 == 6 && paid.marked > 0);
            continue;
        }
        for (unsigned mask = 1; mask < 1U << SITES; mask++)
            if (__builtin_popcount(mask) == RANK && is_cheaper(bill_of(costs, mask), paid))
                fail_msg("seed %u: the set %u is cheaper than %u", seed, mask, chosen);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_proven_set_is_the_cheapest)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
