/* What a sweep tells its user: a line for each cell in a log; on a terminal, a line for each
 * failure above a bar with the time left. Calls must not overlap. */
#pragma once

#include "bench/sweep/plan.h"

typedef struct progress progress;

/* For this many records, of so many repetitions each. */
progress *progress_create(size_t records, double repetitions);
void progress_free(progress *self);

void progress_repetition_starts(progress *self, const planned_cell *item);
/* `side` is put before the cell's name. */
void progress_record_done(progress *self, const json_t *record, const char *side);
void progress_redraw(const progress *self);
