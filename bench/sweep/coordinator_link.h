/* How a runner reaches the coordinator: by a call on rank 0, and over MPI from the other ranks.
 * Any thread may call. */
#pragma once

#include "bench/sweep/plan.h"

typedef struct coordinator_link {
    void *data;
    /* A new array of the plan's cells, all on one problem; empty at the end. */
    GPtrArray *(*take_batch)(void *data);
    /* False if the sweep cannot go on. */
    bool (*hand_in)(void *data, int side, const json_t *record);
    /* Optional: a repetition of this cell starts. */
    void (*announce)(void *data, const planned_cell *item);
} coordinator_link;
