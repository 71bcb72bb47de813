/* Loops and repeats in lists of edges. Time is linear, and memory twice the list's. */
#pragma once

#include "datasets/model/data.h"

typedef enum merge_rule {
    MERGE_UNDIRECTED, /* listings of a pair with one weight are one edge; other weights add up */
    MERGE_DIRECTED,   /* listings of an arc add up */
    MERGE_SUM         /* listings of a pair add up */
} merge_rule;

typedef struct merge_counts {
    size_t pairs;   /* distinct undirected edges, without loops */
    size_t loops;   /* dropped */
    size_t repeats; /* counted once */
    size_t sums;    /* added to an earlier listing */
} merge_counts;

/* By lower end and then higher end, keeping the direction, and the order of equals. */
bool edges_sort(edge_list *edges, GError **error);

/* Sorts, drops loops, and leaves each pair or arc once. The order of listing has no effect. */
bool edges_merge(edge_list *edges, merge_rule rule, merge_counts *counts, GError **error);
