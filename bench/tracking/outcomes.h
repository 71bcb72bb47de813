/* The little that tracking needs of a folder's records: one outcome for each cell. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct query_count {
    const char *field; /* of a record */
    const char *name;
    const char *unit;
    double tolerance; /* relative; zero for a true count */
} query_count;

enum { QUERY_COUNTS = 4 };
extern const query_count query_counts[QUERY_COUNTS];

/* An absent number is NaN, and an absent text is empty. */
typedef struct outcome {
    const char *key, *status, *message;
    const char *name; /* unique among the outcomes, and the same from run to run */
    const char *build, *commit, *machine;
    /* With an epsilon: the cell, however that was spelled. A `rekeyed` one is found by it. */
    const char *alias;
    bool ok, rekeyed;
    bool cut_short; /* by the algorithm's own time limit, so the result depends on the clock */
    double value;
    double queries[QUERY_COUNTS];
    size_t sample_count;
    double median;
    double samples[]; /* seconds, rising */
} outcome;

typedef struct outcomes {
    GPtrArray *all; /* in the order of the file */
    GHashTable *by_key;
    GStringChunk *texts;
} outcomes;

/* Which records count where a folder holds those of several builds. */
typedef enum { FROM_ANY_BUILD, FROM_LAST_BUILD } build_rule;

/* The last record of each cell. `build`, the start of a build's id or commit, overrides the rule
 * unless it is NULL. */
outcomes *outcomes_load(const char *path, const char *build, build_rule rule, GError **error);
void outcomes_free(outcomes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(outcomes, outcomes_free)

/* Whether `wanted` is NULL or starts a build's id or commit, either of which may be NULL. */
bool build_matches(const char *wanted, const char *id, const char *commit);
void refuse_no_records(const char *path, const char *build, GError **error);
