#include "datasets/model/constraint.h"

#include "datasets/base/parameters.h"

static smx_status build_uniform(const constraint *self, size_t n, smx_matroid **matroid,
                                smx_error *error) {
    return smx_matroid_uniform(n, self->capacities.count ? self->capacities.at[0] : n, matroid,
                               error);
}

static smx_status build_partition(const constraint *self, size_t n, smx_matroid **matroid,
                                  smx_error *error) {
    return smx_matroid_partition(n, self->rows.members.at, self->capacities.count,
                                 self->capacities.at, matroid, error);
}

static smx_status build_graphic(const constraint *self, size_t n, smx_matroid **matroid,
                                smx_error *error) {
    return smx_matroid_graphic(n, self->rows.members.at, self->rows.range, matroid, error);
}

static smx_status build_laminar(const constraint *self, size_t n, smx_matroid **matroid,
                                smx_error *error) {
    size_t count = ragged_rows(&self->rows);
    g_autofree smx_set *groups = g_new(smx_set, count);
    for (size_t i = 0; i < count; i++)
        groups[i] = ragged_row(&self->rows, i);
    return smx_matroid_laminar(n, groups, self->capacities.at, count, matroid, error);
}

static smx_status build_transversal(const constraint *self, size_t n, smx_matroid **matroid,
                                    smx_error *error) {
    return smx_matroid_transversal(n, ragged_starts(&self->rows), self->rows.members.at,
                                   self->rows.range, matroid, error);
}

static smx_status build_linear(const constraint *self, size_t n, smx_matroid **matroid,
                               smx_error *error) {
    return smx_matroid_linear(n, ragged_starts(&self->rows), self->rows.members.at,
                              self->rows.range, matroid, error);
}

const constraint_kind constraint_kinds[] = {
    {"uniform", .build = build_uniform},
    {"partition", build_partition, "part", ROW_NUMBER, .has_capacities = true},
    {"graphic", build_graphic, "ends", .form = ROW_PAIR},
    {"laminar", build_laminar, "groups", ROW_SET, .rows_are_groups = true, .has_capacities = true},
    {"transversal", build_transversal, "slots", .form = ROW_SET},
    {"linear", build_linear, "ones", .form = ROW_SET},
    {"none", .build = build_uniform},
    {0},
};

const constraint_kind *constraint_kind_named(const char *name) {
    return table_find("matroid", constraint_kinds, name, NULL);
}

void constraint_clear(constraint *self) {
    ragged_clear(&self->rows);
    g_free(self->capacities.at);
    *self = (constraint){0};
}

bool constraint_add_capacities(constraint *self, size_t count, size_t capacity, GError **error) {
    for (size_t i = 0; i < count; i++)
        if (!list_push(self->capacities, capacity, error))
            return false;
    return true;
}

bool constraint_bound_size(constraint *self, size_t rank, GError **error) {
    self->kind = constraint_kind_named("uniform");
    return constraint_add_capacities(self, 1, rank, error);
}

bool constraint_is_size_bound(const constraint *self, size_t n, size_t rank) {
    return self->kind == constraint_kind_named("uniform") && MIN(self->capacities.at[0], n) == rank;
}

char *constraint_name(const constraint *self) {
    if (self->kind == constraint_kind_named("uniform"))
        return g_strdup_printf("uniform:%zu", self->capacities.at[0]);
    return self->kind ? g_strdup(self->kind->name) : NULL;
}
