#include "bench/sweep/progress.h"

#include "bench/base/console.h"
#include "records/records.h"

#include <math.h>

enum { BAR_WIDTH = 16 };

struct progress {
    size_t total, done;
    double repetitions;
    GHashTable *under_way; /* from a cell's key to how many of its repetitions have started */
    const cell *current;
    GTimer *timer;
};

progress *progress_create(size_t records, double repetitions) {
    progress *self = g_new(progress, 1);
    *self = (progress){.total = records,
                       .repetitions = repetitions,
                       .under_way = g_hash_table_new(g_str_hash, g_str_equal),
                       .timer = g_timer_new()};
    return self;
}

void progress_free(progress *self) {
    console_status("");
    g_hash_table_unref(self->under_way);
    g_timer_destroy(self->timer);
    g_free(self);
}

void progress_repetition_starts(progress *self, const planned_cell *item) {
    int started = GPOINTER_TO_INT(g_hash_table_lookup(self->under_way, item->key));
    g_hash_table_insert(self->under_way, item->key, GINT_TO_POINTER(started + 1));
    self->current = &item->cell;
}

void progress_record_done(progress *self, const json_t *record, const char *side) {
    self->done++;
    g_hash_table_remove(self->under_way, record_text(record, "key"));
    const char *status = record_text(record, "status");
    if (console_is_terminal() && !status_is_failure(status))
        return;
    g_autofree char *label = record_label(record);
    if (!record_ok(record)) {
        console_line("[%zu/%zu] %s%s: %s: %s", self->done, self->total, side, label, status,
                     record_text(record, "message"));
        return;
    }
    g_autofree char *time = format_seconds(record_number(record, "seconds.solve"));
    console_line("[%zu/%zu] %s%s: %.10g in %s", self->done, self->total, side, label,
                 record_number(record, "value"), time);
}

/* Interleaved cells end together, so their finished repetitions count too. */
static double finished_share(const progress *self) {
    double repetitions = 0;
    GHashTableIter cells;
    g_hash_table_iter_init(&cells, self->under_way);
    for (void *started; g_hash_table_iter_next(&cells, NULL, &started);)
        repetitions += GPOINTER_TO_INT(started);
    double records = (double)self->done + fmax(repetitions - 1, 0) / self->repetitions;
    return fmin(records / (double)MAX(self->total, 1), 1);
}

void progress_redraw(const progress *self) {
    double share = finished_share(self), elapsed = g_timer_elapsed(self->timer, NULL);
    g_autoptr(GString) line = g_string_new("[");
    for (int i = 0; i < BAR_WIDTH; i++)
        g_string_append_c(line, i + 1 <= share * BAR_WIDTH ? '#' : '.');
    g_string_append_printf(line, "] %zu/%zu", self->done, self->total);
    if (share > 0 && elapsed >= 1) {
        g_autofree char *left = format_seconds(fmax(ceil(elapsed * (1 - share) / share), 1));
        g_string_append_printf(line, ", about %s left", left);
    }
    g_autofree char *label = self->current ? cell_label(self->current) : NULL;
    g_string_append_printf(line, "  %s", label ? label : "");
    console_status(line->str);
}
