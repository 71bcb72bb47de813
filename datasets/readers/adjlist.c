/* NetworkX's adjacency list: a vertex a line, followed by its neighbours. */
#include "datasets/model/graph.h"
#include "datasets/readers/edges.h"

static bool read_line(scanner *in, data *out) {
    smx_element vertex = 0;
    for (size_t i = 0; i < in->row.count; i++) {
        field id = in->row.at[i];
        if (id.length == 0)
            return scan_fail(in, "a vertex is missing");
        if (id.text[0] == '{')
            return scan_fail(in, "attributes in braces are read in an edge list only");
        /* By hand, people write "a: b c". */
        id.length -= i == 0 && id.length > 1 && id.text[id.length - 1] == ':' && !id.quoted;
        smx_element next = ids_intern(&out->ids, field_id(in, id));
        if (i == 0)
            vertex = next;
        else if (!add_edge(in, out, (smx_edge){vertex, next, 1}))
            return false;
    }
    return true;
}

bool read_adjlist(scanner *in, data *out) {
    size_t lines = 0;
    for (; scan_row(in); lines++)
        if (!read_line(in, out))
            return false;
    out->shape = SHAPE_GRAPH;
    note_lookalikes(&out->ids, out);
    return heading_finish(in, lines, out) && renumber_integer_names(out, &in->error);
}

typedef enum listing {
    NO_LISTING, /* an id starts two lines */
    OPEN,
    CLOSED,   /* every vertex has a line of its own, as from NetworkX */
    BOTH_WAYS /* and every edge is on both of its ends' lines */
} listing;

static listing examine(scanner *in) {
    g_auto(id_table) heads = {0};
    g_autoptr(data) graph = data_new();
    size_t lines = 0;
    for (scanner_rewind(in); scan_row(in); lines++)
        if (ids_intern(&heads, field_id(in, in->row.at[0])) != lines || !read_line(in, graph))
            return NO_LISTING;
    if (in->error || ids_interned(&graph->ids) != lines)
        return in->error ? NO_LISTING : OPEN;
    size_t listed = graph->edges.count;
    merge_counts counts;
    bool paired = listed > 0 && edges_merge(&graph->edges, MERGE_DIRECTED, &counts, NULL) &&
                  graph->edges.count == listed && 2 * counts.pairs == listed;
    return paired ? BOTH_WAYS : CLOSED;
}

bool weigh_adjlist(const evidence *seen, opinion *view) {
    const outline *sample = &seen->everything;
    bool asked = seen->in->wanted == SHAPE_GRAPH, even = sample->narrowest == sample->widest;
    /* A damaged edge list has rows of two and three fields. */
    bool like_a_table = even || (sample->narrowest > 1 && sample->widest <= 3);
    if (sample->fractions || (even && (sample->widest < 3 || !asked || seen->zero_diagonal)))
        return false;
    listing kind = examine(seen->in);
    if (kind == BOTH_WAYS && (asked || seen->in->wanted == SHAPE_UNKNOWN))
        return opinion_add(view, PROMISED + 1, "each id starts one line, and each edge is on two");
    if (like_a_table || kind == NO_LISTING || (kind == OPEN && !asked))
        return false;
    if (kind == OPEN)
        return opinion_add(view, SIGN - PURPOSE, "each line starts with another id");
    return opinion_add(view, asked || !sample->rising ? SIGN + 1 : SIGN, "each id starts one line");
}
