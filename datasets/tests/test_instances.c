/* Objectives from every shape of data, and the names and fingerprints of requests. */
#include "datasets/tests/support.h"

static void objectives_follow_their_definitions(void **state G_GNUC_UNUSED) {
    save_text("path.edges", "0 1 4\n1 2 9\n");
    save_text("arcs.col", "p edge 2 1\ne 1 2 5\n");
    save_text("sets.dat", "1 2\n2 3 4\n5\n");
    /* Squared distances 1, 9 and 4 give the similarities 8, 0 and 5, and 9 to oneself. */
    save_text("line.csv", "0\n1\n3\n");
    save_text("given.csv", "1,2,3\n6,5,4\n");
    const struct {
        const char *file, *settings;
        unsigned set;
        double value;
    } cases[] = {
        {"path.edges", "", 2, 13},
        {"path.edges", "objective=dicut", 2, 9},
        {"path.edges", "weights=unit", 2, 2},
        {"path.edges", "objective=revenue", 2, 2 + 3},
        {"path.edges", "objective=revenue,alpha=1", 1, 4},
        {"path.edges", "objective=coverage", 1, 2},
        {"path.edges", "objective=facility", 1, 9 + 4},
        {"path.edges", "objective=features", 1, 3 + 2},
        {"path.edges", "objective=logdet", 1, log(2)},
        {"arcs.col", "objective=dicut", 2, 5},
        {"sets.dat", "", 3, 4},
        {"sets.dat", "objective=features", 3, 3 + sqrt(2)},
        {"sets.dat", "objective=facility", 1, 4 + 1 + 1},
        {"line.csv", "", 1, 9 + 8},
        {"line.csv", "objective=summary", 1, 17 - 3},
        {"line.csv", "objective=diversity,lambda=1/3", 2, 22 - 3},
        {"line.csv", "objective=cut", 2, 8 + 5},
        {"line.csv", "objective=coverage,format=csv", 1, 0},
        {"line.csv", "objective=features", 6, 2},
        {"line.csv", "similarity=rbf,gamma=2", 1, 1 + exp(-2) + exp(-18)},
        {"line.csv", "objective=logdet,gamma=1,alpha=2", 3, log(9 - 4 * exp(-2))},
        {"line.csv", "similarity=rbf,gamma=1,neighbours=2", 4, 1},
        {"given.csv", "similarity=precomputed", 3, 2 + 6},
        {"given.csv", "similarity=distance", 4, 3 + 2},
        {SOURCE_DIR "/datasets/tests/fixtures/version1.json", "", 2, 17.5},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(instance) loaded = load_instance(cases[i].file, cases[i].settings, NULL);
        print_message("%s %s\n", cases[i].file, cases[i].settings);
        assert_true(fabs(value_of_mask(loaded, cases[i].set) - cases[i].value) < 1e-6);
    }
}

