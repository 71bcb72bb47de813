#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct variant {
    const char *algorithm, *options;
} variant;

/* Every algorithm of the table, and the other paths through dmcg, at cheap settings. False past
 * the last. */
bool variant_at(size_t index, variant *found);

/* What a variant refuses to run without. Any other refusal is a fault. */
bool needs_closed_form(variant run);
bool needs_size_bound(variant run);
