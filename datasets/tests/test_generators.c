#include "datasets/base/file.h"
#include "datasets/instance/write.h"
#include "datasets/tests/support.h"

static const char *const samples[] = {
    "erdos-renyi:n=30",
    "barabasi-albert:n=30",
    "watts-strogatz:n=30",
    "stochastic-block:n=30",
    "grid:n=30",
    "random-coverage:n=30",
    "gaussian-clusters:n=9",
    "directed-star:rank=4",
    "coverage-trap:copies=3",
    "planted-cut:n=30",
    "planted-coverage:n=30",
};

static void check_size(const char *spec, size_t n, double m, double slack) {
    g_autoptr(data) source = load_data(spec, NULL, NULL);
    assert_int_equal(source->n, n);
    assert_at_least(slack, fabs((double)source->m - m));
    assert_int_equal(source->notes->len, 0); /* no loop and no repeat was dropped */
}

static void graphs_have_their_degree(void **state G_GNUC_UNUSED) {
    check_size("erdos-renyi:n=4000,degree=10", 4000, 20000, 4 * sqrt(20000));
    check_size("erdos-renyi:n=6,degree=100", 6, 15, 0);
    check_size("erdos-renyi:n=6,degree=0", 6, 0, 0);
    check_size("erdos-renyi:n=1", 1, 0, 0);
    check_size("stochastic-block:n=4001,blocks=7", 4001, 20005, 4 * sqrt(20000));
    check_size("barabasi-albert:n=1000,degree=6", 1000, 6 + 996 * 3, 0);
    check_size("watts-strogatz:n=1000,degree=6,rewire=0.5", 1000, 3000, 0);
    check_size("watts-strogatz:n=8,degree=6,rewire=1", 8, 24, 0);
    check_size("grid:rows=3,columns=4", 12, 17, 0);
    check_size("grid:n=7", 7, 8, 0);
}

static void graphs_have_their_structure(void **state G_GNUC_UNUSED) {
    g_autoptr(data) blocks = load_data("stochastic-block:n=4000,mixing=1/4", NULL, NULL);
    g_autoptr(data) hubs = load_data("barabasi-albert:n=4000", NULL, NULL);
    g_autoptr(data) ring = load_data("watts-strogatz:n=4000,rewire=1/4", NULL, NULL);
    double between = 0, at_first_ten = 0, far = 0;
    const uint32_t *block = blocks->labels.members.at;
    for (size_t i = 0; i < blocks->m; i++)
        between += block[blocks->edges.at[i].from] != block[blocks->edges.at[i].to];
    for (size_t i = 0; i < hubs->m; i++)
        at_first_ten += hubs->edges.at[i].from < 10;
    for (size_t i = 0; i < ring->m; i++)
        far += (ring->edges.at[i].to - ring->edges.at[i].from + 5) % 4000 > 10;
    assert_at_least(0.02, fabs(between / (double)blocks->m - 0.25));
    assert_at_least(0.02, fabs(far / (double)ring->m - 0.25));
    assert_at_least(at_first_ten, 800); /* uniform attachment gives about 350 */
}

static void check_optimum(const char *spec) {
    g_autoptr(instance) loaded = load_instance(spec, NULL, NULL);
    g_autoptr(smx_matroid) own = instance_matroid(loaded, NULL, NULL, NULL);
    double best = 0;
    for (unsigned mask = 0; mask < 1U << smx_matroid_size(own); mask++)
        if (mask_is_independent(own, mask))
            best = fmax(best, value_of_mask(loaded, mask));
    json_auto_t *fields = instance_record_fields(loaded, NULL, own, NULL);
    assert_non_null(json_object_get(fields, "optimum"));
    assert_close(json_number_value(json_object_get(fields, "optimum")), best);
}

static void optima_match_brute_force(void **state G_GNUC_UNUSED) {
    static const char *const patterns[] = {"directed-star:rank=%d",
                                           "planted-cut:n=10,degree=5,rank=%d,seed=%d",
                                           "planted-coverage:n=10,size=4,rank=%d,seed=%d"};
    for (int seed = 0; seed < 27; seed++)
        for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
            g_autofree char *spec = g_strdup_printf(patterns[i], 1 + seed % 9, seed);
            check_optimum(spec);
        }
    check_optimum("coverage-trap:copies=1");
    check_optimum("coverage-trap:copies=4");
}

static bool reports_optimum(const char *settings, const char *spec) {
    g_autoptr(instance) loaded = load_instance("directed-star:rank=5", settings, NULL);
    json_auto_t *request = matroid_request_parse(spec, NULL);
    g_autoptr(smx_matroid) matroid = load_matroid(loaded, spec, NULL);
    json_auto_t *fields = instance_record_fields(loaded, request, matroid, NULL);
    return json_object_get(fields, "optimum") != NULL;
}

static void an_optimum_is_for_its_own_problem_only(void **state G_GNUC_UNUSED) {
    assert_true(reports_optimum("objective=dicut", "own"));
    assert_true(reports_optimum("", "uniform:5"));
    assert_false(reports_optimum("", "uniform:4"));
    assert_false(reports_optimum("", "graphic:random,rank=5"));
    assert_false(reports_optimum("objective=cut", "own"));
    assert_false(reports_optimum("weights=unit", "own"));
}

static void check_round_trip(const char *spec, const char *format_name) {
    g_autoptr(data) made = load_data(spec, NULL, NULL);
    FILE *file = fopen("written", "w");
    writer_for(made, format_name, NULL)->write(file, made);
    fclose(file);
    g_autoptr(data) read = load_data("written", NULL, NULL);
    assert_string_equal(read->format, format_name);
    made->format = read->format;
    made->ids.first = read->ids.first;
    g_autofree char *before = dump_data(made), *after = dump_data(read);
    assert_string_equal(before, after);
    if (made->own.kind && made->n < 10)
        check_optimum("written");
}

static void written_instances_read_back(void **state G_GNUC_UNUSED) {
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++)
        check_round_trip(samples[i], "json");
    check_round_trip("erdos-renyi:n=30", "rudy");
    check_round_trip("erdos-renyi:n=30", "edgelist");
    check_round_trip("gaussian-clusters:n=9", "csv");
    check_round_trip("planted-coverage:n=30", "fimi");
}

/* Records name a generated instance by its spec, so what a spec gives must never change. */
static void seeds_keep_their_meaning(void **state G_GNUC_UNUSED) {
    g_autoptr(GString) all = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(data) source = load_data(samples[i], NULL, NULL);
        for (size_t j = 0; j < source->matrix.count; j++) /* libm's last digit may differ */
            source->matrix.at[j] = round(source->matrix.at[j] * 1000);
        g_autofree char *dump = dump_data(source);
        g_string_append(all, dump);
    }
    g_autofree char *checksum = checksum_of_bytes(all->str, all->len);
    assert_string_equal(checksum,
                        "3cc69eda1f938e28c3c15e28b0fd8e647c710f978c4cb59f11021bbc8d9138bc");
    assert_null(generators[G_N_ELEMENTS(samples)].name);

    g_autoptr(data) other = load_data("erdos-renyi:n=30,seed=2", NULL, NULL);
    g_autofree char *dump = dump_data(other);
    assert_null(strstr(all->str, dump));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(graphs_have_their_degree),
        cmocka_unit_test(graphs_have_their_structure),
        cmocka_unit_test(optima_match_brute_force),
        cmocka_unit_test(an_optimum_is_for_its_own_problem_only),
        cmocka_unit_test(written_instances_read_back),
        cmocka_unit_test(seeds_keep_their_meaning),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
