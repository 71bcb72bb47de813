/* A max-heap of elements by bound, in the caller's array. Ties go to the lowest element. */
#pragma once

#include "base/assert.h"

#include <submax/base.h>

typedef struct smx_heap_entry {
    double bound;
    smx_element element;
    uint32_t stamp; /* the caller's, such as when the bound was exact */
} smx_heap_entry;

typedef struct smx_heap {
    smx_heap_entry *entries; /* the top is entries[0] */
    size_t count;
} smx_heap;

static inline bool smx_heap_before(smx_heap_entry a, smx_heap_entry b) {
    return (a.bound > b.bound) | ((a.bound == b.bound) & (a.element < b.element));
}

static inline void smx_heap_raise(smx_heap *heap, size_t hole, size_t limit, smx_heap_entry entry) {
    while (hole > limit && smx_heap_before(entry, heap->entries[(hole - 1) / 2])) {
        heap->entries[hole] = heap->entries[(hole - 1) / 2];
        hole = (hole - 1) / 2;
    }
    heap->entries[hole] = entry;
}

/* Entries mostly belong near the leaves, so go all the way down without a branch, then back up. */
static inline void smx_heap_sink(smx_heap *heap, size_t start, smx_heap_entry entry) {
    smx_heap_entry *entries = heap->entries;
    size_t hole = start, count = heap->count;
    for (size_t child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
        if (child + 1 < count)
            child += smx_heap_before(entries[child + 1], entries[child]);
        entries[hole] = entries[child];
        hole = child;
    }
    smx_heap_raise(heap, hole, start, entry);
}

/* Orders `count` entries that were filled in directly. */
static inline void smx_heap_build(smx_heap *heap) {
    for (size_t i = heap->count / 2; i-- > 0;)
        smx_heap_sink(heap, i, heap->entries[i]);
}

static inline void smx_heap_push(smx_heap *heap, smx_heap_entry entry) {
    smx_heap_raise(heap, heap->count++, 0, entry);
}

static inline void smx_heap_replace_top(smx_heap *heap, smx_heap_entry entry) {
    smx_heap_sink(heap, 0, entry);
}

static inline smx_heap_entry smx_heap_pop(smx_heap *heap) {
    SMX_ASSERT(heap->count > 0);
    smx_heap_entry top = heap->entries[0];
    if (--heap->count)
        smx_heap_sink(heap, 0, heap->entries[heap->count]);
    return top;
}
