/* Weighted adjacency lists, with each edge in the rows of both its ends. */
#pragma once

#include <submax/base.h>

typedef struct smx_graph {
    size_t n;
    size_t *starts; /* row u is starts[u] .. starts[u + 1] */
    smx_element *neighbours;
    double *weights;
    bool complete; /* every row lists all n vertices, and shares the one row of `neighbours` */
} smx_graph;

typedef struct smx_graph_row {
    const smx_element *neighbours;
    size_t start, count;
} smx_graph_row;

static inline smx_graph_row smx_graph_row_of(const smx_graph *graph, size_t vertex) {
    size_t start = graph->starts[vertex];
    return (smx_graph_row){graph->neighbours + (graph->complete ? 0 : start), start,
                           graph->starts[vertex + 1] - start};
}

/* Checks the edges, drops self-loops, and adds up the edges between the same two vertices, in
 * either direction. On failure there is nothing to release. */
smx_status smx_graph_build(smx_graph *graph, size_t n, const smx_edge *edges, size_t count,
                           smx_error *error);

/* A complete graph with zero weights. */
smx_status smx_graph_build_complete(smx_graph *graph, size_t n, smx_error *error);

void smx_graph_release(smx_graph *graph);
