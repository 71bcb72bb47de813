/* The one place in a sweep that knows which cells are due, and writes their records. */
#pragma once

#include "bench/sweep/coordinator_link.h"
#include "bench/sweep/options.h"

typedef struct coordinator coordinator;

/* Borrows the plan. `builds` has each side's facts; `runners` counts those of all ranks. */
coordinator *coordinator_open(const suite *source, plan *planned, const sweep_options *options,
                              json_t *const *builds, unsigned runners, GError **error);
void coordinator_free(coordinator *self);

coordinator_link coordinator_direct_link(coordinator *self);
void coordinator_redraw(coordinator *self);

/* Once the runners are done: prints the tally, and returns the exit status. */
int coordinator_conclude(coordinator *self, GError **error);
