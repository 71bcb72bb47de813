/* Pairing the cells of two runs. */
#include "bench/tracking/comparison.h"

#include "bench/base/failure.h"

void finding_note(finding *self, verdict earned, const char *format, ...) {
    self->verdict = MIN(self->verdict, earned);
    if (self->changes)
        g_string_append(self->changes, "; ");
    else
        self->changes = g_string_new(NULL);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(self->changes, format, arguments);
    va_end(arguments);
}

static void clear_finding(void *data) {
    finding *self = data;
    if (self->changes)
        g_string_free(self->changes, TRUE);
}

static void add_base_cells(comparison *self, const outcomes *base, const outcomes *new,
                           const gate *rules) {
    for (guint i = 0; i < base->all->len; i++) {
        finding cell = {.base = base->all->pdata[i], .verdict = VERDICT_UNCHANGED};
        cell.new = g_hash_table_lookup(new->by_key, cell.base->key);
        if (cell.new)
            judge_exactly(&cell, rules);
        else
            finding_note(&cell, VERDICT_MISSING, "was %s", cell.base->status);
        g_array_append_val(self->findings, cell);
    }
}

static size_t add_new_cells(comparison *self, const outcomes *base, const outcomes *new) {
    size_t added = 0;
    for (guint i = 0; i < new->all->len; i++) {
        finding cell = {.new = new->all->pdata[i], .verdict = VERDICT_UNCHANGED};
        if (g_hash_table_contains(base->by_key, cell.new->key))
            continue;
        finding_note(&cell, VERDICT_ADDED, "is %s", cell.new->status);
        g_array_append_val(self->findings, cell);
        added++;
    }
    return added;
}

comparison *comparison_make(const outcomes *base, const outcomes *new, const gate *rules,
                            GError **error) {
    g_autoptr(comparison) self = g_new0(comparison, 1);
    self->findings = g_array_new(FALSE, FALSE, sizeof(finding));
    g_array_set_clear_func(self->findings, clear_finding);
    add_base_cells(self, base, new, rules);
    if (add_new_cells(self, base, new) == new->all->len) {
        refuse(error, "cannot compare: the runs have no cell in common; are they of one suite?");
        return NULL;
    }
    if (!rules->ignore_time)
        judge_times(self, rules);
    for (guint i = 0; i < self->findings->len; i++)
        self->counts[g_array_index(self->findings, finding, i).verdict]++;
    return g_steal_pointer(&self);
}

bool comparison_failed(const comparison *self) {
    return self->counts[VERDICT_REGRESSED] + self->counts[VERDICT_MISSING] > 0;
}

void comparison_free(comparison *self) {
    g_array_unref(self->findings);
    g_free(self);
}
