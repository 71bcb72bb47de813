#include "plots/study/cells.h"

#include "plots/base/text.h"

#include <string.h>

const char *cell_text(const cell *self, const char *path) {
    return text_clean(record_text(self->record, path));
}

static GBytes *group_key(const cell *member, unsigned facets) {
    const char *names[FACETS];
    size_t count = 0;
    for (unsigned which = 0; which < FACETS; which++)
        if (facets & (1U << which))
            names[count++] = member->name[which];
    return g_bytes_new(names, count * sizeof *names);
}

GPtrArray *cells_group(const GPtrArray *cells, unsigned facets) {
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_key =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (guint i = 0; i < cells->len; i++) {
        g_autoptr(GBytes) key = group_key(cell_at(cells, i), facets);
        GPtrArray *group = g_hash_table_lookup(by_key, key);
        if (!group) {
            group = g_ptr_array_new();
            g_ptr_array_add(groups, group);
            g_hash_table_insert(by_key, g_bytes_ref(key), group);
        }
        g_ptr_array_add(group, cells->pdata[i]);
    }
    return groups;
}

size_t cells_distinct(const GPtrArray *cells, unsigned facets) {
    g_autoptr(GPtrArray) groups = cells_group(cells, facets);
    return groups->len;
}

GPtrArray *cells_largest_group(const GPtrArray *cells, unsigned facets) {
    g_autoptr(GPtrArray) groups = cells_group(cells, facets);
    GPtrArray *largest = NULL;
    for (guint i = 0; i < groups->len; i++) {
        GPtrArray *group = groups->pdata[i];
        if (!largest || group->len > largest->len)
            largest = group;
    }
    return largest ? g_ptr_array_ref(largest) : g_ptr_array_new();
}

GPtrArray *cells_filter(const GPtrArray *cells, cell_test *keep) {
    GPtrArray *kept = g_ptr_array_new();
    for (guint i = 0; i < cells->len; i++)
        if (keep(cell_at(cells, i)))
            g_ptr_array_add(kept, cells->pdata[i]);
    return kept;
}

GPtrArray *cells_named(const GPtrArray *cells, facet which, const char *name) {
    GPtrArray *kept = g_ptr_array_new();
    for (guint i = 0; i < cells->len; i++)
        if (cell_at(cells, i)->name[which] == name)
            g_ptr_array_add(kept, cells->pdata[i]);
    return kept;
}

bool cell_is_ok(const cell *self) {
    return self->ok;
}

bool cell_is_closed_form(const cell *self) {
    return g_str_equal(self->name[FACET_ACCESS], "closed-form");
}

bool cell_is_dmcg(const cell *self) {
    return g_str_equal(self->name[FACET_ALGORITHM], "dmcg");
}

const char *failures_merge(const char *so_far, const char *status) {
    if (!so_far || strstr(status, so_far))
        return status;
    return strstr(so_far, status) ? so_far : text_join(so_far, ", ", status);
}

const char *cells_failure(const GPtrArray *cells) {
    const char *status = NULL;
    for (guint i = 0; i < cells->len; i++)
        if (!cell_at(cells, i)->ok)
            status = failures_merge(status, cell_at(cells, i)->name[FACET_STATUS]);
    return status;
}
