/* Archives: which file is taken, what is refused, and that sparse data stays sparse. */
#include <unistd.h>

#include "datasets/tests/packing.h"
#include "datasets/tests/support.h"

static GString *text_of(const char *text) {
    return g_string_new(text);
}

static void assert_reads(const char *path, const char *settings, const char *expected) {
    g_autoptr(GError) error = NULL;
    g_autoptr(data) source = load_data(path, settings, &error);
    g_autofree char *found = source ? dump_data(source) : g_strdup(error->message);
    if (!strstr(found, expected))
        fail_msg("%s: expected '%s' in: %s", path, expected, found);
}

static void one_file_of_data_is_taken(void **state G_GNUC_UNUSED) {
    save_packed("one.zip", (const char *[]){"__MACOSX/._g.edges", "d/README.md", "d/g.edges"},
                (GString *[]){text_of("x"), text_of("y"), text_of("1,2\n")}, 3);
    assert_reads("one.zip", "", "edgelist m=1 ids 1 2");
    save_packed("two.tar.bz2", (const char *[]){"a.csv", "d/b.csv"},
                (GString *[]){text_of("1,2\n"), text_of("3,4\n")}, 2);
    assert_reads("two.tar.bz2", "",
                 "two.tar.bz2: the archive holds a.csv, d/b.csv; choose one with --member");
    assert_reads("two.tar.bz2", "member=b.csv", "| 3,4");
    assert_reads("two.tar.bz2", "member=c.csv", "has no 'c.csv'");
    save_packed("book.zip", (const char *[]){"[Content_Types].xml", "xl/workbook.xml"},
                (GString *[]){text_of("x"), text_of("y")}, 2);
    assert_reads("book.zip", "", "this is an Excel workbook");
}

static void one_array_is_the_data(void **state G_GNUC_UNUSED) {
    const double numbers[] = {1, 2, 3, 4, 5, 6};
    save_packed("xy.npz", (const char *[]){"y.npy", "names.npy", "X.npy"},
                (GString *[]){npy_of("<i8", (double[]){7, 5, 7}, 3, 0), npy_of_text("abc"),
                              npy_of("<f4", numbers, 3, 2)},
                3);
    assert_reads("xy.npz", "", "npz m=2 ids 0 1 2 | 1,2 3,4 5,6 labels 0 1 0");
    save_packed("two.npz", (const char *[]){"a.npy", "b.npy"},
                (GString *[]){npy_of("<f8", numbers, 3, 2), npy_of("<f8", numbers, 2, 3)}, 2);
    assert_reads("two.npz", "", "holds a, b; choose one with --member");
    assert_reads("two.npz", "member=b", "| 1,2,3 4,5,6");
}

static void bombs_and_damage_are_refused(void **state G_GNUC_UNUSED) {
    static const char *const paths[] = {"t.zst", "t.zip", "t.xz", "t.bz2", "t.tar", "t.npz"};
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        GString *rows = g_string_new(NULL);
        for (unsigned k = 0; k < 5000; k++)
            g_string_append_printf(rows, "%u.5,%u\n", k * k * k, k);
        save_packed(paths[i], (const char *[]){i == 5 ? "a.npy" : "t.csv"}, &rows, 1);
        assert_int_equal(truncate(paths[i], 3000), 0);
        assert_reads(paths[i], "", "data is damaged");
    }
    /* The other packings take too long to write, and share the limit. */
    GString *zeros = g_string_set_size(g_string_new(NULL), 80 << 20);
    memset(zeros->str, '0', zeros->len);
    save_packed("bomb.zst", (const char *[]){"t"}, &zeros, 1);
    assert_reads("bomb.zst", "", "expands beyond the limit");

    save_text("layers", "1,2\n");
    for (size_t layers = 1; layers <= 5; layers++) {
        g_autofree char *bytes = NULL;
        size_t length;
        assert_true(
            g_file_get_contents(layers == 1 ? "layers" : "layers.zip", &bytes, &length, NULL));
        save_packed("layers.zip", (const char *[]){"t.csv"},
                    (GString *[]){g_string_new_len(bytes, (gssize)length)}, 1);
        assert_reads("layers.zip", "", layers < 5 ? "| 1,2" : "packed more than 4 times");
    }
}

/* Dense, it would take 80 GB. Each row has a 1 on the diagonal, and a 4 beside it. */
static void sparse_data_stays_sparse(void **state G_GNUC_UNUSED) {
    enum { N = 100000 };
    GString *text =
        g_string_new("%%MatrixMarket matrix coordinate real general\n100000 100000 200000\n");
    for (int i = 1; i <= N; i++)
        g_string_append_printf(text, "%d %d 1\n%d %d 4\n", i, i, i, i % N + 1);
    save_bytes("large.mtx", text);
    static const struct {
        const char *settings;
        double first_alone;
    } cases[] = {{"objective=features", 3},
                 {"objective=facility,similarity=precomputed", 5},
                 {"objective=coverage,similarity=euclidean", 2},
                 {"objective=facility,similarity=distance", 2 * 8.0 * N - 5}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(instance) loaded = load_instance("large.mtx", cases[i].settings, NULL);
        assert_close(value_of_mask(loaded, 1), cases[i].first_alone);
    }
    g_autoptr(instance) graph =
        load_instance("grid:rows=300,columns=300", "objective=facility", NULL);
    assert_close(value_of_mask(graph, 1), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_file_of_data_is_taken), cmocka_unit_test(one_array_is_the_data),
        cmocka_unit_test(bombs_and_damage_are_refused), cmocka_unit_test(sparse_data_stays_sparse)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
