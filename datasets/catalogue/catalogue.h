/* Public datasets by name, downloaded into the user's cache when they are first needed. */
#pragma once

#include "datasets/base/error.h"

typedef struct catalogue_entry {
    const char *name, *file, *format;
    size_t n, m;
    const char *url;
    size_t bytes;
    const char *sha256;
    const char *credit, *terms;
    const char *known_meaning; /* NULL: no value is known */
    double known_value;        /* of the dataset's original problem */
    bool proven, directed;
} catalogue_entry;

/* Ends with a NULL name. */
extern const catalogue_entry catalogue[];

const catalogue_entry *catalogue_find(const char *name, GError **error);

/* Whether the cache has the file, with the right checksum. */
bool catalogue_is_cached(const catalogue_entry *entry);

/* The new path of the cached file, after a download if need be. If $SUBMAX_MIRROR names a folder or
 * a URL, that is the only source. Any number of processes may do this at once. */
char *catalogue_fetch(const catalogue_entry *entry, GError **error);
