/* Records as the report sees them, and ways to slice a set of them. */
#pragma once

#include "plots/study/looks.h"
#include "records/records.h"

/* What cells can be grouped by. A problem is an instance with an objective and a matroid; a
 * contender is an algorithm with its parameters. */
typedef enum facet {
    FACET_PROBLEM,
    FACET_INSTANCE,
    FACET_INSTANCE_FAMILY,
    FACET_OBJECTIVE,
    FACET_MATROID,
    FACET_MATROID_FAMILY,
    FACET_SIZE_SWEEP, /* equal for problems that differ only in n */
    FACET_ALGORITHM,
    FACET_CONTENDER,
    FACET_ANY_EPSILON, /* the contender without its epsilon */
    FACET_ANY_POLISH,  /* without its polish */
    FACET_METHOD,      /* without both */
    FACET_ACCESS,
    FACET_SEED,
    FACET_THREADS,
    FACET_MACHINE,
    FACET_BUILD,
    FACET_STATUS,
    FACETS
} facet;

/* Sets of facets, as in BY(PROBLEM) | BY(SEED). Times are comparable only within one platform. */
#define BY(name) (1U << FACET_##name)
#define BY_PLATFORM (BY(MACHINE) | BY(BUILD))

typedef struct problem {
    double n, rank;     /* NaN if no cell loaded it */
    double reference;   /* the optimum if `optimal`, else the best value found; NaN if none was */
    double upper_bound; /* the least that any cell proved */
    bool optimal;
} problem;

typedef struct cell {
    const json_t *record;
    const char *name[FACETS]; /* interned */
    const problem *problem;
    look look;
    bool ok, polished;
} cell;

/* A set of cells is a GPtrArray that borrows them; groups are a GPtrArray that owns its sets. */
static inline const cell *cell_at(const GPtrArray *cells, size_t index) {
    return cells->pdata[index];
}

/* The name that the first cell has. */
static inline const char *cells_name(const GPtrArray *cells, facet which) {
    return cell_at(cells, 0)->name[which];
}

/* A text field, fit to show; "" if absent. */
const char *cell_text(const cell *self, const char *path);

/* Groups that agree in the facets, in the order of their first cells. */
GPtrArray *cells_group(const GPtrArray *cells, unsigned facets);
size_t cells_distinct(const GPtrArray *cells, unsigned facets);

/* The largest of those groups, the first among equals; empty if there are no cells. */
GPtrArray *cells_largest_group(const GPtrArray *cells, unsigned facets);

typedef bool cell_test(const cell *self);
GPtrArray *cells_filter(const GPtrArray *cells, cell_test *keep);
GPtrArray *cells_named(const GPtrArray *cells, facet which, const char *name);

bool cell_is_ok(const cell *self);
bool cell_is_closed_form(const cell *self);
bool cell_is_dmcg(const cell *self);

/* The statuses of the failed cells, such as "over-budget, timeout"; NULL if none failed. */
const char *cells_failure(const GPtrArray *cells);
/* The same for one more failure. */
const char *failures_merge(const char *so_far, const char *status);
