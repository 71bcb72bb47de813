/* Sparse similarities: each client keeps its k nearest elements, found by an exact scan. */
#include "base/heap.h"
#include "base/memory.h"
#include "objectives/shared/incidence.h"
#include "objectives/similarity/points.h"

typedef struct search {
    size_t n, k;
    smx_heap_entry *kept; /* k for each client, the farthest on top */
} search;

/* The client itself comes first, so that copies of it cannot crowd it out. */
static void keep_nearest(void *data, size_t client, double *distances) {
    const search *self = data;
    smx_heap heap = {self->kept + client * self->k, 0};
    distances[client] = -1;
    for (smx_element u = 0; u < self->n; u++) {
        /* Complemented, so that of equally far elements the highest leaves first. */
        smx_heap_entry entry = {distances[u], ~u, 0};
        if (heap.count < self->k)
            smx_heap_push(&heap, entry);
        else if (entry.bound < heap.entries[0].bound)
            smx_heap_replace_top(&heap, entry);
    }
}

static bool store_by_element(smx_similarity *similarity, const search *found) {
    size_t n = found->n, entries = n * found->k;
    size_t *starts = smx_zeroed(n + 1, sizeof *starts);
    uint32_t *elements = smx_zeroed(entries, sizeof *elements);
    similarity->wide = smx_zeroed(entries, sizeof *similarity->wide);
    smx_incidence by_element = {0};
    bool stored = starts && elements && similarity->wide;
    for (size_t client = 0; stored && client <= n; client++)
        starts[client] = client * found->k;
    for (size_t i = 0; stored && i < entries; i++)
        elements[i] = ~found->kept[i].element;
    stored = stored && smx_incidence_build(&by_element, n, starts, elements, n);
    for (size_t i = 0; stored && i < entries; i++) {
        double distance = found->kept[by_element.entries[i]].bound;
        similarity->wide[i] = distance > 0 ? distance : 0;
    }
    similarity->starts = by_element.starts;
    similarity->served = by_element.elements;
    free(by_element.entries);
    free(elements);
    free(starts);
    return stored;
}

bool smx_similarity_fill_nearest(smx_similarity *similarity, const smx_points *points, size_t k) {
    search found = {points->n, k, smx_zeroed(points->n * k, sizeof *found.kept)};
    bool filled = found.kept && smx_points_scan(points, NULL, keep_nearest, &found) &&
                  store_by_element(similarity, &found);
    if (filled)
        smx_points_convert(points, similarity->wide, points->n * k);
    free(found.kept);
    return filled;
}
