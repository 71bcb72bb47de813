/* The catalogue's files themselves, from the folder $SUBMAX_MIRROR. */
#include "datasets/model/costs.h"
#include "datasets/tests/support.h"

static void check_entry(const catalogue_entry *entry, const char *text) {
    static const char *const negative[] = {"G11", "bcsstk13", "west0067", NULL};
    bool refused = g_strv_contains(negative, entry->name);
    g_autoptr(data) source = load_data(text, refused ? "weights=absolute" : "", NULL);
    assert_string_equal(source->format, entry->format);
    assert_int_equal(source->n, entry->n);
    assert_int_equal(source->m, entry->m);
    g_autoptr(GError) error = NULL;
    if (refused && !load_data(text, NULL, &error))
        assert_error_says(error, "would not be submodular");
    assert_true(refused == (error != NULL));
}

static void every_file_loads_by_name_and_by_detection(void **state G_GNUC_UNUSED) {
    for (const catalogue_entry *entry = catalogue; entry->name; entry++) {
        check_entry(entry, entry->name);
        g_autofree char *path = catalogue_fetch(entry, NULL);
        check_entry(entry, path);
    }
}

/* The published optimum of cap71 is the least original cost over all sets. */
static void cap71_has_its_published_optimum(void **state G_GNUC_UNUSED) {
    g_autoptr(data) source = load_data("cap71", NULL, NULL);
    double least = INFINITY;
    for (unsigned mask = 1; mask < 1U << source->n; mask++) {
        smx_element set[32];
        service served = service_by(source, (smx_set){set, unpack_mask(mask, set)});
        least = fmin(least, served.cost + served.opening);
    }
    assert_close(least, catalogue_find("cap71", NULL)->known_value);
}

int main(void) {
    if (!g_getenv("SUBMAX_MIRROR"))
        return 77;
    g_autofree char *mirror = g_canonicalize_filename(g_getenv("SUBMAX_MIRROR"), NULL);
    g_setenv("SUBMAX_MIRROR", mirror, TRUE);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_file_loads_by_name_and_by_detection),
        cmocka_unit_test(cap71_has_its_published_optimum),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
