/* Arrays whose size cannot overflow. An empty one is not NULL, so NULL always means failure. */
#pragma once

#include "base/assert.h"

#include <stdbool.h>
#include <stdlib.h>

void *smx_zeroed(size_t count, size_t size);
void *smx_duplicate(const void *source, size_t count, size_t size);

/* Not zeroed. Starts on a cache line, and asks for huge pages if it is large. */
void *smx_aligned(size_t count, size_t size);

/* Grows the array at `*(void **)array` to hold `count` items, at least doubling it.
 * On failure the array is as it was. */
bool smx_reserve(void *array, size_t *capacity, size_t count, size_t size);

/* Copies a caller's struct that begins with its size over the defaults in `ours`. */
void smx_adopt(void *ours, size_t our_size, const void *theirs);
