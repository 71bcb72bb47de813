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
