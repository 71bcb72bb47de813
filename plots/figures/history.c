/* Quality, queries and time of one problem, build by build. */
#include "plots/base/text.h"
#include "plots/figures/figures.h"
#include "plots/study/names.h"

enum { MOST_BUILDS = 24 };

/* The first cell of each of the latest builds that ran any of the cells, oldest first. */
static GPtrArray *latest_builds(figure *self, const study *source, const GPtrArray *cells) {
    GPtrArray *builds = g_ptr_array_new();
    for (guint i = 0; i < source->builds->len; i++) {
        const char *id = cells_name(source->builds->pdata[i], FACET_BUILD);
        g_autoptr(GPtrArray) own = cells_named(cells, FACET_BUILD, id);
        if (own->len > 0)
            g_ptr_array_add(builds, own->pdata[0]);
    }
    if (builds->len > MOST_BUILDS) {
        figure_note(self, text_format("The latest %d of %u builds.", MOST_BUILDS, builds->len));
        g_ptr_array_remove_range(builds, 0, builds->len - MOST_BUILDS);
    }
    return builds;
}

/* One commit may have been built in several ways. */
static const char *build_label(const GPtrArray *builds, guint index) {
    const char *commit = cell_commit(cell_at(builds, index));
    for (guint i = 0; i < builds->len; i++)
        if (i != index && g_str_equal(commit, cell_commit(cell_at(builds, i))))
            return text_format("%s/%s", commit,
                               text_short_hash(cell_at(builds, index)->name[FACET_BUILD]));
    return commit;
}

static void trace_builds(series *line, const GPtrArray *cells, const GPtrArray *builds,
                         measure *of) {
    for (guint i = 0; i < builds->len; i++) {
        g_autoptr(GPtrArray) own =
            cells_named(cells, FACET_BUILD, cell_at(builds, i)->name[FACET_BUILD]);
        series_add(line, spread_exact(i), cells_spread(own, of));
        if (cells_failure(own))
            series_fail(line, i, cells_failure(own));
    }
}

/* Unlike elsewhere, the counts are only compared with their own past, so both kinds are one. */
static double all_queries(const cell *self) {
    return record_number(self->record, "queries.value") +
           record_number(self->record, "queries.extension") + cell_independence_queries(self);
}

static void add_panel(figure *self, const GPtrArray *lines, const GPtrArray *builds, cost row,
                      const char *machine) {
    panel *added = figure_add_panel(self, row.label, row.of != cell_share);
    for (guint i = 0; i < lines->len; i++) {
        g_autoptr(GPtrArray) own = machine ? cells_named(lines->pdata[i], FACET_MACHINE, machine)
                                           : g_ptr_array_ref(lines->pdata[i]);
        const cell *first = cell_at(lines->pdata[i], 0);
        trace_builds(panel_add(added, first->name[FACET_CONTENDER], first->look, DRAW_LINE), own,
                     builds, row.of);
    }
    figure_keep_panel(self);
}

static bool has_history(const GPtrArray *cells) {
    return cells_distinct(cells, BY(BUILD) | BY(CONTENDER)) > cells_distinct(cells, BY(CONTENDER));
}

/* Values and counts hold on any machine. Times are those of the one that ran most. */
static figure *history_figure(const request *asked, const GPtrArray *all) {
    g_autoptr(GPtrArray) cells = cells_largest_group(all, BY(THREADS));
    if (!has_history(cells))
        return NULL;
    figure *self = figure_new(cells_subject(cells), "commit, oldest first", false);
    self->one_legend = true;
    g_autoptr(GPtrArray) builds = latest_builds(self, asked->study, cells);
    for (guint i = 0; i < builds->len; i++)
        g_ptr_array_add(self->x.names, (char *)build_label(builds, i));
    g_autoptr(GPtrArray) lines = figure_lines(self, asked, cells, BY(CONTENDER));
    add_panel(self, lines, builds, (cost){share_label(cells), cell_share}, NULL);
    add_panel(self, lines, builds, (cost){"all counts added up (queries)", all_queries}, NULL);
    g_autoptr(GPtrArray) timed = cells_largest_group(cells, BY(MACHINE));
    if (!has_history(timed))
        return self;
    add_panel(self, lines, builds, COST_TIME, cells_name(timed, FACET_MACHINE));
    self->conditions = study_conditions(asked->study, timed);
    if (timed->len < cells->len)
        figure_note(self, "Times from other machines are not drawn.");
    return self;
}

void build_history(const request *asked) {
    offer_groups(asked, asked->study->attempts, BY(PROBLEM), history_figure);
}
