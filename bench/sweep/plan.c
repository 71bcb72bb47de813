#include "bench/sweep/plan.h"

#include "bench/base/console.h"
#include "records/records.h"

static void planned_cell_free(void *item) {
    g_free(((planned_cell *)item)->key);
    g_free(item);
}

static void add_cell(plan *self, shard part, cell what) {
    g_autofree char *key = cell_key(&what);
    if (g_ascii_strtoull(key, NULL, 16) % part.count != part.index - 1 ||
        g_hash_table_contains(self->by_key, key))
        return;
    planned_cell *item = g_new(planned_cell, 1);
    *item = (planned_cell){.cell = what, .key = g_steal_pointer(&key)};
    g_ptr_array_add(self->cells, item);
    g_hash_table_insert(self->by_key, item->key, item);
}

/* Adds the cells with the entry's s-th seed and t-th thread count. A contender that sweeps either
 * of them by itself, or not at all, takes its turn with the first. */
static void add_contenders(plan *self, shard part, const suite_entry *entry, cell what, guint s,
                           guint t) {
    for (guint i = 0; i < entry->contenders->len; i++) {
        const contender *who = what.contender = entry->contenders->pdata[i];
        bool takes_seeds = who->randomized && who->seed < 0 && entry->seeds->len > 0;
        if ((s > 0 && !takes_seeds) || (t > 0 && who->threads >= 0))
            continue;
        what.threads = who->threads >= 0 ? who->threads : g_array_index(entry->threads, gint64, t);
        what.seed = takes_seeds ? g_array_index(entry->seeds, gint64, s) : contender_seed(who);
        add_cell(self, part, what);
    }
}

static void add_entry(plan *self, shard part, const suite_entry *entry) {
    for (guint i = 0; i < entry->instances->len; i++)
        for (guint m = 0; m < entry->matroids->len; m++) {
            cell what = {.instance = entry->instances->pdata[i],
                         .matroid = entry->matroids->pdata[m]};
            for (guint s = 0; s < MAX(entry->seeds->len, 1); s++)
                for (guint t = 0; t < entry->threads->len; t++)
                    add_contenders(self, part, entry, what, s, t);
        }
}

plan *plan_create(const suite *source, shard part, int sides) {
    plan *self = g_new(plan, 1);
    *self = (plan){g_ptr_array_new_with_free_func(planned_cell_free),
                   g_hash_table_new(g_str_hash, g_str_equal), sides};
    for (guint i = 0; i < source->entries->len; i++)
        add_entry(self, part, source->entries->pdata[i]);
    return self;
}

void plan_free(plan *self) {
    if (!self)
        return;
    g_hash_table_unref(self->by_key);
    g_ptr_array_unref(self->cells);
    g_free(self);
}

typedef struct recall {
    plan *plan;
    int side;
    const char *build_id;
    GHashTable *foreign; /* cells with a record of another build */
} recall;

static void recall_record(json_t *record, const char *line, void *data) {
    (void)line;
    const recall *self = data;
    const char *key = record_text(record, "key");
    planned_cell *item = key ? g_hash_table_lookup(self->plan->by_key, key) : NULL;
    if (!item)
        return;
    g_autofree char *plugins = cell_plugins(&item->cell);
    if (g_strcmp0(record_text(record, "build.id"), self->build_id) == 0 &&
        g_strcmp0(record_text(record, "build.plugins"), plugins) == 0)
        item->status[self->side] = g_intern_string(record_text(record, "status"));
    else
        g_hash_table_add(self->foreign, item);
}

static gboolean has_own_record(void *item, void *same, void *data) {
    (void)same;
    return ((planned_cell *)item)->status[((recall *)data)->side] != NULL;
}

bool plan_recall(plan *self, int side, const char *folder, const char *build_id, GError **error) {
    g_autofree char *file = records_file(folder);
    if (!g_file_test(file, G_FILE_TEST_IS_REGULAR))
        return true;
    g_autoptr(GHashTable) foreign = g_hash_table_new(NULL, NULL);
    recall state = {self, side, build_id, foreign};
    if (!records_each(file, recall_record, &state, error))
        return false;
    g_hash_table_foreach_remove(foreign, has_own_record, &state);
    if (g_hash_table_size(foreign) > 0)
        console_line("note: %s has records of another build for %u of the cells; they are kept, "
                     "and those cells run again",
                     file, g_hash_table_size(foreign));
    return true;
}

bool status_is_failure(const char *status) {
    return !g_str_equal(status, "ok") && !g_str_equal(status, "unsupported");
}

bool plan_is_due(const plan *self, const planned_cell *item, bool retry) {
    for (int side = 0; side < self->sides; side++)
        if (!item->status[side] || (retry && status_is_failure(item->status[side])))
            return true;
    return false;
}
