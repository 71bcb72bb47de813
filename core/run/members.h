/* The set that a cursor stands for, with constant-time add, remove and lookup. */
#pragma once

#include "base/sets.h"
#include "run/run.h"

typedef struct smx_members {
    smx_element *elements; /* one spare at the end, for trying S + u in place */
    uint32_t *positions;   /* meaningful for members alone */
    uint64_t *present;     /* bits, so that lookups stay in cache */
    size_t n, count;
} smx_members;

static inline size_t smx_members_bytes(size_t n) {
    return (n / 64 + 1) * sizeof(uint64_t) + (2 * n + 1) * sizeof(uint32_t);
}

/* In smx_members_bytes(n) of zeroed storage. */
static inline smx_members smx_members_in(uint64_t *storage, size_t n) {
    uint32_t *positions = (uint32_t *)(storage + n / 64 + 1);
    return (smx_members){positions + n, positions, storage, n, 0};
}

static inline bool smx_members_has(const smx_members *members, smx_element element) {
    return element < members->n && smx_bit(members->present, element);
}

static inline bool smx_members_lacks(const smx_members *members, smx_element element) {
    return element < members->n && !smx_bit(members->present, element);
}

/* Whether the run may go on. A plug-in's slip must not corrupt an oracle's state. */
static inline bool smx_members_expect(const smx_members *members, smx_run *run, smx_element element,
                                      bool as_member) {
    if (as_member ? smx_members_has(members, element) : smx_members_lacks(members, element))
        return !smx_run_failed(run);
    smx_run_fail(run, SMX_INVALID_SOLUTION, "the algorithm took element %u for %s", element,
                 as_member ? "a member of its set" : "one that it could add to its set");
    return false;
}

static inline void smx_members_add(smx_members *members, smx_element outsider) {
    SMX_ASSERT(smx_members_lacks(members, outsider));
    smx_set_bit(members->present, outsider);
    members->positions[outsider] = (uint32_t)members->count;
    members->elements[members->count++] = outsider;
}

static inline void smx_members_remove(smx_members *members, smx_element member) {
    SMX_ASSERT(members->elements[members->positions[member]] == member);
    smx_element last = members->elements[--members->count];
    members->elements[members->positions[member]] = last;
    members->positions[last] = members->positions[member];
    members->present[member / 64] &= ~((uint64_t)1 << (member % 64));
}

static inline void smx_members_clear(smx_members *members) {
    while (members->count)
        members->present[members->elements[--members->count] / 64] = 0;
}

static inline smx_set smx_members_set(const smx_members *members) {
    return (smx_set){members->elements, members->count};
}
