/* An arc u→v leaves S with [u∈S] - [u∈S][v∈S], and an edge is two arcs. */
#include "base/memory.h"
#include "objectives/quadratic/quadratic.h"

#include <submax/objectives.h>

smx_status smx_objective_cut(size_t n, const smx_edge *edges, size_t count,
                             smx_objective **objective, smx_error *error) {
    *objective = NULL;
    smx_quadratic cut = {0};
    smx_status status = smx_graph_build(&cut.graph, n, edges, count, error);
    if (status != SMX_OK)
        return status;
    cut.linear = smx_zeroed(n, sizeof *cut.linear);
    for (size_t u = 0; cut.linear && u < n; u++) {
        for (size_t k = cut.graph.starts[u]; k < cut.graph.starts[u + 1]; k++) {
            cut.linear[u] += cut.graph.weights[k];
            cut.graph.weights[k] *= 2;
        }
    }
    return smx_objective_quadratic(cut, objective, error);
}

smx_status smx_objective_dicut(size_t n, const smx_edge *arcs, size_t count,
                               smx_objective **objective, smx_error *error) {
    *objective = NULL;
    smx_quadratic dicut = {0};
    smx_status status = smx_graph_build(&dicut.graph, n, arcs, count, error);
    if (status != SMX_OK)
        return status;
    dicut.linear = smx_zeroed(n, sizeof *dicut.linear);
    for (size_t i = 0; dicut.linear && i < count; i++)
        if (arcs[i].from != arcs[i].to)
            dicut.linear[arcs[i].from] += arcs[i].weight;
    return smx_objective_quadratic(dicut, objective, error);
}
