/* Gathering the records of shards, machines or builds in one folder. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct merge_tally {
    size_t held, added;
} merge_tally;

/* Appends to the folder what it lacks of the paths (NULL-terminated), under the same lock as a
 * run. Adds nothing if any of them is unreadable. */
bool merge_records(const char *const *paths, const char *folder, merge_tally *tally,
                   GError **error);
