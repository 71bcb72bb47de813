/* Nested size limits. A query costs the depth of the nesting. */
#include "matroids/limits.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

typedef struct tally {
    size_t used;
    bool touched;
} tally;

typedef struct state {
    smx_limits limits;
    tally *tallies;
    uint32_t *touched; /* the groups used since the last clear */
    size_t touched_count;
} state;

static void limits_destroy(void *opaque) {
    state *s = opaque;
    free(s->tallies);
    free(s->touched);
    free(s);
}

static smx_status limits_create(void *data, void **opaque) {
    state *s = smx_zeroed(1, sizeof *s);
    if (!s)
        return SMX_OUT_OF_MEMORY;
    s->limits = ((const smx_builtin *)data)->limits;
    s->tallies = smx_zeroed(s->limits.groups, sizeof *s->tallies);
    s->touched = smx_zeroed(s->limits.groups, sizeof *s->touched);
    if (!s->tallies || !s->touched) {
        limits_destroy(s);
        return SMX_OUT_OF_MEMORY;
    }
    *opaque = s;
    return SMX_OK;
}

static smx_status limits_add(void *opaque, smx_element outsider) {
    state *s = opaque;
    for (uint32_t g = s->limits.smallest[outsider]; g != SMX_NONE; g = s->limits.parent[g]) {
        if (!s->tallies[g].touched)
            s->touched[s->touched_count++] = g;
        s->tallies[g] = (tally){s->tallies[g].used + 1, true};
    }
    return SMX_OK;
}

static smx_status limits_remove(void *opaque, smx_element member) {
    state *s = opaque;
    for (uint32_t g = s->limits.smallest[member]; g != SMX_NONE; g = s->limits.parent[g]) {
        SMX_ASSERT(s->tallies[g].used > 0);
        s->tallies[g].used--;
    }
    return SMX_OK;
}

static smx_status limits_clear(void *opaque) {
    state *s = opaque;
    while (s->touched_count > 0)
        s->tallies[s->touched[--s->touched_count]] = (tally){0};
    return SMX_OK;
}

static uint32_t smallest_full_group(const state *s, smx_element element) {
    uint32_t g = s->limits.smallest[element];
    while (g != SMX_NONE && s->tallies[g].used < s->limits.capacity[g])
        g = s->limits.parent[g];
    return g;
}

static smx_status limits_can_add(void *opaque, smx_element outsider, bool *answer) {
    *answer = smallest_full_group(opaque, outsider) == SMX_NONE;
    return SMX_OK;
}

static smx_status limits_can_swap(void *opaque, smx_element member, smx_element outsider,
                                  bool *answer) {
    const state *s = opaque;
    uint32_t full = smallest_full_group(s, outsider);
    uint32_t g = s->limits.smallest[member];
    while (g != SMX_NONE && g > full)
        g = s->limits.parent[g];
    *answer = full == SMX_NONE || g == full;
    return SMX_OK;
}

static const smx_matroid_cursor_ops cursor = {sizeof cursor,  limits_create,  limits_destroy,
                                              limits_add,     limits_remove,  limits_clear,
                                              limits_can_add, limits_can_swap};

smx_status smx_limits_start(size_t n, size_t groups, const size_t *capacity, smx_builtin **builtin,
                            smx_matroid **matroid, smx_error *error) {
    smx_status status = smx_builtin_start(n, &cursor, builtin, matroid, error);
    if (status != SMX_OK)
        return status;
    if (groups > SMX_MAX_ELEMENTS)
        return SMX_FAIL(error, SMX_BAD_INPUT, "%zu groups are more than the limit of %zu", groups,
                        SMX_MAX_ELEMENTS);
    if (groups > 0 && !capacity)
        return SMX_FAIL(error, SMX_BAD_INPUT, "the capacities are NULL");
    smx_limits *limits = &(*builtin)->limits;
    limits->groups = groups;
    limits->smallest = smx_zeroed(n, sizeof *limits->smallest);
    limits->parent = smx_zeroed(groups, sizeof *limits->parent);
    limits->capacity = smx_duplicate(capacity, groups, sizeof *capacity);
    if (!limits->smallest || !limits->parent || !limits->capacity)
        return SMX_FAIL_MEMORY(error);
    memset(limits->smallest, 0xff, n * sizeof *limits->smallest);
    memset(limits->parent, 0xff, groups * sizeof *limits->parent);
    return SMX_OK;
}

/* Sorts the elements so that each group is a run, which ends at ends[g] and has sizes[g]. */
static void lay_out_groups(size_t n, const smx_limits *limits, smx_element *order, size_t *sizes,
                           size_t *ends) {
    for (size_t u = 0; u < n; u++)
        if (limits->smallest[u] != SMX_NONE)
            sizes[limits->smallest[u]]++;
    for (size_t g = limits->groups; g-- > 0;)
        if (limits->parent[g] != SMX_NONE)
            sizes[limits->parent[g]] += sizes[g];
    size_t used = 0;
    for (size_t g = 0; g < limits->groups; g++) {
        size_t *next = limits->parent[g] == SMX_NONE ? &used : &ends[limits->parent[g]];
        ends[g] = *next;
        *next += sizes[g];
    }
    for (smx_element u = 0; u < n; u++)
        if (limits->smallest[u] != SMX_NONE)
            order[ends[limits->smallest[u]]++] = u;
}

smx_status smx_matroid_visit_limits(const smx_matroid *matroid, smx_limit_visitor *visit,
                                    void *data, smx_error *error) {
    if (!matroid || !visit)
        return SMX_FAIL(error, SMX_BAD_INPUT, "the matroid or the visitor is NULL");
    const smx_limits *limits = matroid->limits;
    if (!limits)
        return SMX_FAIL(error, SMX_UNSUPPORTED,
                        "only uniform, partition and laminar matroids are lists of size limits");
    smx_element *order = smx_zeroed(matroid->n, sizeof *order);
    size_t *sizes = smx_zeroed(limits->groups, sizeof *sizes);
    size_t *ends = smx_zeroed(limits->groups, sizeof *ends);
    bool allocated = order && sizes && ends;
    if (allocated) {
        lay_out_groups(matroid->n, limits, order, sizes, ends);
        for (size_t g = 0; g < limits->groups; g++)
            visit(data, (smx_set){order + ends[g] - sizes[g], sizes[g]}, limits->capacity[g]);
    }
    free(order);
    free(sizes);
    free(ends);
    return allocated ? SMX_OK : SMX_FAIL_MEMORY(error);
}
