#include "plots/study/study.h"

#include "plots/base/text.h"
#include "plots/study/measures.h"
#include "plots/study/names.h"
#include "plots/study/problems.h"

#include <string.h>

static int compare_for_legend(const void *first, const void *second) {
    const cell *a = *(const cell *const *)first, *b = *(const cell *const *)second;
    int order = number_order((double)look_order(a->name[FACET_ALGORITHM]),
                             (double)look_order(b->name[FACET_ALGORITHM]));
    if (!order)
        order = strcmp(a->name[FACET_ALGORITHM], b->name[FACET_ALGORITHM]);
    if (!order)
        order = strcmp(a->name[FACET_ANY_EPSILON], b->name[FACET_ANY_EPSILON]);
    if (!order)
        order = number_order(cell_inverse_epsilon(a), cell_inverse_epsilon(b));
    return order ? order : number_order(cell_threads(a), cell_threads(b));
}

static void choose_looks(const GPtrArray *cells) {
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) algorithms = cells_group(cells, BY(ALGORITHM));
    for (guint i = 0; i < algorithms->len; i++) {
        const GPtrArray *group = algorithms->pdata[i];
        look chosen = look_choose(cells_name(group, FACET_ALGORITHM), taken);
        for (guint j = 0; j < group->len; j++)
            ((cell *)group->pdata[j])->look = chosen;
    }
}

static int compare_fields(const cell *a, const cell *b, const char *path) {
    return g_strcmp0(record_text(a->record, path), record_text(b->record, path));
}

/* Commit times may carry different offsets from UTC. */
static double commit_seconds(const cell *self) {
    const char *text = cell_text(self, "build.commit_time");
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, NULL);
    return time ? (double)g_date_time_to_unix(time) : 0;
}

static int compare_builds(const void *first, const void *second) {
    const cell *a = cell_at(*(GPtrArray *const *)first, 0);
    const cell *b = cell_at(*(GPtrArray *const *)second, 0);
    int order = number_order(commit_seconds(a), commit_seconds(b));
    return order ? order : compare_fields(a, b, "started");
}

/* Of cells that agree in the facets, the one of the newest build; within it, one that is ok. */
static GPtrArray *newest(const study *self, unsigned facets) {
    g_autoptr(GHashTable) ages = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < self->builds->len; i++)
        g_hash_table_insert(ages, (char *)cells_name(self->builds->pdata[i], FACET_BUILD),
                            GUINT_TO_POINTER(i));
    GPtrArray *kept = g_ptr_array_new();
    g_autoptr(GPtrArray) groups = cells_group(self->attempts, facets);
    for (guint i = 0; i < groups->len; i++) {
        const GPtrArray *group = groups->pdata[i];
        guint best = 0, best_score = 0;
        for (guint j = 0; j < group->len; j++) {
            const cell *member = cell_at(group, j);
            guint build = GPOINTER_TO_UINT(g_hash_table_lookup(ages, member->name[FACET_BUILD]));
            guint score = 2 * build + (member->ok ? 1 : 0);
            if (score > best_score) {
                best = j;
                best_score = score;
            }
        }
        g_ptr_array_add(kept, group->pdata[best]);
    }
    return kept;
}

static bool is_attempt(const cell *self) {
    return !g_str_equal(self->name[FACET_STATUS], "unsupported");
}

study *study_new(json_t *records) {
    study *self = g_new0(study, 1);
    self->records = json_incref(records);
    self->cells = g_new(cell, json_array_size(records));
    self->all = g_ptr_array_new();
    for (size_t i = 0; i < json_array_size(records); i++) {
        self->cells[i] = cell_of_record(json_array_get(records, i));
        g_ptr_array_add(self->all, &self->cells[i]);
    }
    self->problems = problems_assign(self->all);
    self->builds = cells_group(self->all, BY(BUILD));
    g_ptr_array_sort(self->builds, compare_builds);
    g_ptr_array_sort(self->all, compare_for_legend);
    choose_looks(self->all);

    unsigned result = BY(PROBLEM) | BY(CONTENDER) | BY(SEED);
    self->attempts = cells_filter(self->all, is_attempt);
    self->timings = newest(self, result | BY(THREADS) | BY(MACHINE));
    self->results = newest(self, result);
    self->several_platforms = cells_distinct(self->all, BY_PLATFORM) > 1;
    return self;
}

void study_free(study *self) {
    GPtrArray *sets[] = {self->all,     self->attempts, self->timings,
                         self->results, self->builds,   self->problems};
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++)
        g_ptr_array_unref(sets[i]);
    g_free(self->cells);
    json_decref(self->records);
    g_free(self);
}

GPtrArray *cells_timed_alike(const GPtrArray *cells) {
    return cells_largest_group(cells, BY_PLATFORM | BY(THREADS));
}

const char *study_conditions(const study *self, const GPtrArray *cells) {
    const cell *first = cell_at(cells, 0);
    const char *text = "";
    if (cells_distinct(cells, BY(THREADS)) == 1)
        text = text_count((size_t)cell_threads(first), "thread");
    if (!self->several_platforms)
        return text;
    text = text_join(text, ", ",
                     text_format("machine %s", text_short_hash(first->name[FACET_MACHINE])));
    if (cells_distinct(cells, BY(BUILD)) > 1)
        return text;
    return text_format("%s, build %s", text, text_short_hash(first->name[FACET_BUILD]));
}
