#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct variant {
    const char *algorithm, *options;
} variant;

/* Every algorithm of the table, and the other paths through dmcg, at cheap settings. False past
 * the last. */
bool variant_at(size_t index, variant *found);
