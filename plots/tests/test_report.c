/* From records to files, through gnuplot. */
#include "plots/base/files.h"
#include "plots/base/text.h"
#include "plots/figures/kinds.h"
#include "plots/tests/support/samples.h"

#include <glib/gstdio.h>
#include <string.h>

/* The first file in figures/ that starts and ends so, as a path from the folder; or NULL. */
static const char *find_figure(const samples *self, const char *kind, const char *ending) {
    g_autoptr(GDir) listing = g_dir_open(text_format("%s/figures", self->folder), 0, NULL);
    for (const char *file = g_dir_read_name(listing); file; file = g_dir_read_name(listing))
        if (g_str_has_prefix(file, kind) && g_str_has_suffix(file, ending))
            return text_format("figures/%s", file);
    return NULL;
}

static const char *figure_file(const samples *self, const char *kind, const char *ending) {
    const char *path = find_figure(self, kind, ending);
    if (!path)
        fail_msg("there is no %s*%s", kind, ending);
    return samples_file(self, path);
}

static void collect_text(GMarkupParseContext *context, const char *text, gsize length, void *data,
                         GError **error) {
    (void)context, (void)error;
    g_string_append_len(data, text, (gssize)length);
}

/* What a viewer shows of an SVG, which must be well-formed. */
static const char *svg_text(const char *svg) {
    static const GMarkupParser parser = {.text = collect_text};
    g_autoptr(GString) text = g_string_new("");
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, text, NULL);
    assert_true(g_markup_parse_context_parse(context, svg, -1, NULL));
    assert_true(g_markup_parse_context_end_parse(context, NULL));
    g_string_replace(text, "\u2060", "", 0);
    g_string_replace(text, "\n", "", 0);
    return text_intern(text->str);
}

static void assert_gnuplot_redraws(const samples *self, const char *kind) {
    const char *text = svg_text(figure_file(self, kind, ".svg"));
    g_remove(text_format("%s/%s", self->folder, find_figure(self, kind, ".svg")));
    char *script = strchr(find_figure(self, kind, ".gp"), '/') + 1;
    g_autofree char *warnings = NULL;
    assert_true(g_spawn_sync(text_format("%s/figures", self->folder),
                             (char *[]){"gnuplot", "-d", script, NULL}, NULL, G_SPAWN_SEARCH_PATH,
                             NULL, NULL, NULL, &warnings, NULL, NULL));
    assert_string_equal(warnings, "");
    assert_string_equal(svg_text(figure_file(self, kind, ".svg")), text);
}

static void every_kind_is_drawn_in_every_format(void **state) {
    samples *self = *state;
    samples_add_every_kind(self);
    samples_report(self, NULL, 1);
    for (const recipe *row = recipes; row->build; row++) {
        assert_has(svg_text(figure_file(self, row->kind.name, ".svg")), row->kind.title);
        assert_has(figure_file(self, row->kind.name, ".png"), "PNG");
        assert_has(figure_file(self, row->kind.name, ".pdf"), "%PDF");
    }
    assert_has(svg_text(figure_file(self, "wall", ".svg")), "over-budget");
    assert_has(samples_file(self, "index.html"), "over 60 s");
    assert_gnuplot_redraws(self, "value-queries-vs-n");
    assert_gnuplot_redraws(self, "pareto-queries");
}

static void names_stay_as_typed_and_run_nothing(void **state) {
    static const char *const names[] = {"`touch ran`",         "\"; system(\"touch ran\"); \"",
                                        "it's 100%s %n a_b^c", "<script>alert(1)</script>",
                                        "Граф 图 γράφος",      "back\\slash\\n @macro $1 {x} #",
                                        "&amp; &#x3C; ]]>",    "<touch ran"};
    samples *self = *state;
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(names); i++) {
        json_t *record =
            samples_add(self, "'instance': 'g%zu', 'n': %zu, 'value': %zu", i % 2, 10 + i % 2, i);
        json_object_set_new(record, "algorithm", json_string(names[i / 2]));
        json_object_set_new(record, "instance_family", json_string("`touch ran`\n\"\x01"));
    }
    samples_report(self, NULL, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        assert_has(svg_text(figure_file(self, "ranking", ".svg")), names[i]);
        assert_has(svg_text(figure_file(self, "quality-vs-n", ".svg")), names[i]);
    }
    assert_has(svg_text(figure_file(self, "quality-vs-n", ".svg")), "`touch ran` \"\uFFFD");
    assert_null(samples_file(self, "figures/ran"));
    assert_lacks(samples_file(self, "index.html"), "<script>alert");
    assert_has(samples_file(self, "summary.md"), "| \\<script\\>alert(1)\\</script\\> |");
    assert_has(samples_file(self, "summary.tex"), "100\\%s \\%n a\\_b\\textasciicircum{}c");
    assert_has(samples_file(self, "summary.tex"), "back\\textbackslash{}slash");
}

