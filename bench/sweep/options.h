/* What `submax run` was asked. */
#pragma once

#include "bench/machine/placement.h"
#include "bench/sweep/plan.h"

typedef struct sweep_options {
    const char *command;
    int sides;
    const char *program[MAX_SIDES];
    const char *folder[MAX_SIDES]; /* NULL in a dry run that has none */
    shard shard;
    binding binding;
    unsigned jobs;
    bool retry;
} sweep_options;
