#include "datasets/model/graph.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

static uint64_t pair_key(smx_edge edge, unsigned vertex_bits) {
    return (uint64_t)MIN(edge.from, edge.to) << vertex_bits | MAX(edge.from, edge.to);
}

static void sort_by_digit(const smx_edge *edges, smx_edge *sorted, size_t count,
                          unsigned vertex_bits, unsigned shift) {
    size_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[(pair_key(edges[i], vertex_bits) >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        next[digit] += next[digit - 1];
    for (size_t i = 0; i < count; i++)
        sorted[next[(pair_key(edges[i], vertex_bits) >> shift) % DIGITS]++] = edges[i];
}

bool edges_sort(edge_list *edges, GError **error) {
    smx_element used_bits = 0;
    bool sorted = true;
    for (size_t i = 0; i < edges->count; i++) {
        used_bits |= edges->at[i].from | edges->at[i].to;
        sorted = sorted && (i == 0 || pair_key(edges->at[i - 1], 32) <= pair_key(edges->at[i], 32));
    }
    if (sorted)
        return true;
    g_autofree smx_edge *spare = memory_allocate(edges->count, sizeof *spare, error);
    if (!spare)
        return false;
    unsigned vertex_bits = g_bit_storage(used_bits);
    for (unsigned shift = 0; shift < 2 * vertex_bits; shift += DIGIT_BITS) {
        smx_edge *result = spare;
        sort_by_digit(edges->at, result, edges->count, vertex_bits, shift);
        spare = edges->at;
        edges->at = result;
    }
    edges->capacity = edges->count;
    return true;
}

static int compare_listings(const void *left, const void *right) {
    const smx_edge *a = left, *b = right;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->weight > b->weight) - (a->weight < b->weight);
}

/* The two halves of a matrix may differ by an ulp of float32. */
static bool same_weight(double a, double b) {
    return a == b || (fabs(a - b) <= 0x1p-22 * fabs(a) && (a != floor(a) || b != floor(b)));
}

/* Writes the merged listings of one pair to `out`, which may be `run`, and returns their end. */
static smx_edge *merge_pair(smx_edge *run, size_t count, merge_rule rule, smx_edge *out,
                            merge_counts *counts) {
    for (size_t i = 0; i < count && rule != MERGE_DIRECTED; i++)
        if (run[i].from > run[i].to)
            run[i] = (smx_edge){run[i].to, run[i].from, run[i].weight};
    if (count > 1)
        qsort(run, count, sizeof *run, compare_listings);
    smx_edge previous = *out = run[0];
    for (size_t i = 1; i < count; i++) {
        smx_edge listing = run[i];
        if (listing.from != previous.from)
            *++out = listing;
        else if (rule == MERGE_UNDIRECTED && same_weight(listing.weight, previous.weight))
            counts->repeats++;
        else {
            out->weight += listing.weight;
            counts->sums++;
        }
        previous = listing;
    }
    counts->pairs++;
    return out + 1;
}

bool edges_merge(edge_list *edges, merge_rule rule, merge_counts *counts, GError **error) {
    *counts = (merge_counts){0};
    if (!edges_sort(edges, error))
        return false;
    smx_edge *out = edges->at;
    for (size_t start = 0, end = 0; start < edges->count; start = end) {
        uint64_t key = pair_key(edges->at[start], 32);
        while (end < edges->count && pair_key(edges->at[end], 32) == key)
            end++;
        if (edges->at[start].from == edges->at[start].to)
            counts->loops += end - start;
        else
            out = merge_pair(edges->at + start, end - start, rule, out, counts);
    }
    edges->count -= counts->loops + counts->repeats + counts->sums;
    return true;
}
