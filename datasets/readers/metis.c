/* "VERTICES EDGES [FLAGS [CONSTRAINTS]]", then a line for each vertex with its neighbours, from 1.
 * The three digits of FLAGS announce vertex sizes, vertex weights and edge weights. */
#include "datasets/model/graph.h"
#include "datasets/readers/edges.h"

typedef struct layout {
    size_t leading; /* numbers about the vertex, before its neighbours */
    size_t stride;  /* fields for each neighbour */
} layout;

likelihood judge_metis(const outline *sample) {
    if (sample->counts != sample->first_width || sample->counts < 2 || sample->counts > 4 ||
        sample->rows < 2)
        return UNLIKELY;
    bool vertices = sample->whole && sample->least >= 1 && sample->largest <= sample->count[0];
    return sample->counts == 2 && vertices && sample->widest > 2 ? LIKELY : POSSIBLE;
}

static bool parse_layout(scanner *in, layout *result) {
    size_t flags = 0, constraints = 1;
    if ((in->row.count > 2 && !parse_count(in, in->row.at[2], "the flags", 111, &flags)) ||
        (in->row.count > 3 &&
         !parse_count(in, in->row.at[3], "a number of vertex weights", INT32_MAX, &constraints)))
        return false;
    if (flags % 10 > 1 || flags / 10 % 10 > 1)
        return scan_fail(in, "the flags %zu may have the digits 0 and 1 only", flags);
    *result = (layout){flags / 100 + flags / 10 % 10 * MAX(constraints, 1), 1 + flags % 10};
    return true;
}

/* A blank line is a vertex without neighbours, unless the other lines are enough. */
static bool blank_rows_are_vertices(scanner *in, size_t n) {
    position start = in->at;
    size_t rows = 0;
    while (rows < n && scan_row(in))
        rows++;
    in->at = start;
    return rows < n;
}

static bool parse_neighbours(scanner *in, layout shape, uint32_t vertex, data *out) {
    if (in->row.count < shape.leading || (in->row.count - shape.leading) % shape.stride)
        return scan_fail(in, "a weight that the header's flags announce is missing");
    for (size_t i = shape.leading; i < in->row.count; i += shape.stride) {
        smx_edge edge = {.from = vertex, .weight = 1};
        if (!parse_index(in, in->row.at[i], "a neighbour", out->n, &edge.to) ||
            (shape.stride == 2 && !parse_number(in, in->row.at[i + 1], "a weight", &edge.weight)) ||
            !add_edge(in, out, edge))
            return false;
    }
    return true;
}

static void seek_vertex(scanner *in, position first, size_t vertex) {
    in->at = first;
    for (size_t i = 0; i <= vertex; i++)
        scan_row(in);
}

static bool keep_one_direction(scanner *in, position first, edge_list *edges) {
    if (!edges_sort(edges, &in->error))
        return false;
    for (size_t i = 0; i < edges->count; i += 2) {
        smx_edge edge = edges->at[i], back = edges->at[MIN(i + 1, edges->count - 1)];
        if (edge.from == edge.to || back.from != edge.to || back.to != edge.from ||
            back.weight != edge.weight) {
            seek_vertex(in, first, edge.from);
            return scan_fail(in,
                             "the edge from %u to %u must be listed once at each of two ends, "
                             "with one weight",
                             edge.from + 1, edge.to + 1);
        }
        edges->at[i / 2] = edge;
    }
    edges->count /= 2;
    return true;
}

bool read_metis(scanner *in, data *out) {
    if (!scan_past_titles(in, out))
        return false;
    if (in->row.count < 2 || in->row.count > 4)
        return scan_fail(in, "expected the header 'VERTICES EDGES [FLAGS [CONSTRAINTS]]'");
    size_t promised, vertex = 0;
    layout shape;
    if (!start_graph(in, in->row.at, out, &promised) || !parse_layout(in, &shape))
        return false;
    position first = in->at;
    in->keep_blank_rows = blank_rows_are_vertices(in, out->n);
    for (; scan_row(in); vertex++) {
        if (vertex >= out->n && in->row.count)
            return scan_fail(in, "there are more lines than the %zu vertices", out->n);
        if (vertex < out->n && !parse_neighbours(in, shape, (uint32_t)vertex, out))
            return false;
    }
    if (in->error || out->edges.count != 2 * promised)
        return refuse_count(in, "ends of edges", 2 * promised, out->edges.count);
    if (shape.leading)
        data_note(out, "the sizes and weights of vertices are left out");
    out->symmetric = true;
    return keep_one_direction(in, first, &out->edges);
}
