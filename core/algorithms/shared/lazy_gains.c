#include "algorithms/shared/lazy_gains.h"

#include "run/cursor.h"

#include <math.h>
#include <string.h>

bool smx_lazy_open(smx_lazy_gains *lazy, smx_run *run) {
    size_t n = smx_run_size(run);
    *lazy = (smx_lazy_gains){
        .bound = smx_run_alloc(run, n, sizeof *lazy->bound),
        .asked = smx_run_alloc(run, n, sizeof *lazy->asked),
        .batch = smx_run_alloc(run, n, sizeof *lazy->batch),
        .answers = smx_run_alloc(run, n, sizeof *lazy->answers),
        .heap.entries = smx_run_alloc(run, n, sizeof *lazy->heap.entries),
    };
    if (!smx_selection_open(&lazy->selection, run))
        return false;
    for (size_t u = 0; u < n; u++)
        lazy->bound[u] = INFINITY;
    return true;
}

static bool is_estimated(const smx_lazy_gains *lazy, smx_element u) {
    return lazy->asked[u] == 2 * lazy->selection.version;
}

static void ask(smx_lazy_gains *lazy, const smx_element *elements, size_t count, bool exact) {
    if (count == 0)
        return;
    if (exact)
        smx_cursor_gains(lazy->selection.cursor, elements, count, lazy->answers);
    else
        exact = smx_cursor_estimates(lazy->selection.cursor, elements, count, lazy->answers);
    for (size_t i = 0; i < count; i++) {
        lazy->bound[elements[i]] = lazy->answers[i];
        lazy->asked[elements[i]] = 2 * lazy->selection.version + exact;
    }
}

static void tighten_batch(smx_lazy_gains *lazy, size_t count) {
    size_t estimated = 0;
    for (size_t i = 0; i < count; i++) {
        smx_element u = lazy->batch[i];
        if (is_estimated(lazy, u)) {
            lazy->batch[i] = lazy->batch[estimated];
            lazy->batch[estimated++] = u;
        }
    }
    ask(lazy, lazy->batch, estimated, true);
    ask(lazy, lazy->batch + estimated, count - estimated, false);
}

static void admit(smx_lazy_gains *lazy, smx_element u, size_t *count) {
    if (is_estimated(lazy, u) || smx_matroid_cursor_can_add(lazy->selection.matroid, u))
        lazy->batch[(*count)++] = u;
    else
        lazy->bound[u] = -INFINITY;
}

void smx_lazy_refresh(smx_lazy_gains *lazy, smx_set outsiders, double floor) {
    size_t count = 0;
    for (size_t i = 0; i < outsiders.count; i++) {
        smx_element u = outsiders.elements[i];
        if (lazy->bound[u] >= floor && !smx_lazy_is_fresh(lazy, u))
            admit(lazy, u, &count);
    }
    tighten_batch(lazy, count);
}

bool smx_lazy_open_sides(smx_lazy_gains *sides, size_t count, smx_run *run) {
    for (size_t j = 0; j < count; j++)
        if (!smx_lazy_open(&sides[j], run))
            return false;
    size_t n = smx_run_size(run), admitted = 0;
    for (smx_element u = 0; u < n; u++)
        admit(sides, u, &admitted);
    ask(sides, sides->batch, admitted, true);
    for (size_t j = 1; j < count; j++) {
        memcpy(sides[j].bound, sides->bound, n * sizeof *sides->bound);
        memcpy(sides[j].asked, sides->asked, n * sizeof *sides->asked);
    }
    return true;
}

void smx_lazy_submit_best(const smx_lazy_gains *sides, size_t count) {
    double record = -INFINITY;
    for (size_t j = 0; j < count; j++)
        smx_submit_if_better(sides->selection.run, smx_selection_set(&sides[j].selection), &record);
}

void smx_lazy_take(smx_lazy_gains *lazy, smx_element outsider) {
    smx_selection_add(&lazy->selection, outsider);
    lazy->bound[outsider] = -INFINITY;
}

static bool fits(smx_lazy_gains *lazy, smx_matroid_cursor *room, size_t found, smx_element u) {
    if (!room || smx_matroid_cursor_can_add(room, u))
        return true;
    if (found == 0)
        lazy->bound[u] = -INFINITY;
    return false;
}

static void enqueue(smx_lazy_gains *lazy, smx_set elements) {
    for (size_t i = 0; i < elements.count; i++) {
        smx_element u = elements.elements[i];
        if (lazy->bound[u] > 0)
            smx_heap_push(&lazy->heap, (smx_heap_entry){lazy->bound[u], u, 0});
    }
}

/* As many stale bounds from the top as elements are still wanted: few of these queries could be
 * avoided, and together they make a batch for the threads. */
static void refresh_top(smx_lazy_gains *lazy, smx_matroid_cursor *room, size_t found,
                        size_t wanted) {
    size_t count = 0;
    while (lazy->heap.count > 0) {
        smx_element u = lazy->heap.entries[0].element;
        if (smx_lazy_is_fresh(lazy, u) || (count >= wanted && isfinite(lazy->bound[u])))
            break;
        smx_heap_pop(&lazy->heap);
        if (fits(lazy, room, found, u))
            lazy->batch[count++] = u;
    }
    tighten_batch(lazy, count);
    enqueue(lazy, (smx_set){lazy->batch, count});
}

size_t smx_lazy_heaviest(smx_lazy_gains *lazy, smx_set candidates, smx_matroid_cursor *room,
                         size_t limit, smx_element *heaviest) {
    lazy->heap.count = 0;
    enqueue(lazy, candidates);
    size_t found = 0;
    while (found < limit && lazy->heap.count > 0) {
        smx_element u = lazy->heap.entries[0].element;
        if (!smx_lazy_is_fresh(lazy, u)) {
            refresh_top(lazy, room, found, limit - found);
            continue;
        }
        smx_heap_pop(&lazy->heap);
        if (!fits(lazy, room, found, u))
            continue;
        if (room)
            smx_matroid_cursor_add(room, u);
        heaviest[found++] = u;
    }
    return found;
}
