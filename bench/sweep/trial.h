/* A cell's repetitions, gathered into its record. */
#pragma once

#include "bench/sweep/plan.h"

typedef struct trial {
    const planned_cell *item;
    json_t *request; /* for the worker */
    time_t started;
    json_t *loaded;  /* the fields that loading gave, if it succeeded */
    json_t *first;   /* the fields of the first repetition */
    json_t *timings; /* each repetition's `seconds` */
    json_t *failure;
    bool unrepeatable;
    double spent; /* wall seconds, over all repetitions */
} trial;

void trial_init(trial *self, const planned_cell *item, double min_time);
void trial_clear(trial *self);

/* Takes a worker's answer, or the fields of a failure. */
void trial_add(trial *self, json_t *fields, double wall_seconds);

/* Whether another repetition is wanted, and should fit into the cell's time. */
bool trial_goes_on(const trial *self, double repetitions, double timeout);

/* A new record. */
json_t *trial_record(const trial *self, const record_origin *origin);
