/* A verdict on each cell of two runs. docs/ci.md states the rules. */
#pragma once

#include "bench/tracking/outcomes.h"

#include <stdio.h>

/* Gravest first: a cell gets the gravest that any of its measures earns. */
typedef enum verdict {
    VERDICT_REGRESSED,
    VERDICT_MISSING,
    VERDICT_IMPROVED,
    VERDICT_INCONCLUSIVE,
    VERDICT_ADDED,
    VERDICT_UNCHANGED,
    VERDICTS
} verdict;

typedef struct gate {
    double value_tolerance; /* relative */
    gboolean ignore_time;
    gboolean time_only; /* pass over value and counts */
    double threshold;   /* the relative change in time that passes */
    double noise_floor; /* the seconds that pass on top of that */
    double alpha;       /* the chance of any false alarm about time */
} gate;

typedef struct finding {
    const outcome *base, *new; /* one may be NULL */
    verdict verdict;
    GString *changes; /* NULL: none */
} finding;

typedef struct comparison {
    GArray *findings; /* in the order of BASE, then the added cells */
    size_t counts[VERDICTS];
    size_t timed;
    size_t unlike_machines; /* cells left untimed for that reason */
    size_t too_few_samples; /* timed cells in which no slowdown could stand out alone */
} comparison;

/* Borrows the outcomes. An error if the two have no cell in common. */
comparison *comparison_make(const outcomes *base, const outcomes *new, const gate *rules,
                            GError **error);
void comparison_free(comparison *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(comparison, comparison_free)

bool comparison_failed(const comparison *self);

/* Adds a change to a finding, and the verdict that it earns. */
void finding_note(finding *self, verdict earned, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Status, value and counts of a cell that both runs have. */
void judge_exactly(finding *cell, const gate *rules);

/* The times of all cells at once, since each verdict allows for the number of cells. */
void judge_times(comparison *self, const gate *rules);

/* The cells that changed, or all, gravest first; then a summary. */
void comparison_print_table(const comparison *self, bool all, FILE *out);
void comparison_print_markdown(const comparison *self, bool all, FILE *out);
