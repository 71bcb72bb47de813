#include "bench/tracking/merge.h"

#include "bench/base/console.h"
#include "bench/base/record_writer.h"
#include "records/records.h"

/* The best record so far of one cell, build and kind of machine. */
typedef struct {
    bool ok;
    double value;
    char *line; /* far smaller than its parsed form; NULL if the folder holds it already */
} entry;

typedef struct {
    GPtrArray *entries; /* in order of first appearance */
    GHashTable *by_identity;
} selection;

static void free_entry(void *data) {
    g_free(((entry *)data)->line);
    g_free(data);
}

/* A blank one for the first record of its kind. */
static entry *find_entry(selection *self, const json_t *record) {
    g_autofree char *identity = record_identity(record);
    char *whole = g_strjoin("\n", identity, record_text(record, "build.plugins"), NULL);
    entry *found = g_hash_table_lookup(self->by_identity, whole);
    if (!found) {
        found = g_new0(entry, 1);
        g_ptr_array_add(self->entries, found);
    }
    g_hash_table_insert(self->by_identity, whole, found);
    return found;
}

/* One build must give one answer; keeping either in silence would hide a fault. */
static void note_disagreement(const entry *known, const json_t *record) {
    if (!known->ok || !record_ok(record) || known->value == record_number(record, "value"))
        return;
    g_autofree char *label = record_label(record);
    console_line("note: two records of one build disagree on the value of %s", label);
}

static void offer(json_t *record, const char *line, void *data) {
    entry *known = find_entry(data, record);
    note_disagreement(known, record);
    if (known->ok)
        return;
    g_free(known->line);
    *known = (entry){record_ok(record), record_number(record, "value"), g_strdup(line)};
}

/* What the folder holds stays, unless it is a failure and a success is on offer. */
static void cross_off(json_t *record, G_GNUC_UNUSED const char *line, void *data) {
    entry *known = find_entry(data, record);
    note_disagreement(known, record);
    if (record_ok(record) || !known->ok)
        g_clear_pointer(&known->line, g_free);
}

static bool append_new(const selection *self, record_writer *out, merge_tally *tally,
                       GError **error) {
    tally->held = self->entries->len;
    for (guint i = 0; i < self->entries->len; i++) {
        const entry *chosen = self->entries->pdata[i];
        if (!chosen->line)
            continue;
        json_auto_t *record = json_loads(chosen->line, 0, NULL);
        if (!record_writer_append(out, record, error))
            return false;
        tally->added++;
    }
    return true;
}

bool merge_records(const char *const *paths, const char *folder, merge_tally *tally,
                   GError **error) {
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(free_entry);
    g_autoptr(GHashTable) by_identity =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    selection chosen = {entries, by_identity};
    for (; *paths; paths++)
        if (!records_each(*paths, offer, &chosen, error))
            return false;

    g_autoptr(record_writer) out = record_writer_open(folder, error);
    return out && records_each(folder, cross_off, &chosen, error) &&
           append_new(&chosen, out, tally, error);
}
