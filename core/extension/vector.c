/* The sparse vector y: sorted sets in one pool, found again through a hash table. */
#include "extension/vector.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/sets.h"

#include <string.h>

typedef struct entry {
    size_t start;
    uint32_t count, hash;
    double probability;
} entry;

struct smx_vector {
    size_t n, certain;
    entry *entries;
    size_t count, capacity;
    smx_element *pool;
    size_t pool_size, pool_capacity;
    uint32_t *table; /* a position plus one, or 0; at most half full */
    size_t table_size;
    uint64_t sort_scratch[];
};

smx_status smx_vector_create(size_t n, smx_vector **vector, smx_error *error) {
    *vector = NULL;
    if (smx_check_size(n, error) != SMX_OK)
        return SMX_BAD_INPUT;
    *vector = smx_zeroed(1, sizeof **vector + smx_sort_words(n) * sizeof(uint64_t));
    if (!*vector)
        return SMX_FAIL_MEMORY(error);
    (*vector)->n = n;
    return SMX_OK;
}

void smx_vector_free(smx_vector *vector) {
    if (!vector)
        return;
    free(vector->entries);
    free(vector->pool);
    free(vector->table);
    free(vector);
}

size_t smx_vector_size(const smx_vector *vector) {
    return vector->n;
}

size_t smx_vector_support(const smx_vector *vector) {
    return vector->count;
}

size_t smx_vector_fractional(const smx_vector *vector) {
    return vector->count - vector->certain;
}

smx_set smx_vector_set(const smx_vector *vector, size_t index) {
    if (index >= vector->count)
        return (smx_set){NULL, 0};
    return (smx_set){vector->pool + vector->entries[index].start, vector->entries[index].count};
}

double smx_vector_probability(const smx_vector *vector, size_t index) {
    return index < vector->count ? vector->entries[index].probability : 0;
}

static bool same_set(const smx_vector *vector, const entry *a, const entry *b) {
    return a->hash == b->hash && a->count == b->count &&
           !memcmp(vector->pool + a->start, vector->pool + b->start,
                   a->count * sizeof(smx_element));
}

static uint32_t *slot_of(const smx_vector *vector, const entry *sought) {
    SMX_ASSERT(2 * vector->count <= vector->table_size);
    size_t mask = vector->table_size - 1, slot = sought->hash & mask;
    while (vector->table[slot] &&
           !same_set(vector, &vector->entries[vector->table[slot] - 1], sought))
        slot = (slot + 1) & mask;
    return &vector->table[slot];
}

static bool make_room(smx_vector *vector, size_t sets, size_t elements) {
    size_t count = vector->count + sets, table_size = vector->table_size ? vector->table_size : 16;
    if (count >= UINT32_MAX ||
        !smx_reserve(&vector->entries, &vector->capacity, count, sizeof(entry)) ||
        !smx_reserve(&vector->pool, &vector->pool_capacity, vector->pool_size + elements,
                     sizeof(smx_element)))
        return false;
    while (table_size < 2 * count)
        table_size *= 2;
    if (table_size == vector->table_size)
        return true;
    uint32_t *table = smx_zeroed(table_size, sizeof *table);
    if (!table)
        return false;
    free(vector->table);
    vector->table = table;
    vector->table_size = table_size;
    for (uint32_t i = 0; i < vector->count; i++)
        *slot_of(vector, &vector->entries[i]) = i + 1;
    return true;
}

/* Adds the sorted set that lies just past the end of the pool, and returns its position. */
static uint32_t add_staged(smx_vector *vector, size_t count, double probability) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash += smx_mix((uint64_t)vector->pool[vector->pool_size + i] + 1);
    entry staged = {vector->pool_size, (uint32_t)count, (uint32_t)hash, 0};
    uint32_t *slot = slot_of(vector, &staged);
    if (!*slot) {
        vector->entries[vector->count++] = staged;
        vector->pool_size += count;
        *slot = (uint32_t)vector->count;
    }
    double *held = &vector->entries[*slot - 1].probability;
    vector->certain -= *held == 1;
    *held = smx_either(*held, probability);
    vector->certain += *held == 1;
    return *slot - 1;
}

