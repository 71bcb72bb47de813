/* A suite's cells in running order, and what earlier runs have made of them. */
#pragma once

#include "bench/config/suite.h"

/* An A/B run has two sides, each with its own build and folder; any other has one. */
enum { MAX_SIDES = 2 };

typedef struct planned_cell {
    cell cell;
    char *key;
    const char *status[MAX_SIDES]; /* of that side's latest record, interned; or NULL */
} planned_cell;

/* Part `index` of `count`, from 1. */
typedef struct shard {
    guint64 index, count;
} shard;

typedef struct plan {
    GPtrArray *cells; /* distinct; those of one problem stand together */
    GHashTable *by_key;
    int sides;
} plan;

/* Borrows from the suite. A cell's key alone decides its shard. */
plan *plan_create(const suite *source, shard part, int sides);
void plan_free(plan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(plan, plan_free)

/* Takes note of a folder's records, if it has any, that came from this build and these plug-ins. */
bool plan_recall(plan *self, int side, const char *folder, const char *build_id, GError **error);

/* Whether the cell has yet to run; with `retry`, also if it failed. */
bool plan_is_due(const plan *self, const planned_cell *item, bool retry);

/* Whether another try could end differently. */
bool status_is_failure(const char *status);
