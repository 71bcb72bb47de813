/* Sweeping: from lists and ranges to each of their combinations. */
#pragma once

#include "bench/config/document.h"

#include <jansson.h>

/* Of one list, one entry, or a whole suite. */
enum { MAX_COMBINATIONS = 1000000 };

/* The texts that a key's value stands for, as a JSON array that is not empty. */
json_t *expand_values(const node *value, const char *key, GError **error);

/* The mapping's combinations, as a JSON array of objects of texts in which the last key changes
 * fastest. The keys in `skipped`, which ends with NULL, are left out. */
json_t *expand_entry(const node *map, const char *const *skipped, GError **error);

/* How many those two would give, without making any. Of a list of entries, the sum. */
double count_values(const node *value);
double count_entries(const node *entries, const char *const *skipped);
