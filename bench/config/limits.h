/* How often and how long each cell runs: keys of a suite, and flags of `run`. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct cell_limits {
    double repetitions;
    double min_time, timeout; /* seconds */
    double memory;            /* bytes; 0: a share of the machine's */
} cell_limits;

#define CELL_LIMITS_DEFAULT ((cell_limits){.repetitions = 1, .timeout = 600})

/* The name of each field, by position; NULL past the last. */
const char *limit_name(size_t index);

bool limit_set(cell_limits *limits, size_t index, const char *text, GError **error);
