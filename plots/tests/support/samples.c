#include "plots/tests/support/samples.h"

#include "plots/base/files.h"
#include "plots/base/text.h"

#include <ftw.h>
#include <stdio.h>
#include <string.h>

static const char PLAIN[] =
    "'schema': 1, 'status': 'ok', 'suite': 'samples', 'command': 'submax run samples.yaml',"
    "'started': '2026-01-01T00:00:00Z', 'instance': 'G1', 'objective': 'cut',"
    "'matroid': 'uniform:10', 'matroid_family': 'uniform', 'algorithm': 'greedy',"
    "'parameters': {}, 'n': 800, 'rank': 10, 'threads': 1, 'value': 100, 'access': 'oracle',"
    "'queries': {'value': 1000, 'extension': 0, 'independence': 500}, 'seconds': {'solve': 1},"
    "'build': {'id': 'b1', 'commit': 'c1', 'commit_time': '2026-01-01T00:00:00Z'},"
    "'machine': {'id': 'm1', 'cpu': 'Sample CPU'}";

int samples_set_up(void **state) {
    samples *self = g_new0(samples, 1);
    self->records = json_array();
    self->folder = g_dir_make_tmp("submax-report-XXXXXX", NULL);
    *state = self;
    return self->folder ? 0 : 1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

int samples_tear_down(void **state) {
    samples *self = *state;
    g_clear_pointer(&self->gallery, g_ptr_array_unref);
    g_clear_pointer(&self->ranking, ranking_free);
    g_clear_pointer(&self->study, study_free);
    json_decref(self->records);
    nftw(self->folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_free(self->folder);
    g_free(self);
    return 0;
}

static json_t *parse(const char *members) {
    g_autofree char *text = g_strdup_printf("{%s}", members);
    json_t *object = json_loads(g_strdelimit(text, "'", '"'), 0, NULL);
    if (!object)
        fail_msg("not JSON: %s", text);
    return object;
}

json_t *samples_add(samples *self, const char *members, ...) {
    va_list arguments;
    va_start(arguments, members);
    g_autofree char *text = g_strdup_vprintf(members, arguments);
    va_end(arguments);
    json_t *record = parse(PLAIN);
    json_auto_t *changes = parse(text);
    json_object_update_recursive(record, changes);
    json_object_set_new(record, "key", json_sprintf("%zu", json_array_size(self->records)));
    if (!record_ok(record))
        for (const char *const *field =
                 (const char *[]){"value", "queries", "seconds", "access", NULL};
             *field; field++)
            json_object_set_new(record, *field, json_null());
    json_array_append_new(self->records, record);
    return record;
}

void samples_study(samples *self) {
    self->study = study_new(self->records);
    self->ranking = ranking_new(self->study);
    self->gallery = gallery_new(self->study, self->ranking, NULL, 100);
}

const figure *samples_figure(const samples *self, const char *name) {
    g_autoptr(GPtrArray) figures = gallery_figures(self->gallery);
    for (guint i = 0; i < figures->len; i++)
        if (g_str_equal(((const figure *)figures->pdata[i])->name, name))
            return figures->pdata[i];
    g_error("no figure is named %s", name);
}

const series *figure_series(const figure *self, size_t panel_index, const char *label) {
    assert_true(panel_index < self->panel_count);
    for (guint i = 0; i < self->panels[panel_index].series->len; i++) {
        const series *line = panel_series(&self->panels[panel_index], i);
        if (line->label && g_str_has_prefix(line->label, label))
            return line;
    }
    return NULL;
}

void samples_save(const samples *self) {
    g_autoptr(GString) lines = g_string_new("");
    for (size_t i = 0; i < json_array_size(self->records); i++) {
        g_autofree char *line = record_format(json_array_get(self->records, i));
        g_string_append_printf(lines, "%s\n", line);
    }
    assert_true(file_write(self->folder, "records.jsonl", lines, NULL));
}

void samples_report(const samples *self, const char *match, unsigned figures) {
    samples_save(self);
    g_autoptr(GError) error = NULL;
    g_autofree char *index = report_write((const char *[]){self->folder, NULL},
                                          &(report_options){NULL, match, figures}, &error);
    if (!index)
        fail_msg("%s", error->message);
}

const char *samples_file(const samples *self, const char *name) {
    g_autofree char *text = file_read(self->folder, name);
    return text_intern(text);
}

bool text_holds(const char *text, const char *part, bool expected) {
    return text && (strstr(text, part) != NULL) == expected;
}