static void a_single_cell_gives_tables_and_no_figure(void **state) {
    samples *self = *state;
    samples_add(self, "'value': 0");
    samples_report(self, NULL, 1);
    assert_null(find_figure(self, "", ""));
    assert_has(samples_file(self, "summary.md"), "| 1 | greedy |");
    assert_has(samples_file(self, "index.html"), "Sample CPU");
    assert_has(samples_file(self, "index.html"), "submax run samples.yaml");
}

static void a_sweep_of_failures_lists_them(void **state) {
    samples *self = *state;
    for (int i = 0; i < 4; i++)
        samples_add(self,
                    "'status': 'error', 'message': 'no such file', 'n': null, 'rank': null,"
                    "'algorithm': 'a%d', 'threads': %d",
                    i / 2, 1 + i % 2);
    samples_report(self, NULL, 1);
    assert_null(find_figure(self, "", ""));
    assert_has(samples_file(self, "index.html"), "<td>error<td>no such file");
}

static void zeros_have_a_place_on_log_axes(void **state) {
    samples *self = *state;
    for (int rank = 0; rank < 3; rank++)
        samples_add(self,
                    "'rank': %d, 'matroid': 'uniform:%d', 'value': 0, 'seconds': {'solve': 0},"
                    "'queries': {'value': %d}",
                    rank, rank, 800 * rank);
    samples_report(self, NULL, 1);
    assert_null(find_figure(self, "time-vs-rank", ""));
    assert_has(figure_file(self, "value-queries-vs-rank", ".dat"), "\n0 0 0 0 0 0 0 0\n");
    assert_gnuplot_redraws(self, "value-queries-vs-rank");
}

static char *report_with_path(const samples *self, GError **error) {
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    g_setenv("PATH", self->folder, TRUE);
    char *index =
        report_write((const char *[]){self->folder, NULL}, &(report_options){.figures = 1}, error);
    g_setenv("PATH", path, TRUE);
    return index;
}

static void the_page_survives_a_missing_or_failing_gnuplot(void **state) {
    samples *self = *state;
    samples_add_many(self, 20);
    samples_save(self);
    g_autofree char *index = report_with_path(self, NULL);
    assert_non_null(index);
    assert_has(samples_file(self, "index.html"), "gnuplot was not found");
    assert_has(figure_file(self, "ranking", ".gp"), "lazy-greedy");

    g_autoptr(GString) failing = g_string_new("#!/bin/sh\necho unknown terminal >&2\nexit 1\n");
    assert_true(file_write(self->folder, "gnuplot", failing, NULL));
    g_chmod(text_format("%s/gnuplot", self->folder), 0700);
    g_autoptr(GError) error = NULL;
    assert_null(report_with_path(self, &error));
    assert_has(error->message, "unknown terminal");
    assert_has(samples_file(self, "index.html"), "gnuplot failed");
}

static void a_new_report_removes_old_figures_but_not_a_users_copy(void **state) {
    samples *self = *state;
    samples_add_many(self, 20);
    samples_report(self, "ranking", 1);
    g_autoptr(GString) copy = g_string_new(figure_file(self, "ranking", ".gp"));
    assert_true(file_write(self->folder, "figures/mine.gp", copy, NULL));
    samples_report(self, "pareto-time", 1);
    assert_null(find_figure(self, "ranking", ""));
    assert_non_null(find_figure(self, "pareto-time", ".svg"));
    assert_string_equal(samples_file(self, "figures/mine.gp"), copy->str);
}

/* Records may come from other releases and other tools. */
static void odd_fields_give_a_report_all_the_same(void **state) {
    static const char *const values[] = {"null", "0", "-1", "1e30", "1e-30", "\"\"", "[]", "{}"};
    samples *self = *state;
    samples_add_every_kind(self);
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (size_t i = 0; i < json_array_size(self->records); i++) {
        json_t *record = json_array_get(self->records, i), *field = NULL;
        const char *key = NULL;
        json_object_foreach(record, key, field) {
            bool required = g_strv_contains((const char *[]){"schema", "key", "status", NULL}, key);
            const char *odd = values[g_rand_int(random) % G_N_ELEMENTS(values)];
            if (!required && g_rand_int(random) % 20 == 0)
                json_object_set_new(record, key, json_loads(odd, JSON_DECODE_ANY, NULL));
        }
    }
    samples_report(self, "-vs-n", 1);
    assert_has(svg_text(figure_file(self, "quality-vs-n", ".svg")), "lazy-greedy");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SAMPLES_TEST(every_kind_is_drawn_in_every_format),
        SAMPLES_TEST(names_stay_as_typed_and_run_nothing),
        SAMPLES_TEST(a_single_cell_gives_tables_and_no_figure),
        SAMPLES_TEST(a_sweep_of_failures_lists_them),
        SAMPLES_TEST(zeros_have_a_place_on_log_axes),
        SAMPLES_TEST(the_page_survives_a_missing_or_failing_gnuplot),
        SAMPLES_TEST(a_new_report_removes_old_figures_but_not_a_users_copy),
        SAMPLES_TEST(odd_fields_give_a_report_all_the_same),
    };
    g_autofree char *gnuplot = g_find_program_in_path("gnuplot");
    return gnuplot ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_SKIPPED;
}
