/* One algorithm on one problem. Flags or a suite make a cell once, and it stays in this form until
 * its record is written; only sweep/protocol.h turns it into text on the way. */
#pragma once

#include "bench/cell/contender.h"
#include "bench/cell/spec.h"
#include "records/records.h"

typedef struct cell {
    const spec *instance, *matroid;
    const contender *contender;
    gint64 threads;
    gint64 seed; /* counts only if the contender is randomized */
} cell;

/* Free these with g_free. The second is a hash of the plug-ins that the cell uses, or NULL. */
char *cell_key(const cell *self);
char *cell_plugins(const cell *self);

/* As record_label, before there is a record. */
char *cell_label(const cell *self);

/* Who asked for a cell, and what runs it. `suite` is NULL outside a sweep. */
typedef struct record_origin {
    const char *suite, *command;
    const json_t *build, *machine;
} record_origin;

/* With null for all that loading and solving reveal; record_update adds that. */
json_t *cell_record(const cell *self, const record_origin *origin, time_t started);

/* Adds fields, at any depth, to a record that shares nothing with them afterwards. */
void record_update(json_t *record, const json_t *fields);
/* The fields that make a record a failed one. */
json_t *failure_fields(const GError *error);