bool smx_vector_insert(smx_vector *vector, smx_set set, double probability, uint32_t *position) {
    SMX_ASSERT(set.count > 0 && probability > 0 && probability <= 1);
    /* The set may be one of y's own, which making room would move. */
    uintptr_t offset = ((uintptr_t)set.elements - (uintptr_t)vector->pool) / sizeof(smx_element);
    if (!make_room(vector, 1, set.count))
        return false;
    smx_element *staged = vector->pool + vector->pool_size;
    memcpy(staged, offset < vector->pool_size ? vector->pool + offset : set.elements,
           set.count * sizeof *staged);
    smx_sort_elements(staged, set.count, vector->n, vector->sort_scratch);
    *position = add_staged(vector, set.count, probability);
    return true;
}

smx_status smx_vector_add(smx_vector *vector, smx_set set, double probability, smx_error *error) {
    if (!(probability >= 0 && probability <= 1))
        return SMX_FAIL(error, SMX_BAD_INPUT, "a probability must be from 0 to 1, not %g",
                        probability);
    smx_status status = smx_check_set(set, vector->n, error);
    uint32_t position;
    if (status != SMX_OK || set.count == 0 || probability == 0)
        return status;
    return smx_vector_insert(vector, set, probability, &position) ? SMX_OK : SMX_FAIL_MEMORY(error);
}

/* Refills `target` with the sets of `source`, less one element. It may be the same vector, since
 * nothing is written ahead of where it is read. There must be room. */
static void refill(smx_vector *target, const smx_vector *source, size_t left_out) {
    size_t count = source->count;
    target->count = target->pool_size = target->certain = 0;
    memset(target->table, 0, target->table_size * sizeof *target->table);
    for (size_t i = 0; i < count; i++) {
        entry old = source->entries[i];
        size_t kept = 0;
        for (size_t k = old.start; k < old.start + old.count; k++)
            if (source->pool[k] != left_out)
                target->pool[target->pool_size + kept++] = source->pool[k];
        if (kept)
            add_staged(target, kept, old.probability);
    }
}

bool smx_vector_assign(smx_vector *target, const smx_vector *source) {
    target->count = target->pool_size = 0;
    if (!make_room(target, source->count, source->pool_size))
        return false;
    refill(target, source, SIZE_MAX);
    return true;
}

void smx_vector_erase(smx_vector *vector, smx_element element) {
    if (vector->count)
        refill(vector, vector, element);
}

smx_status smx_vector_relax(smx_vector *vector, smx_element element, smx_error *error) {
    smx_set alone = {&element, 1};
    smx_status status = smx_check_set(alone, vector->n, error);
    if (status != SMX_OK)
        return status;
    if (!make_room(vector, 1, 1))
        return SMX_FAIL_MEMORY(error);
    double marginal = 0;
    for (const entry *set = vector->entries; set < vector->entries + vector->count; set++)
        for (size_t k = set->start; k < set->start + set->count; k++)
            if (vector->pool[k] == element)
                marginal = smx_either(marginal, set->probability);
    smx_vector_erase(vector, element);
    vector->pool[vector->pool_size] = element;
    if (marginal > 0)
        add_staged(vector, 1, marginal);
    return SMX_OK;
}

void smx_vector_marginals(const smx_vector *vector, double *marginals) {
    for (size_t u = 0; u < vector->n; u++)
        marginals[u] = 0;
    for (size_t i = 0; i < vector->count; i++) {
        entry set = vector->entries[i];
        for (size_t k = set.start; k < set.start + set.count; k++)
            marginals[vector->pool[k]] = smx_either(marginals[vector->pool[k]], set.probability);
    }
}
