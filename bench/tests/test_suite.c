#include "bench/base/hash.h"
#include "bench/sweep/plan.h"

#include <glib/gstdio.h>
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

#define FIXTURE SOURCE_DIR "/bench/tests/fixtures/suite-1.yaml"
#define GRAPH "instances: [{generator: erdos-renyi, n: 9, degree: 2, seed: 1, objective: cut}]\n"

static const shard WHOLE = {1, 1};

static suite *read_bytes(const char *bytes, gssize size, GError **error) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "s.yaml", NULL);
    assert_true(g_file_set_contents_full(path, bytes, size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    suite *result = suite_read(path, error);
    g_remove(path);
    g_remove(folder);
    return result;
}

static char *all_keys(const suite *source) {
    g_autoptr(plan) cells = plan_create(source, WHOLE, 1);
    g_autoptr(GString) keys = g_string_new(NULL);
    for (guint i = 0; i < cells->cells->len; i++)
        g_string_append(keys, ((planned_cell *)cells->cells->pdata[i])->key);
    return hash_text("%s", keys->str);
}

static void the_fixture_opens_whole(void **state) {
    (void)state;
    g_autoptr(GError) error = NULL;
    g_autoptr(suite) source = suite_read(FIXTURE, &error);
    assert_string_equal(error ? error->message : source->name, "fixture");
    assert_true(source->limits.repetitions == 3 && source->limits.min_time == 0.01);
    assert_true(source->limits.timeout == 120 && source->limits.memory == 0x1.8p30);
    assert_int_equal(suite_most_threads(source), 3);
    g_autofree char *description = suite_description(FIXTURE);
    assert_string_equal(description, "Each key and each way to write it");

    g_autoptr(plan) cells = plan_create(source, WHOLE, 1);
    int generated = 2 * 2 * (2 + 4 + 3) * 2, file = 2, dataset = 2 * 2, star = 2;
    assert_int_equal(cells->cells->len, generated + file + dataset + star);
}

/* A change here would make every cell of every user's baseline vanish. */
static void keys_are_those_of_the_first_release(void **state) {
    (void)state;
    g_autoptr(suite) source = suite_read(FIXTURE, NULL);
    g_autofree char *keys = all_keys(source);
    assert_string_equal(keys, "da93a2ff536fbf11");
}

static void shards_partition_the_cells(void **state) {
    (void)state;
    g_autoptr(suite) source = suite_read(FIXTURE, NULL);
    g_autoptr(plan) whole = plan_create(source, WHOLE, 1);
    for (guint64 index = 1; index <= 5; index++) {
        g_autoptr(plan) part = plan_create(source, (shard){index, 5}, 1);
        for (guint i = 0; i < part->cells->len; i++)
            assert_true(
                g_hash_table_remove(whole->by_key, ((planned_cell *)part->cells->pdata[i])->key));
    }
    assert_int_equal(g_hash_table_size(whole->by_key), 0);
}

static void encodings_read_alike(void **state) {
    (void)state;
    const char *text = "name: café\r\n" GRAPH "matroids:\r\n  - uniform:2\r\n";
    g_autoptr(suite) clean = read_bytes(text, -1, NULL);
    g_autofree char *expected = all_keys(clean);
    for (const char *const *name = (const char *[]){"UTF-16", "UTF-16BE", "LATIN1", NULL}; *name;
         name++) {
        gsize size;
        g_autofree char *bytes = g_convert(text, -1, *name, "UTF-8", NULL, &size, NULL);
        g_autoptr(suite) source = read_bytes(bytes, (gssize)size, NULL);
        assert_non_null(source);
        assert_string_equal(source->name, "café");
        g_autofree char *keys = all_keys(source);
        assert_string_equal(keys, expected);
    }
}

static void merged_keys_yield_to_own_ones(void **state) {
    (void)state;
    g_autoptr(suite) merged = read_bytes("instances:\n- &a {generator: grid, n: 9}\n"
                                         "- {<<: [{n: 4}, *a]}\n- {n: 16, <<: *a}\n",
                                         -1, NULL);
    g_autoptr(suite) plain = read_bytes("instances: {generator: grid, n: [9, 4, 16]}\n", -1, NULL);
    assert_non_null(merged);
    g_autofree char *keys = all_keys(merged);
    g_autofree char *expected = all_keys(plain);
    assert_string_equal(keys, expected);
}

static void mistakes_name_line_and_cause(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "s.yaml: the file is empty"},
        {"- a\n", ":1: a suite is a mapping"},
        {"name: x\n", ":1: the suite has no 'instances'"},
        {GRAPH "repetition: 2\n", ":2: unknown key 'repetition'; did you mean 'repetitions'?"},
        {GRAPH "threads: 1\nthreads: 2\n", ":3: 'threads' is given twice; the first is on line 2"},
        {GRAPH "threads: &a [*a]\n", ":2: the alias *a names no anchor"},
        {GRAPH "threads: [[1]]\n", ":2: 'threads' takes a single value"},
        {GRAPH "threads: []\n", ":2: the list of 'threads' is empty"},
        {GRAPH "threads: 0\n", ":2: threads must be"},
        {GRAPH "seeds: 5..1\n", ":2: the range 5..1 of 'seeds' is empty"},
        {GRAPH "seeds: 1..9999999999\n", ":2: 'seeds' has more than"},
        {GRAPH "seeds: 1..2000\nthreads: 1..600\nalgorithms: random\n", ":1: the suite has more"},
        {GRAPH "timeout:\n", ":2: 'timeout' has no value"},
        {GRAPH "timeout: 1,5\n", ":2: timeout must be"},
        {GRAPH "repetitions: 2.5\n", ":2: repetitions must be a whole number"},
        {GRAPH "memory: 512\n", ":2: memory must be a size"},
        {GRAPH "matroids:\n\t- uniform:2\n", ":3: not valid YAML"},
        {GRAPH "name: a\nthreads: \001\n", ":3: not valid YAML"},
        {GRAPH "matroids: [{kind: uniform, rank: [1,000]}]\n", ":2: 'rank' lists 000"},
        {GRAPH "algorithms: [{name: dmcg, epsilon: 0,5}]\n", ":2: a stray '5' follows a comma"},
        {GRAPH "algorithms:\n- name: dmcg\n  epsilon: 2\n", ":4: epsilon must"},
        {GRAPH "algorithms:\n- name: dmcg\n  polish: flase\n", ":4: polish must"},
        {GRAPH "algorithms:\n- name: dmcg\n  epslon: 1/2\n", ":4: unknown dmcg option 'epslon'"},
        {GRAPH "algorithms:\n- epsilon: 1/2\n", ":3: an algorithm needs a 'name'"},
        {GRAPH "algorithms: gredy\n", ":2: unknown algorithm 'gredy'; did you mean 'greedy'?"},
        {GRAPH "<<: 3\n", ":2: '<<' takes a mapping"},
        {GRAPH "plugins: none.so\n", "none.so"},
        {GRAPH "---\n" GRAPH, ":3: a second document"},
        {"instances:\n- dataset: G14\n  matroid: uniform:2\n", ":3: unknown key 'matroid'; did"},
        {"instances:\n- dataset: G14\n  objective: cutt\n", ":3: unknown objective 'cutt'"},
        {"instances:\n- {file: none.txt, objective: cut}\n", "none.txt"},
        {"a: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[\n", ":1: lists and mappings may nest"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(suite) source = read_bytes(cases[i][0], -1, &error);
        assert_null(source);
        if (!strstr(error->message, cases[i][1]) || !strstr(error->message, "s.yaml"))
            fail_msg("expected \"%s\" in \"%s\"", cases[i][1], error->message);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fixture_opens_whole),
        cmocka_unit_test(keys_are_those_of_the_first_release),
        cmocka_unit_test(shards_partition_the_cells),
        cmocka_unit_test(encodings_read_alike),
        cmocka_unit_test(merged_keys_yield_to_own_ones),
        cmocka_unit_test(mistakes_name_line_and_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
