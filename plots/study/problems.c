/* What all the cells of a problem know about it together. */
#include "plots/study/problems.h"

#include "plots/base/text.h"
#include "plots/study/measures.h"

#include <math.h>

static void rename_cells(const GPtrArray *cells, facet which, const char *name) {
    for (guint i = 0; i < cells->len; i++)
        ((cell *)cells->pdata[i])->name[which] = name;
}

static const char *sizes(const cell *self) {
    if (isnan(record_number(self->record, "n")))
        return NULL;
    return text_format("n=%g, m=%g, rank=%g", record_number(self->record, "n"),
                       record_number(self->record, "m"), record_number(self->record, "rank"));
}

static const char *content(const cell *self) {
    const char *hash = cell_text(self, "data_hash");
    return *hash ? text_format("data %s", text_short_hash(hash)) : NULL;
}

static const char *matroid_content(const cell *self) {
    const char *hash = cell_text(self, "matroid_hash");
    return *hash ? text_format("matroid %s", text_short_hash(hash)) : NULL;
}

/* Two folders may each have their own graph.txt, and a file may be edited between two runs. Their
 * values must not be compared. */
static void separate_namesakes(const GPtrArray *cells, const char *(*mark)(const cell *self)) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < cells->len; i++)
        if (cell_at(cells, i)->ok && mark(cell_at(cells, i)))
            g_hash_table_add(seen, (char *)mark(cell_at(cells, i)));
    if (g_hash_table_size(seen) < 2)
        return;
    for (guint i = 0; i < cells->len; i++) {
        cell *member = cells->pdata[i];
        if (!mark(member))
            continue;
        const char *name = member->name[FACET_PROBLEM];
        member->name[FACET_PROBLEM] = text_format("%s (%s)", name, mark(member));
    }
}

static void separate_by_sizes(const GPtrArray *cells) {
    separate_namesakes(cells, sizes);
}

static void separate_by_content(const GPtrArray *cells) {
    separate_namesakes(cells, content);
}

static void separate_by_matroid(const GPtrArray *cells) {
    separate_namesakes(cells, matroid_content);
}

/* fmax and fmin pass over NaN, which is what an absent field reads as. */
static problem *problem_new(const GPtrArray *cells) {
    problem *self = g_new(problem, 1);
    *self = (problem){NAN, NAN, NAN, NAN, false};
    for (guint i = 0; i < cells->len; i++) {
        const json_t *record = cell_at(cells, i)->record;
        self->n = fmax(self->n, record_number(record, "n"));
        self->rank = fmax(self->rank, record_number(record, "rank"));
        if (!cell_at(cells, i)->ok)
            continue;
        double value = record_number(record, "value"), optimum = record_number(record, "optimum");
        if (record_number(record, "details.proven") == 1)
            optimum = value;
        self->reference = fmax(self->reference, fmax(value, optimum));
        self->upper_bound =
            fmin(self->upper_bound, fmin(optimum, record_number(record, "upper_bound")));
    }
    self->optimal = self->upper_bound <= self->reference * (1 + RELATIVE_TIE);
    return self;
}

/* A sweep over n keeps its matroid, unless each instance brings its own, as a trap does. */
static void name_size_sweeps(const GPtrArray *family) {
    bool own_matroids =
        cells_distinct(family, BY(MATROID) | BY(INSTANCE)) == cells_distinct(family, BY(INSTANCE));
    g_autoptr(GPtrArray) sweeps = cells_group(family, own_matroids ? 0 : BY(MATROID));
    for (guint i = 0; i < sweeps->len; i++)
        rename_cells(sweeps->pdata[i], FACET_SIZE_SWEEP,
                     cells_name(sweeps->pdata[i], FACET_PROBLEM));
}

static void for_each_group(const GPtrArray *cells, unsigned facets,
                           void (*visit)(const GPtrArray *group)) {
    g_autoptr(GPtrArray) groups = cells_group(cells, facets);
    for (guint i = 0; i < groups->len; i++)
        visit(groups->pdata[i]);
}

GPtrArray *problems_assign(const GPtrArray *cells) {
    for_each_group(cells, BY(PROBLEM), separate_by_sizes);
    for_each_group(cells, BY(PROBLEM), separate_by_content);
    for_each_group(cells, BY(PROBLEM), separate_by_matroid);
    for_each_group(cells, BY(INSTANCE_FAMILY) | BY(OBJECTIVE) | BY(MATROID_FAMILY),
                   name_size_sweeps);
    GPtrArray *problems = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) groups = cells_group(cells, BY(PROBLEM));
    for (guint i = 0; i < groups->len; i++) {
        const GPtrArray *group = groups->pdata[i];
        problem *shared = problem_new(group);
        g_ptr_array_add(problems, shared);
        for (guint j = 0; j < group->len; j++)
            ((cell *)group->pdata[j])->problem = shared;
    }
    return problems;
}
