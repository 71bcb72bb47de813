/* All records of a report, and the subsets of them that may be compared. */
#pragma once

#include "plots/study/cells.h"

/* Each set is in the order of legends. Only `all` holds unsupported cells. */
typedef struct study {
    GPtrArray *all;
    GPtrArray *attempts; /* of every build */
    GPtrArray *timings;  /* the newest build of each cell on each machine */
    GPtrArray *results;  /* one cell for each problem, contender and seed */
    GPtrArray *builds;   /* groups of `all`, oldest first */
    bool several_platforms;

    json_t *records;
    cell *cells;
    GPtrArray *problems;
} study;

/* Takes a reference to the array of records. */
study *study_new(json_t *records);
void study_free(study *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(study, study_free)

/* The most cells whose times can stand side by side: one machine, build and thread count. */
GPtrArray *cells_timed_alike(const GPtrArray *cells);

/* Where these cells were timed: "2 threads", with machine and build if the study has several. */
const char *study_conditions(const study *self, const GPtrArray *cells);
