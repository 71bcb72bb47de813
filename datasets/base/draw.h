/* Seeded draws. All are sequential, so a seed gives one result whatever the number of threads. */
#pragma once

#include "core/base/random.h"
#include "datasets/base/ragged.h"

static inline uint32_t draw_below(uint64_t *state, size_t bound) {
    return (uint32_t)smx_random_below(state, bound);
}

/* The numbers below n in random order, for g_free. */
uint32_t *draw_order(uint64_t *state, size_t n, GError **error);

/* Moves a random sample to the front of the pool, and adds it to the row that is being built. */
bool draw_sample(uint64_t *state, uint32_t *pool, size_t size, size_t count, ragged *rows,
                 GError **error);
