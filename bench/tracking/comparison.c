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

/* Leaves the new cells that have a partner in `paired`. */
static void add_base_cells(comparison *self, const outcomes *base, const outcomes *new,
                           const gate *rules, GHashTable *paired) {
    g_autoptr(GHashTable) by_alias = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < new->all->len; i++) {
        outcome *item = new->all->pdata[i];
        if (item->alias)
            g_hash_table_insert(by_alias, (char *)item->alias, item);
    }
    for (guint i = 0; i < base->all->len; i++) {
        finding cell = {.base = base->all->pdata[i], .verdict = VERDICT_UNCHANGED};
        cell.new = g_hash_table_lookup(new->by_key, cell.base->key);
        if (!cell.new &&cell.base->rekeyed && cell.base->alias)
            cell.new = g_hash_table_lookup(by_alias, cell.base->alias);
        g_hash_table_add(paired, (void *)cell.new);
        if (cell.new)
            judge_exactly(&cell, rules);
        else
            finding_note(&cell, VERDICT_MISSING, "was %s", cell.base->status);
        g_array_append_val(self->findings, cell);
    }
}

static size_t add_new_cells(comparison *self, const outcomes *new, GHashTable *paired) {
    size_t added = 0;
    for (guint i = 0; i < new->all->len; i++) {
        finding cell = {.new = new->all->pdata[i], .verdict = VERDICT_UNCHANGED};
        if (g_hash_table_contains(paired, cell.new))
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
    g_autoptr(GHashTable) paired = g_hash_table_new(NULL, NULL);
    add_base_cells(self, base, new, rules, paired);
    if (add_new_cells(self, new, paired) == new->all->len) {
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