static void faults_are_named(void **state G_GNUC_UNUSED) {
    static const char *const faults[][2] = {
        {"erdos-reyni:n=5", "the nearest name is 'erdos-renyi'"},
        {"g22", "the nearest name is 'G22'"},
        {"erdos-renyi", "needs a value for 'n'"},
        {"erdos-renyi:n=5.5", "n must be a whole number"},
        {"erdos-renyi:n=5,n=6", "'n' is given twice"},
        {"erdos-renyi:n=5,degre=2", "did you mean 'degree'?"},
        {"grid:n=5,objective=kut", "did you mean 'cut'?"},
        {"grid:n=5,objective=revenue,alpha=2", "only for alpha up to 1"},
        {"grid:n=5,objective=diversity,lambda=1.5", "lambda must be a number from 0 to 1"},
        {"gaussian-clusters:n=1000000,dimensions=1,objective=summary", "--neighbours"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(load_instance(faults[i][0], NULL, &error));
        assert_error_says(error, faults[i][1]);
    }
}

static void costs_come_back(void **state G_GNUC_UNUSED) {
    save_text("w.cap", "2 2\n9 7\n9 100\n4 1 9\n5 8 2\n");
    g_autoptr(instance) loaded = load_instance("w.cap", NULL, NULL);
    smx_set first = {(const smx_element[]){0}, 1};
    json_auto_t *fields = instance_record_fields(loaded, NULL, NULL, &first);
    assert_close(json_number_value(json_object_get(fields, "original_cost")), 7 + 1 + 8);
}

static void assert_text(char *found, const char *expected) {
    assert_string_equal(found, expected);
    g_free(found);
}

static void names_are_canonical(void **state G_GNUC_UNUSED) {
    json_auto_t *graph = request_of("erdos-renyi:seed=2,n=5e2,objective=cut", NULL, NULL);
    assert_text(instance_request_name(graph), "erdos-renyi:n=500,degree=10,seed=2");
    assert_text(instance_request_family(graph), "erdos-renyi:degree=10,seed=2");
    json_auto_t *table = request_of("/data/t.csv", "similarity=rbf,gamma=1/2", NULL);
    assert_text(instance_request_name(table), "t.csv:similarity=rbf,gamma=0.5");

    static const char *const matroids[][3] = {
        {"uniform:1e1", "uniform:10", "uniform"},
        {"none", "none", "none"},
        {"partition:email-Eu-core-labels:2", "partition:email-Eu-core-labels:2",
         "partition:email-Eu-core-labels"},
        {"graphic:rank=5", "graphic:random,rank=5,seed=1", "graphic:random,seed=1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(matroids); i++) {
        json_auto_t *request = matroid_request_parse(matroids[i][0], NULL);
        assert_text(matroid_request_name(request), matroids[i][1]);
        assert_text(matroid_request_family(request), matroids[i][2]);
    }
}

static bool same_instance(const char *first, const char *second, const char *second_settings) {
    json_auto_t *a = request_of(first, NULL, NULL), *b = request_of(second, second_settings, NULL);
    g_autofree char *left = instance_request_fingerprint(a, NULL, NULL);
    g_autofree char *right = instance_request_fingerprint(b, NULL, NULL);
    return g_str_equal(left, right);
}

static bool same_matroid(const char *first, const char *second) {
    json_auto_t *a = matroid_request_parse(first, NULL), *b = matroid_request_parse(second, NULL);
    g_autofree char *left = matroid_request_fingerprint(a, NULL, NULL);
    g_autofree char *right = matroid_request_fingerprint(b, NULL, NULL);
    return g_str_equal(left, right);
}

static void fingerprints_follow_the_content(void **state G_GNUC_UNUSED) {
    save_text("one", "0 1\n");
    save_text("copy", "0 1\n");
    save_text("other", "0 2\n");
    assert_true(same_instance("one", "copy", ""));
    assert_false(same_instance("one", "other", ""));
    assert_false(same_instance("one", "one", "objective=dicut"));
    assert_true(same_instance("erdos-renyi:n=1000", "erdos-renyi:seed=1,n=1e3", ""));
    assert_false(same_instance("erdos-renyi:n=1000", "erdos-renyi:seed=2,n=1e3", ""));
    assert_false(same_instance("G14", "G22", ""));
    assert_true(same_matroid("partition:one:2", "partition:copy:2"));
    assert_false(same_matroid("partition:one:2", "partition:other:2"));
    assert_false(same_matroid("partition:one:2", "partition:one:3"));
    assert_false(same_matroid("linear:random,rank=2", "linear:random,rank=2,seed=2"));
}

static void notes_say_what_was_chosen_or_ignored(void **state) {
    (void)state;
    static const char *const cases[][4] = {
        {"1.5,2\n3,4\n", "gamma=2,neighbours=1", "read as csv: it has columns of numbers",
         "no effect"},
        {"1.5,2\n3,4\n", "objective=features,neighbours=1", "neighbours has no effect on features",
         "?"},
        {"a b\nb c\n", "neighbours=1", "neighbours has no effect on cut", "?"},
        {"1.5,2\n\n3,4\n", "", "line 2 is empty and is not counted, so the numbers", "keep"},
        {"1.5,2\n,\n3,4\n", "", "line 2 is an empty row, and left out; the rows keep", "moved"},
        {"5 1 7 9\n\n2 3 4\n", "objective=coverage", "line 2 is empty", "?"},
        {"0.5\n1.5\n2.5\n3.5\n1e15\n5.5\n", "", "lie so far apart", "?"},
        {"0.5\n1.5\n2.5\n3.5\n1e3\n5.5\n", "", "read as csv", "far apart"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        save_text("noted", cases[i][0]);
        g_autoptr(instance) loaded = load_instance("noted", cases[i][1], NULL);
        g_autofree char *notes = g_strjoinv("\n", (char **)instance_notes(loaded));
        if (!strstr(notes, cases[i][2]) || strstr(notes, cases[i][3]))
            fail_msg("with %s: %s", cases[i][1], notes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(notes_say_what_was_chosen_or_ignored),
        cmocka_unit_test(objectives_follow_their_definitions),
        cmocka_unit_test(faults_are_named),
        cmocka_unit_test(costs_come_back),
        cmocka_unit_test(names_are_canonical),
        cmocka_unit_test(fingerprints_follow_the_content),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
