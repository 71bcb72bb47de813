/* NetworkX's adjacency list: a vertex a line, followed by its neighbours. */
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

/* NetworkX gives every vertex a line of its own. False at the first that has two. */
static bool heads_are_distinct(scanner *in, bool *all_have_lines) {
    g_auto(id_table) heads = {0};
    g_autoptr(data) graph = data_new();
    size_t lines = 0;
    for (scanner_rewind(in); scan_row(in); lines++)
        if (ids_intern(&heads, field_id(in, in->row.at[0])) != lines || !read_line(in, graph))
            return false;
    *all_have_lines = ids_interned(&graph->ids) == lines;
    return !in->error;
}

bool weigh_adjlist(const evidence *seen, opinion *view) {
    const outline *sample = &seen->everything;
    bool closed = false, asked = seen->in->wanted == SHAPE_GRAPH;
    /* A damaged edge list has rows of two and three fields. */
    if (sample->narrowest == sample->widest || (sample->narrowest > 1 && sample->widest <= 3) ||
        sample->fractions || !heads_are_distinct(seen->in, &closed) || (!closed && !asked))
        return false;
    if (!closed)
        return opinion_add(view, SIGN - PURPOSE, "each line starts with another id");
    return opinion_add(view, asked || !sample->rising ? SIGN + 1 : SIGN, "each id starts one line");
}
