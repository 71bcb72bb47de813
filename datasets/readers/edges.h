/* What the readers of graphs share. */
#pragma once

#include "datasets/readers/formats.h"

/* A negative weight is remembered, not refused: the user may have asked to ignore the weights. */
bool add_edge(scanner *in, data *out, smx_edge edge);

/* Starts a graph on vertices numbered from 1, from a header's fields "VERTICES EDGES". */
bool start_graph(scanner *in, const field *sizes, data *out, size_t *promised);

/* Adds the edge "FROM TO [WEIGHT]" that the row has from its field `first` on. */
bool parse_edge(scanner *in, size_t first, data *out);

/* Reads `promised` rows "FROM TO [WEIGHT]", all alike, and then the end of the text. */
bool scan_edge_rows(scanner *in, size_t promised, data *out);

bool refuse_count(scanner *in, const char *what, size_t promised, size_t found);

/* Gives the edges their ends from two ids each, and numbers the vertices by rising id. */
bool number_vertices(data *out, const int64_t *ids, GError **error);

/* Numbers the vertices by rising id, if all their interned names are integers. */
bool renumber_integer_names(data *out, GError **error);

/* The same where the edges hold the ids themselves, all below a bound that is not huge. */
bool rank_small_ids(data *out, size_t bound, GError **error);
