/* Speed-up against threads. */
#include "plots/base/text.h"
#include "plots/figures/sweep.h"

#include <math.h>

/* Turns times into the time at `base` threads over each; false if there is no such time. */
static bool divide_by_base(series *line, double base) {
    if (line->points->len == 0 || series_point(line, 0)->x.centre != base ||
        series_point(line, 0)->y.low <= 0)
        return false;
    double seconds = series_point(line, 0)->y.centre;
    for (guint i = 0; i < line->points->len; i++) {
        spread *y = &series_point(line, i)->y;
        if (y->low <= 0)
            return false;
        *y = (spread){seconds / y->centre, seconds / y->high, seconds / y->low};
    }
    return true;
}

static bool is_short_of_threads(const cell *self) {
    return self->ok && record_number(self->record, "machine.team") < cell_threads(self);
}

static figure *speedup_figure(const request *asked, const GPtrArray *cells) {
    g_autoptr(figure) self = sweep_figure(&PARAMETER_THREADS, cells);
    if (!self)
        return NULL;
    spread range = sweep_range(&PARAMETER_THREADS, cells);
    const char *base = text_count((size_t)range.low, "thread");
    self->x.log = false;
    panel *speedups = figure_add_panel(self, text_format("speed-up over %s (×)", base), false);
    numbers_add(speedups->y.include, 0);
    numbers_add(speedups->y.include, range.high / range.low);
    g_ptr_array_unref(sweep_lines(self, asked, cells, cell_seconds));
    for (guint i = speedups->series->len; i-- > 0;) {
        if (divide_by_base(speedups->series->pdata[i], range.low))
            continue;
        g_ptr_array_remove_index(speedups->series, i);
        figure_note(self, text_format("Not drawn: contenders with no time on %s.", base));
    }
    series *ideal = panel_add(speedups, "ideal", (look){COLOUR_GREY, MARKER_NONE}, DRAW_GUIDE);
    ideal->variant = 1;
    series_add_vertex(ideal, range.low, 1);
    series_add_vertex(ideal, range.high, range.high / range.low);
    g_autoptr(GPtrArray) short_teams = cells_filter(cells, is_short_of_threads);
    if (short_teams->len > 0)
        figure_note(self, "Some runs were given fewer threads than they asked for.");
    figure_keep_panel(self);
    return g_steal_pointer(&self);
}

void build_speedup(const request *asked) {
    offer_cost_groups(asked, BY(PROBLEM), speedup_figure);
}
