/* Sparse similarities: each client keeps its k nearest elements, found by an exact scan. */
#include "base/heap.h"
#include "base/memory.h"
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
    double *distances = smx_zeroed(entries, sizeof *distances);
    bool stored = starts && elements && distances;
    for (size_t client = 0; stored && client <= n; client++)
        starts[client] = client * found->k;
    for (size_t i = 0; stored && i < entries; i++) {
        elements[i] = ~found->kept[i].element;
        distances[i] = found->kept[i].bound > 0 ? found->kept[i].bound : 0;
    }
    stored = stored && smx_similarity_make_sparse(similarity, starts, elements, distances);
    free(distances);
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
